import { anchorOf } from "@/lib/formats/html/setting";

type Query = Readonly<Partial<Record<string, string | number | null>>>;

export function withQuery(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null);
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length > 0 ? `${path}?${search}` : path;
}

export function rulePath(rule: string, query?: Query): string {
  return withQuery(`/rules/${encodeURIComponent(rule)}`, query);
}

export function chapterPath(chapter: string, query?: Query): string {
  return withQuery(`/rules/chapters/${encodeURIComponent(chapter)}`, query);
}

export function circularPath(id: string, query?: Query): string {
  return withQuery(`/circulars/${encodeURIComponent(id)}`, query);
}

/** The id of a Rule's section on a circular's page. */
export function revisionAnchor(rule: string): string {
  return `rule-${rule.replace(/\s+/g, "-")}`;
}

export function draftPath(id: string, query?: Query): string {
  return withQuery(`/drafts/${encodeURIComponent(id)}`, query);
}

/** A path on this site, or the home page: never another site. */
export function localPath(path: string | null | undefined): string {
  return path && /^\/(?![/\\])[^\s\p{Cc}\\]*$/u.test(path) ? path : "/";
}

export function submissionPath(circular: string, receipt: string): string {
  return `${circularPath(circular)}/submissions/${encodeURIComponent(receipt)}`;
}

/** The consolidated draft of one Rule. */
export function boardPath(circular: string, rule: string): string {
  return `${circularPath(circular)}/board/${encodeURIComponent(rule)}`;
}

export function meetingPath(number: number): string {
  return `/meetings/${number}`;
}

export function announcementPath(meeting: number, number: number): string {
  return `${meetingPath(meeting)}/announcements/${number}`;
}

export function boardDocumentPath(meeting: number, revision: number, query?: Query): string {
  return withQuery(`${meetingPath(meeting)}/documents/${revision}`, query);
}

export function ourSubmissionPath(circular: string): string {
  return `${circularPath(circular)}/submission`;
}

export function submissionsPath(circular: string): string {
  return `${circularPath(circular)}/submissions`;
}

export function commentsPath(circular: string, query?: Query): string {
  return withQuery(`${circularPath(circular)}/comments`, query);
}

/** Where a comment stands on its circular's page. */
export function placePath(circular: string, rule: string, provision: string | null): string {
  return `${circularPath(circular)}#${provision ? anchorOf(provision, rule) : revisionAnchor(rule)}`;
}

export function ruleCommentsPath(rule: string): string {
  return `${rulePath(rule)}/comments`;
}

export function ruleCommentAnchor(rule: string, number: number): string {
  return `${revisionAnchor(rule)}-comment-${number}`;
}

export function preparePath(circular: string, tab?: "letter" | "timetable"): string {
  return `${circularPath(circular)}/prepare${tab ? `/${tab}` : ""}`;
}

export function corrigendaPath(circular: string): string {
  return `${circularPath(circular)}/corrigenda`;
}

/** A Rule's draft as it was once circulated. */
export function revisionPath(circular: string, revision: string): string {
  return `${circularPath(circular)}/revisions/${encodeURIComponent(revision)}`;
}

export function erratumPath(number: number): string {
  return `/errata/${number}`;
}
