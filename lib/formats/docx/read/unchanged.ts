import { Refusal } from "../../../messages/refusal";
import { blockHash, digestOf } from "../../../redline/marked/digest";
import { fillFromBase } from "../../../redline/marked/fill";
import { readOwnLine } from "../../../redline/marked/lines";
import type { MarkedPassage } from "../../../redline/marked/passages";
import { type Resolution, resolveBlock } from "../../../redline/resolve";
import { namesCalledIn } from "../../../text/notes";
import { isNote, noteOf, plainText } from "../../../text/plain";
import type { Block, Tree } from "../../../text/tree";
import { rangeIn, type UnchangedRange } from "../unchanged";
import { markedBlocks } from "./marked";
import type { WordReading, WordText } from "./read";

interface NocLine {
  readonly citation: string;
  /** Absent where the line was typed by hand. */
  readonly range?: UnchangedRange;
}

/** One side of a file, without its markers. There is one stretch more than there are NOC lines. */
interface Folded {
  readonly stretches: readonly Block[][];
  readonly lines: readonly NocLine[];
  readonly notes: readonly Block[];
}

function foldedOf({ blocks, origins }: WordText): Folded {
  const stretches: Block[][] = [[]];
  const lines: NocLine[] = [];
  blocks.forEach((block, index) => {
    const { style, bookmarks } = origins[index];
    if (isNote(block) || style === "ruleno") return;
    const range = rangeIn(bookmarks);
    const own = block.type === "paragraph" ? readOwnLine(plainText(block)) : undefined;
    const cue = own?.type === "marker" ? own : undefined;
    if ((range && style === "unchanged") || (cue?.marker === "NOC" && cue.citation)) {
      lines.push({ citation: cue?.citation ?? "", range });
      stretches.push([]);
    } else if (cue?.citation !== "" || style !== "proposal") stretches[lines.length].push(block);
  });
  return { stretches, lines, notes: blocks.filter(isNote) };
}

function byRanges({ stretches }: Folded, ranges: readonly UnchangedRange[], base: Tree): Block[] {
  const digest = digestOf(base.blocks.map(blockHash));
  if (ranges.some((range) => range.digest !== digest)) throw anotherBase();
  return stretches.flatMap((printed, at) => [
    ...printed,
    ...(at < ranges.length ? base.blocks.slice(ranges[at].start, ranges[at].end) : []),
  ]);
}

function byCitations(former: Folded, proposed: Folded, base: Tree, side: Resolution): Block[] {
  const passages = former.stretches.flatMap((printed, at): MarkedPassage[] => [
    ...markedBlocks(printed, proposed.stretches[at]).map((block) => ({ block, line: 0 })),
    ...former.lines.slice(at, at + 1).map(({ citation }) => ({
      citation,
      line: 0,
      within: [],
      isSuppressed: false,
      mayBeEmpty: false,
    })),
  ]);
  const printedNotes = new Set(former.notes.map(noteOf));
  try {
    return [
      ...fillFromBase(passages, { blocks: base.blocks.filter((block) => !isNote(block)) }).flatMap(
        ({ block }) => resolveBlock(block, side),
      ),
      ...base.blocks.filter((block) => isNote(block) && !printedNotes.has(noteOf(block))),
    ];
  } catch (error) {
    // Those refusals name a line, which a Word file does not have.
    if (!(error instanceof Refusal)) throw error;
    const { provision } = error.values ?? {};
    throw provision
      ? new Refusal("conflict", "word.refused.baseDiffers", { provision })
      : anotherBase();
  }
}

function anotherBase(): Refusal {
  return new Refusal("conflict", "word.refused.anotherBase");
}

/** The file's footnotes take the place of the base's own, or else go among them in the order of the calls. */
function withNotes(text: readonly Block[], notes: readonly Block[]): Block[] {
  const calls = [...namesCalledIn([...text, ...notes])];
  const ranks = new Map<string | undefined, number>(calls.map((name, rank) => [name, rank]));
  const held = new Set(text.map(noteOf));
  const printed = new Map<string | undefined, Block[]>();
  for (const block of notes) {
    if (!printed.get(noteOf(block))?.push(block)) printed.set(noteOf(block), [block]);
  }
  const waiting = notes.filter((block) => !held.has(noteOf(block))).reverse();
  const blocks: Block[] = [];
  for (const block of text) {
    const name = noteOf(block);
    const opens = name !== undefined && block.within?.[0].opens;
    const comesFirst = (note: Block | undefined): boolean =>
      note !== undefined && (ranks.get(noteOf(note)) ?? Infinity) < (ranks.get(name) ?? -1);
    while (opens && comesFirst(waiting.at(-1))) blocks.push(...waiting.splice(-1));
    const own = printed.get(name);
    if (!own || opens) blocks.push(...(own ?? [block]));
  }
  return [...blocks, ...waiting.reverse()];
}

/** A NOC line that was removed would take its provisions with it, and nobody would see it. */
function checkNoneMissing({ stretches }: Folded, ranges: readonly UnchangedRange[]): void {
  const isWhole = ranges.every(
    ({ place, count }, at) => place === at && count === stretches.length - 1,
  );
  if (!isWhole) throw new Refusal("invalid", "word.refused.nocChanged");
}

/** One of the two texts of a Word redline, without its markers and with `base` in place of NOC. */
export function filledFromBase({ sources }: WordReading, resolution: Resolution, base: Tree): Tree {
  const [former, proposed] = [sources.rejected, sources.accepted].map(foldedOf);
  const shown = resolution === "accept" ? proposed : former;
  const citations = ({ lines }: Folded): string => lines.map(({ citation }) => citation).join("\n");
  if (former.lines.length !== proposed.lines.length || citations(former) !== citations(proposed)) {
    throw new Refusal("invalid", "word.refused.nocChanged");
  }
  if (shown.lines.length === 0) return { blocks: [...shown.stretches[0], ...shown.notes] };
  const ranges = former.lines.flatMap(({ range }) => range ?? []);
  if (ranges.length < former.lines.length) {
    return { blocks: withNotes(byCitations(former, proposed, base, resolution), shown.notes) };
  }
  checkNoneMissing(shown, ranges);
  return { blocks: withNotes(byRanges(shown, ranges, base), shown.notes) };
}
