import { withLatinDigits } from "../../text/language";
import { type Labelled, type Numbering, numberingOf } from "../../text/renumber/labelled";
import type { Block } from "../../text/tree";
import { mapEachRun } from "../../text/walk";
import { type Authors, spliced } from "./clusters";
import { comparedBlocks, type Hunk, hunksOf, moveOf, wholeBlocks } from "./hunks";
import type { Replacement } from "./proposal";

/** What one party to a merge makes of the base. */
export interface MergeSide {
  readonly authors: Authors;
  readonly replacement: Replacement;
  readonly hunks: readonly Hunk[];
}

/** A footnote's sign or a reference that was changed to fit another side's changes. */
export interface Adjustment {
  readonly kind: "footnote" | "reference";
  readonly before: string;
  readonly after: string;
  /** The index in the base at which the change that holds it starts. */
  readonly start: number;
}

export interface AdjustedSide extends MergeSide {
  readonly adjustments: readonly Adjustment[];
}

export function sideOf(
  base: readonly Block[],
  replacement: Replacement,
  authors: Authors,
): MergeSide {
  const { start, end, blocks } = replacement;
  const marked = comparedBlocks(base.slice(start, end), blocks);
  return { authors, replacement, hunks: hunksOf(marked, authors, start) };
}

export function wholeSide(
  base: readonly Block[],
  blocks: readonly Block[],
  authors: Authors,
): MergeSide {
  return sideOf(base, { start: 0, end: base.length, blocks }, authors);
}

/** The same side, proposing other blocks. */
export function revised(
  base: readonly Block[],
  side: MergeSide,
  blocks: readonly Block[],
): MergeSide {
  return sideOf(base, { ...side.replacement, blocks }, side.authors);
}

/** One block of a side's whole text. */
export interface TracedBlock {
  readonly block: Block;
  /** Its index in the base, unless it is new. */
  readonly origin?: number;
  /** The change that gave it, if any did. */
  readonly hunk?: Hunk;
}

/** Whether a hunk's blocks stand for those that it replaces: edited, or rewritten one for one. */
export function keepsProvisions(hunk: Hunk): boolean {
  return wholeBlocks(hunk, "delete").length === wholeBlocks(hunk, "insert").length;
}

function tracedBlocks(base: readonly Block[], { hunks }: MergeSide): TracedBlock[] {
  const departures = new Map(
    hunks.filter((hunk) => hunk.start < hunk.end).map((hunk) => [moveOf(hunk), hunk.start]),
  );
  departures.delete(undefined);
  const unchanged = (start: number, end: number): TracedBlock[] =>
    base.slice(start, end).map((block, offset) => ({ block, origin: start + offset }));
  return spliced(unchanged, { start: 0, end: base.length }, hunks, (hunk) =>
    hunk.items.map((block, offset) => ({
      block,
      hunk,
      origin: keepsProvisions(hunk)
        ? Math.min(hunk.start + offset, hunk.end - 1)
        : departures.get(moveOf(hunk)),
    })),
  );
}

/** Labels are read in Latin digits, however they are typed. */
export function inLatinDigits(block: Block): Block {
  return mapEachRun(block, (run) =>
    run.type === "text" ? { ...run, text: withLatinDigits(run.text) } : run,
  );
}

export interface LabelledText extends Numbering {
  /** By the index of their first block. */
  readonly labels: ReadonlyMap<number | undefined, Labelled>;
}

export function labelledText(blocks: readonly Block[]): LabelledText {
  const numbering = numberingOf({ blocks: blocks.map(inLatinDigits) });
  return { ...numbering, labels: new Map(numbering.labelled.map((one) => [one.index, one])) };
}

/** A side's whole text, with its numbering. */
export interface MergeSideText extends LabelledText {
  readonly blocks: readonly TracedBlock[];
}

const texts = new WeakMap<MergeSide, MergeSideText>();

export function textOfSide(base: readonly Block[], side: MergeSide): MergeSideText {
  let text = texts.get(side);
  if (!text) {
    const blocks = tracedBlocks(base, side);
    texts.set(side, (text = { blocks, ...labelledText(blocks.map(({ block }) => block)) }));
  }
  return text;
}
