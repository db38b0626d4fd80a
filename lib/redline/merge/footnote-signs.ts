import { withLatinDigits } from "../../text/language";
import { footnoteOf, namesCalledIn, withNotesNamed } from "../../text/notes";
import { runsOf } from "../../text/plain";
import type { Block } from "../../text/tree";
import { resolveRuns } from "../resolve";
import { moveOf, wholeBlocks } from "./hunks";
import { areAlike, wordSetOf } from "./insertions";
import { type AdjustedSide, type Adjustment, revised, type MergeSide } from "./sides";
import { lengthOf } from "./slice";

interface NewNote {
  readonly side: MergeSide;
  readonly sign: string;
  readonly words: ReadonlySet<string>;
  /** Where it is called in the base: the block, and the offset in it. */
  readonly start: number;
  readonly offset: number;
}

function signsIn(blocks: readonly Block[]): string[] {
  return blocks.flatMap(({ within }) => (within?.[0]?.opens && footnoteOf(within)) || []);
}

function newNotesOf(base: readonly Block[], side: MergeSide): NewNote[] {
  const staying = side.hunks.filter((hunk) => moveOf(hunk) === undefined);
  const inserted = staying.flatMap((hunk) => wholeBlocks(hunk, "insert"));
  const rewritten = signsIn(staying.flatMap((hunk) => wholeBlocks(hunk, "delete")));
  const { start, end } = side.replacement;
  const original = base.slice(start, end);
  // A provision may be sent with the footnote that it has always called.
  const isKnown = (sign: string): boolean =>
    rewritten.includes(sign) ||
    (namesCalledIn(original).has(sign) && !signsIn(original).includes(sign));
  return signsIn(inserted).flatMap((sign) => {
    const host = side.hunks.find(({ items }) => namesCalledIn(items).has(sign));
    if (isKnown(sign)) return [];
    const runs = host?.marked.flatMap(runsOf) ?? [];
    const call = runs.findIndex((run) => run.type === "footnoteCall" && run.name === sign);
    return {
      side,
      sign,
      words: wordSetOf(inserted.filter(({ within }) => footnoteOf(within) === sign)),
      start: host?.start ?? end,
      offset: lengthOf(resolveRuns(runs.slice(0, call), "reject")),
    };
  });
}

/** `4` after `3`, in the same digits, and `**` after `*`. */
function signAfter(sign: string): string {
  const number = withLatinDigits(sign);
  if (!/^\d{1,9}$/.test(number)) return sign + [...sign][0];
  const zero = sign.charCodeAt(0) - Number(number[0]);
  return String(Number(number) + 1).replace(/\d/g, (digit) => String.fromCharCode(zero + +digit));
}

/**
 * Gives each new footnote a sign that no other has. Those of the side that is `fixed` keep theirs,
 * and otherwise the first in the text does. Two wordings of one footnote share a sign, and so meet.
 */
export function withSignsApart(
  base: readonly Block[],
  sides: readonly MergeSide[],
  fixed?: MergeSide,
): AdjustedSide[] {
  const rank = ({ side }: NewNote): number => Number(side !== fixed);
  const notes = sides
    .flatMap((side) => newNotesOf(base, side))
    .sort((a, b) => rank(a) - rank(b) || a.start - b.start || a.offset - b.offset);
  const inBase = signsIn(base);
  const renumbered = sides.flatMap(({ hunks }) =>
    signsIn(hunks.flatMap(({ marked }) => marked.filter(({ formerWithin }) => formerWithin))),
  );
  const taken = new Set(renumbered);
  const inUse = new Set([...inBase, ...renumbered, ...notes.map(({ sign }) => sign)]);
  const signs = new Map<NewNote, string>();
  for (const note of notes) {
    const { start, end } = note.side.replacement;
    const elsewhere = inBase.length > 0 ? signsIn(base.toSpliced(start, end - start)) : [];
    const [, shared] =
      [...signs].find(
        ([other]) =>
          other.side !== note.side &&
          other.start === note.start &&
          other.offset === note.offset &&
          areAlike(other.words, note.words),
      ) ?? [];
    let sign = shared ?? note.sign;
    if (!shared && (taken.has(sign) || elsewhere.includes(sign))) {
      while (inUse.has(sign)) sign = signAfter(sign);
    }
    for (const set of [taken, inUse]) set.add(sign);
    signs.set(note, sign);
  }
  return sides.map((side) => {
    const adjustments = [...signs]
      .filter(([note, sign]) => note.side === side && note.sign !== sign)
      .map(([{ sign, start }, after]): Adjustment => ({
        kind: "footnote",
        before: sign,
        after,
        start,
      }));
    if (adjustments.length === 0) return { ...side, adjustments };
    const rename = (sign: string): string =>
      adjustments.find(({ before }) => before === sign)?.after ?? sign;
    const blocks = side.replacement.blocks.map((block) => withNotesNamed(block, rename));
    return { ...revised(base, side, blocks), adjustments };
  });
}
