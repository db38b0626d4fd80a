import { circularPath, revisionAnchor, rulePath, withQuery } from "@/app/paths";
import { anchorOf } from "@/lib/formats/html/setting";

export function ourSubmissionPath(circular: string): string {
  return `${circularPath(circular)}/submission`;
}

export function submissionsPath(circular: string): string {
  return `${circularPath(circular)}/submissions`;
}

export function commentsPath(circular: string, query?: Parameters<typeof withQuery>[1]): string {
  return withQuery(`${circularPath(circular)}/comments`, query);
}

/** Where a comment stands on its circular's page. */
export function placePath(circular: string, rule: string, provision: string | null): string {
  return `${circularPath(circular)}#${provision ? anchorOf(provision, rule) : revisionAnchor(rule)}`;
}

export function ruleCommentsPath(rule: string): string {
  return `${rulePath(rule)}/comments`;
}
