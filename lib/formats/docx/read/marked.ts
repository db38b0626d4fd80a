import { isDeepStrictEqual } from "node:util";
import { compareTrees } from "../../../redline/compare";
import { withNotesNamed } from "../../../text/notes";
import { isNote, plainText } from "../../../text/plain";
import type { Block } from "../../../text/tree";
import { plainlyMarked } from "../../plain-marks";
import type { Cues } from "../../printed-text";
import { Footnotes } from "../../styled-text";
import type { WordReading, WordText } from "./read";

/** The two sides of one stretch of a file as one text, with nothing but insertions and deletions. */
export function markedBlocks(former: readonly Block[], proposed: readonly Block[]): Block[] {
  const most = Math.min(former.length, proposed.length);
  let [head, tail] = [0, 0];
  while (head < most && isDeepStrictEqual(former[head], proposed[head])) head++;
  while (head + tail < most && isDeepStrictEqual(former.at(-1 - tail), proposed.at(-1 - tail)))
    tail++;
  const [before, after] = [former, proposed].map((all) => all.slice(head, all.length - tail));
  const changed =
    before.length + after.length === 0
      ? []
      : compareTrees({ blocks: before }, { blocks: after }).entries.flatMap(({ block }) =>
          plainlyMarked(block),
        );
  return [...proposed.slice(0, head), ...changed, ...proposed.slice(proposed.length - tail)];
}

/** What belongs together on the two sides of a file: the former text, then the proposed one. */
type Pair = readonly [Block[], Block[]];

/** A row of a layout table that opens with a name, such as "Subject:", is one line with its value. */
function withoutLayout(block: Block, index: number, cues: Cues): Block[] {
  if (block.type === "divider") return [];
  if (block.type !== "table" || !cues.isLayout(block, index)) return [block];
  return block.rows.flatMap(({ cells }) => {
    const blocks = cells.flatMap((cell) => cell.blocks);
    const [name, value, ...rest] = blocks;
    if (name?.type !== "paragraph" || !value || !("runs" in value)) return blocks;
    if (!/[:：]$/.test(plainText(name))) return blocks;
    return [{ ...name, runs: [...name.runs, { type: "text", text: " " }, ...value.runs] }, ...rest];
  });
}

function stretchesOf(sides: readonly WordText[], cues: Cues): Pair[] {
  const stretches: Pair[] = [];
  sides.forEach(({ blocks, origins }, side) => {
    blocks.forEach((block, index) => {
      if (origins[index].isAtFoot) return;
      const pair = (stretches[origins[index].stretch] ??= [[], []]);
      withoutLayout(block, index, cues).forEach((each) => pair[side].push(each));
    });
  });
  return stretches.filter(Boolean);
}

/**
 * The two texts of a file as one. Each Rule may number its footnotes afresh, so they are placed
 * before a sign comes again.
 */
export function markedText({ rejected, accepted }: WordReading["sources"], cues: Cues): Block[] {
  const sides = [rejected, accepted];
  const footnotes = sides.map((side) => new Footnotes(side));
  const written = sides.map(() => new Set<string>());
  const waiting = new Map<string, Pair>();
  const parts: Block[][] = [];
  const signed = (blocks: readonly Block[], side: number): Block[] =>
    blocks.map((block) => withNotesNamed(block, (name) => footnotes[side].signOf(name)));
  const flush = (): void => {
    for (const pair of waiting.values()) parts.push(markedBlocks(...pair));
    waiting.clear();
  };
  for (const pair of stretchesOf(sides, cues)) {
    const notes = pair.flatMap((blocks, side) =>
      footnotes[side]
        .calledIn(blocks)
        .filter((name) => !written[side].has(name))
        .map((name) => ({ side, name, sign: footnotes[side].signOf(name) })),
    );
    const opening = pair.flat()[0];
    // A footnote that stands in the body must not be taken for that of an earlier call.
    const startsPart =
      pair.flat().some((block) => isNote(block) && block.within?.[0].opens) ||
      (opening && cues.isBareMarker(plainText(opening)));
    if (startsPart || notes.some(({ side, sign }) => waiting.get(sign)?.[side].length)) flush();
    parts.push(markedBlocks(signed(pair[0], 0), signed(pair[1], 1)));
    for (const { side, name, sign } of notes) {
      const note = waiting.get(sign) ?? [[], []];
      signed(footnotes[side].textOf(name), side).forEach((block) => note[side].push(block));
      waiting.set(sign, note);
      written[side].add(name);
    }
  }
  flush();
  return parts.flat();
}
