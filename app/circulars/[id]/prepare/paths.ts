import { circularPath } from "@/app/paths";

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
