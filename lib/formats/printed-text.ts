import type { Note } from "../messages/translator";
import { isBlank } from "../text/plain";
import { isEmptyItem } from "../text/runs";
import type { Block, Table } from "../text/tree";

/** A paragraph, heading, list item, table, formula or footnote, with its marks as changes of its runs. */
export interface PrintedPiece {
  /** From 1. */
  readonly line: number;
  readonly blocks: readonly Block[];
  /** Its sign, when the file holds it as a footnote. */
  readonly defines?: string;
  /** After a rule across the page, a page number or a footnote. */
  readonly afterBreak?: boolean;
}

export type PrintedWarning = Note & { readonly line: number };

/** A file with marks of change, in the order printed. Every format gives the same to lib/import/. */
export interface PrintedText {
  readonly pieces: readonly PrintedPiece[];
  /** Whether the file says that every change is marked, and that any other line is a style. */
  readonly exactMarks: boolean;
  /** On marks that could not be read, and on what a viewer hides. */
  readonly warnings?: readonly PrintedWarning[];
}

/** Where a line is in a Word file: words to search for. */
export interface WordPlace {
  readonly line: number;
  readonly near: string;
}

/** Where a piece ends may depend on what its words mean, and only the caller knows that. */
export interface Cues {
  /** Whether a line holds a marker such as MOD. */
  isMarker(text: string): boolean;
  /** Whether it holds nothing else, so that another Rule may begin there. */
  isBareMarker(text: string): boolean;
  /** Whether it opens with words that a tab may set off, which makes no table. */
  hasLead(text: string): boolean;
  /** Whether nothing runs on from it. */
  standsAlone(text: string): boolean;
  /** Whether it opens a piece, though only a line's end parts it from the words before. */
  startsAfresh(text: string, before: string): boolean;
  /** Whether a table, at this index among a file's blocks, only lays out ordinary lines. */
  isLayout(table: Table, index: number): boolean;
}

// A circular on paper shows changes by strike-through and underline, and its markers may be all that
// is left of lost marks. One that this product wrote has neither doubt, and says so in these ways.

/** A line of Markdown, which viewers do not show. */
export const exactMarksLine = "<!-- rop: only del and ins mark changes -->";

/** A custom property of a Word file. */
export const exactMarksProperty = ["rop.marks", "tracked"] as const;

/** Makes every space a plain one, and leaves out the characters that print nothing. */
export function withPlainSpaces(text: string): string {
  return text.replace(/[\ufeff\u200b\u00ad\0]/g, "").replace(/[\u00a0\u2007\u2009\u202f]/g, " ");
}

/** A page's number, or the sign that the text goes on overleaf. */
export const pageFurniture =
  /^(?:\.{1,3} ?\/ ?\.{1,3}|…\/…|\\?[-–] ?\d{1,3} ?[-–](?: CCRR\/\d+(?:-[A-Z])?)?)$/;

/** The pattern of whatever may be typed to open a provision or an item: `2.3bis`, `b)`, a dash. */
export const typedLabel =
  /^(?:\d{1,3}[A-Za-z]{0,9}(?:\.\d{1,3}[A-Za-z]{0,9}){0,8}\.?|\(?\w{1,4}\)|[-–—•])/.source;

/** False of a paragraph with nothing to show, not even an item's number. */
export function isPrinted(block: Block): boolean {
  return !("runs" in block) || !block.runs.every(isBlank) || isEmptyItem(block);
}
