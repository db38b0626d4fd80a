import { labelOf } from "../label";
import { plainText } from "../plain";
import type { Block, Change, Inline, Tree } from "../tree";
import type { Citation } from "./citation";
import { findCitations } from "./find";
import { isArabic } from "./fold";

/** A character that reading passes over, so that offsets stay those of the runs. */
const skipped = "\u200b";

/** How many offsets a run takes. Whatever is not text takes one. */
export function runLength(run: Inline): number {
  return run.type === "text" ? run.text.length : 1;
}

function readable(run: Inline, hidden: Change["kind"]): string {
  if (run.change?.kind === hidden || run.type === "footnoteCall") {
    return skipped.repeat(runLength(run));
  }
  if (run.type === "lineBreak" || run.type === "paragraphBreak") return "\n";
  if (run.type !== "text") return "\ufffc";
  // A raised 8 after 21.11 calls a note, while the raised o of "No" is part of the word.
  const isCall = run.styles?.includes("superscript") && !/\p{L}/u.test(run.text);
  return isCall ? skipped.repeat(run.text.length) : run.text;
}

export function isArabicTree(tree: Tree): boolean {
  return isArabic(tree.blocks.map(plainText).join(" "));
}

export interface Reading {
  /** The words that the offsets count in. */
  readonly text: string;
  readonly citations: readonly Citation[];
  /** The table that the block is the caption of, which is not a citation of it. */
  readonly caption?: Citation;
}

export interface RunPlace {
  readonly arabic: boolean;
  /** A cell has no label, so a number that opens it can be a citation. */
  readonly inCell: boolean;
}

const captionEnd = /^[\s\u200b]*(?:$|[\n:：.–—(（-]|\p{Lu}|\p{sc=Han}{1,30}$)/u;

/** Reads a paragraph or heading. Of a redline it reads the side without the `hidden` changes. */
export function readBlock(
  block: Block,
  place: RunPlace,
  hidden: Change["kind"] = "delete",
): Reading {
  if (block.type !== "paragraph" && block.type !== "heading") return { text: "", citations: [] };
  const text = block.runs.map((run) => readable(run, hidden)).join("");
  const bold = new Uint8Array(text.length);
  let offset = 0;
  for (const run of block.runs) {
    if (run.styles?.includes("strong")) bold.fill(1, offset, offset + runLength(run));
    offset += runLength(run);
  }
  const first = text.search(/[^\s\u200b]/);
  const shown = { ...block, runs: block.runs.filter((run) => run.change?.kind !== hidden) };
  const isLabelled = !place.inCell && labelOf(shown)?.kind === "number";
  const found = findCitations(text, { arabic: place.arabic, isBold: (at) => bold[at] === 1 });
  const opening = found[0]?.start === first ? found[0] : undefined;
  const isCaption = opening?.kind === "table" && captionEnd.test(text.slice(opening.end));
  if (isCaption && !place.inCell) return { text, citations: found.slice(1), caption: opening };
  return { text, citations: opening && isLabelled ? found.slice(1) : found };
}

/** Reads a block, or each paragraph in the cells of a table. Deleted text is left out. */
export function readingsOf(block: Block, arabic: boolean, inCell = false): Reading[] {
  if (block.change?.kind === "delete") return [];
  if (block.type !== "table") return [readBlock(block, { arabic, inCell })];
  return block.rows
    .filter((row) => row.change?.kind !== "delete")
    .flatMap((row) => row.cells.filter((cell) => cell.change?.kind !== "delete"))
    .flatMap((cell) => cell.blocks.flatMap((inner) => readingsOf(inner, arabic, true)));
}
