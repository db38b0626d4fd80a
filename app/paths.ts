type Query = Readonly<Partial<Record<string, string | number | null>>>;

export function withQuery(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null);
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return given.length > 0 ? `${path}?${search}` : path;
}

export function rulePath(rule: string, query?: Query): string {
  return withQuery(`/rules/${encodeURIComponent(rule)}`, query);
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
