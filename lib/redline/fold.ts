import type { Language } from "../text/language";
import { runsOf } from "../text/plain";
import type { Block } from "../text/tree";
import { outlineOf } from "./fold/outline";
import { type Citing, describeRange } from "./fold/describe";
import type { Redline } from "./redline";

/** Entries from `start` up to, and not including, `end`. */
export interface Stretch {
  readonly folded: boolean;
  readonly start: number;
  readonly end: number;
}

export interface FoldOptions {
  /** Unchanged entries to show all the same, such as those with comments. */
  readonly keep?: (entryIndex: number) => boolean;
}

/** A footnote's new sign is no change, but the old text cannot supply it. */
export function isRenumbered(block: Block): boolean {
  if (block.formerWithin) return true;
  if (block.type === "table") {
    return block.rows.some(({ cells }) => cells.some(({ blocks }) => blocks.some(isRenumbered)));
  }
  return runsOf(block).some((run) => run.type === "footnoteCall" && run.formerName !== undefined);
}

/** Covers the whole redline, in order. What is shown keeps its lead-in, its heading and its call. */
export function foldRedline(redline: Redline, { keep }: FoldOptions = {}): Stretch[] {
  const outline = outlineOf(redline);
  const shown = new Set<number>();
  redline.entries.forEach(({ marker, block }, index) => {
    if (marker !== "NOC" || keep?.(index) || isRenumbered(block)) shown.add(index);
  });
  // A set's iterator also visits what is added on the way.
  for (const index of shown) for (const needed of outline[index].context) shown.add(needed);

  const stretches: Stretch[] = [];
  for (let start = 0, end = 1; start < outline.length; end++) {
    if (end < outline.length && shown.has(end) === shown.has(start)) continue;
    stretches.push({ folded: !shown.has(start), start, end });
    start = end;
  }
  return stretches;
}

/** The words after NOC: `§ 2, 2.1 and 2.2`. They are plain text. */
export function describeStretch(
  redline: Redline,
  stretch: Stretch,
  language: Language,
  citing: Citing = "briefly",
): string {
  return describeRange(outlineOf(redline), stretch, language, citing);
}
