import type { Language } from "../../text/language";
import type { Redline } from "../redline";

export interface Reason {
  /** The address of the provision that it explains. Absent for the whole Rule. */
  readonly provision?: string;
  readonly markdown: string;
}

/** What one file of marked Markdown holds. */
export interface MarkedRevision {
  readonly rule?: string;
  readonly language: Language;
  readonly effectiveDates: readonly string[];
  readonly redline: Redline;
  readonly reasons: readonly Reason[];
}
