import type { Note } from "../../../messages/translator";
import { labelOf } from "../../../text/label";
import { runsOf } from "../../../text/plain";
import type { Block } from "../../../text/tree";
import type { Laid } from "./story";
import type { Element } from "./xml";

export interface WordWarning extends Note {
  /** Its index among the accepted blocks, or among the rejected ones when `isDeleted`. */
  readonly block: number;
  readonly isDeleted: boolean;
  /** Words at or just before the place, for Word's Find. Empty for the file as a whole. */
  readonly near: string;
}

const longestWords = 60;
const fewestLetters = 8;
const furthestBlock = 8;

/** A block's first words, cut where Word's Find would not match: at a cell, a formula or a change. */
export function openingWords(block: Block): string {
  if (block.type === "table") {
    const cells = block.rows.slice(0, 3).flatMap((row) => row.cells.slice(0, 5));
    const words = cells.flatMap((cell) => cell.blocks.slice(0, 1).map(openingWords));
    return words.find((each) => each.length >= fewestLetters) ?? words.find(Boolean) ?? "";
  }
  const texts = runsOf(block)
    .slice(0, 40)
    .map((run) =>
      run.type === "text" && !run.change ? run.text.slice(0, 4 * longestWords) : "\n",
    );
  // In Word a label is automatic or has a tab after it, so it would not be found either.
  const label = labelOf(block)?.text ?? "";
  const whole = texts.join("");
  const isLabelled = label !== "" && whole.startsWith(`${label} `);
  const stretches = whole
    .slice(isLabelled ? label.length : 0)
    .split(/\n|\[[^[\]]*\]/)
    .map((each) => each.trim());
  const words =
    stretches.find((each) => each.length >= fewestLetters) ?? stretches.find(Boolean) ?? "";
  if (words.length <= longestWords) return words;
  const end = words.lastIndexOf(" ", longestWords);
  return end > fewestLetters ? words.slice(0, end) : [...words].slice(0, longestWords).join("");
}

/** Many comments may be on one block. */
const known = new WeakMap<Block, string>();

/** The words of a block or, if it has none, of the nearest one that has. */
export function wordsNear(blocks: readonly Block[], index: number): string {
  const before = blocks.slice(Math.max(index - furthestBlock, 0), index + 1).reverse();
  for (const block of [...before, ...blocks.slice(index + 1, index + furthestBlock)]) {
    const words = known.get(block) ?? openingWords(block);
    known.set(block, words);
    if (words) return words;
  }
  return "";
}

/** Each cause is reported once, and each kind of warning once for a block. */
export function warningsIn(accepted: readonly Laid[], rejected: readonly Laid[]): WordWarning[] {
  const reported = new Set<Element>();
  return [accepted, rejected].flatMap((laid, side) => {
    const blocks = laid.map(({ block }) => block);
    return laid.flatMap(({ anchors }, block) => {
      const notes = new Map<string, Note>();
      for (const anchor of anchors) {
        if (anchor.type !== "warning" || reported.has(anchor.cause)) continue;
        reported.add(anchor.cause);
        notes.set(anchor.note.key, anchor.note);
      }
      const place = notes.size > 0 && {
        block,
        isDeleted: side > 0,
        near: wordsNear(blocks, block),
      };
      return place ? [...notes.values()].map((note) => ({ ...note, ...place })) : [];
    });
  });
}
