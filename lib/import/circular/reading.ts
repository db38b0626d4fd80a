import type { Note } from "../../messages/translator";
import type { Reason } from "../../redline/marked/revision";
import type { Language } from "../../text/language";

/** Something ambiguous or damaged, with its line in the file (from 1). */
export interface Warning extends Note {
  readonly line: number;
  /** In a Word file, which has no lines: words at that place, to search for. */
  readonly near?: string;
  /** The Rule concerned, where there is one. */
  readonly rule?: string;
}

export type { Reason };

/** Words of the circular that say how to change the text, and that were not carried out. */
export interface Instruction {
  /** The address of the provision concerned. Absent when it is for the whole Rule. */
  readonly provision?: string;
  /** Plain text, as printed. */
  readonly text: string;
}

export interface RevisionReading {
  readonly annex: number;
  /** The Rule's id: `9.27`, `B3`, `AP30-4.1.1`. */
  readonly rule: string;
  /** The Rule's title as plain text, where the circular gives one. */
  readonly title?: string;
  readonly line: number;
  readonly marker: "ADD" | "MOD" | "SUP" | "NOC";
  /** Addresses of the provisions declared NOC. */
  readonly unchanged: readonly string[];
  /** Addresses of the provisions declared replaced as a whole. */
  readonly replaced: readonly string[];
  /** ISO dates. None means on approval; several are alternatives. */
  readonly effectiveDates: readonly string[];
  /** Canonical Markdown: the file less what is struck. Empty for SUP. */
  readonly proposed: string;
  /** Canonical Markdown: the old text as far as the circular shows it. Empty for ADD. */
  readonly former: string;
  readonly reasons: readonly Reason[];
  /** Such as the exception to a NOC, or an editor's note. */
  readonly instructions?: readonly Instruction[];
}

/** What was understood of a circular letter. */
export interface CircularReading {
  /** As printed: `CCRR/25`. */
  readonly number: string;
  readonly language: Language;
  readonly date: string;
  readonly subject: string;
  /** Canonical Markdown of the covering letter. */
  readonly letter: string;
  /** An instant, such as `2004-11-15T16:00:00Z`. */
  readonly deadline: string;
  /** Absent, with a warning, when the letter names no meeting. */
  readonly meeting?: { readonly number: number; readonly start: string; readonly end: string };
  readonly annexes: readonly { readonly number: number; readonly title: string }[];
  readonly revisions: readonly RevisionReading[];
  readonly warnings: readonly Warning[];
}
