import { Footnotes, noteNameOf, withNotesNamed } from "../../formats/docx/read/footnotes";
import { markedBlocks } from "../../formats/docx/read/marked";
import { openingWords } from "../../formats/docx/read/places";
import type { WordReading, WordText } from "../../formats/docx/read/read";
import { exactMarksLine } from "../../formats/exact-marks";
import { pattern, term } from "../../text/circular-words";
import { writeMarkdown } from "../../text/markdown/write";
import { plainText } from "../../text/plain";
import { isEmptyItem } from "../../text/runs";
import type { Block } from "../../text/tree";
import { markerCue, reasonsCue } from "../cues";

/** Where a line of the Markdown is in the Word file: words to search for. */
export interface Place {
  readonly line: number;
  readonly near: string;
}

/** What belongs together on the two sides of a file: the former text, then the proposed one. */
type Pair = readonly [Block[], Block[]];

const circularNumber = /\bCCRR\s?\/\s?\d/;
const letterhead = pattern(`CCRR ?/ ?\\d|(?:^|[\\t\\n])${term("subject")} ?[:：]`);
/** How many blocks the head of a letter takes, at most. */
const headLength = 15;

/** A circular that lacks its date or its deadline must not be taken for a rulebook. */
export function isCircular({ accepted }: WordReading): boolean {
  const texts = accepted.blocks.map((block) => plainText(block).replace(/\s+/g, " "));
  return (
    texts.slice(0, headLength).some((text) => circularNumber.test(text)) ||
    (texts.some((text) => /[:：]/.test(reasonsCue(text) ?? "")) && texts.some(markerCue))
  );
}

/** A letterhead is laid out as a table, and a Rule's number is printed in a box. */
function withoutLayout(block: Block, index: number): Block[] {
  if (block.type === "divider") return [];
  if (block.type !== "table") return [block];
  const isBox =
    block.rows.length === 1 &&
    block.rows[0].cells.filter((cell) => cell.blocks.length > 0).length === 1;
  const isNumber = isBox && plainText(block).length < 60;
  if (!isNumber && !(index < headLength && letterhead.test(plainText(block)))) return [block];
  return block.rows.flatMap(({ cells }) => {
    const blocks = cells.flatMap((cell) => cell.blocks);
    const [name, value, ...rest] = blocks;
    if (name?.type !== "paragraph" || !value || !("runs" in value)) return blocks;
    if (!/[:：]$/.test(plainText(name))) return blocks;
    return [{ ...name, runs: [...name.runs, { type: "text", text: " " }, ...value.runs] }, ...rest];
  });
}

function stretchesOf(sides: readonly WordText[]): Pair[] {
  const stretches: Pair[] = [];
  sides.forEach(({ blocks, origins }, side) => {
    blocks.forEach((block, index) => {
      if (origins[index].isAtFoot) return;
      const pair = (stretches[origins[index].stretch] ??= [[], []]);
      withoutLayout(block, index).forEach((each) => pair[side].push(each));
    });
  });
  return stretches.filter(Boolean);
}

/** Each Rule may number its footnotes afresh, so they are written out before a sign comes again. */
function markedText(sides: readonly WordText[]): Block[] {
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
  for (const pair of stretchesOf(sides)) {
    const notes = pair.flatMap((blocks, side) =>
      footnotes[side]
        .calledIn(blocks)
        .filter((name) => !written[side].has(name))
        .map((name) => ({ side, name, sign: footnotes[side].signOf(name) })),
    );
    const opening = pair.flat()[0];
    // A footnote that stands in the body must not be taken for that of an earlier call.
    const startsPart =
      pair.flat().some((block) => noteNameOf(block) !== undefined && block.within?.[0].opens) ||
      (opening && markerCue(plainText(opening))?.rest === "");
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

/** A list item or a footnote is written with all that it holds. */
function groupsOf(blocks: readonly Block[]): Block[][] {
  const groups: Block[][] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if (last?.[0].within && block.within && !block.within[0].opens) last.push(block);
    else groups.push([block]);
  }
  return groups;
}

function writeGroup(group: readonly Block[]): string {
  const blocks = group.map((block): Block => {
    // Marks need something to go around, and the reader leaves out a space of no width.
    if (block.type === "paragraph" && block.change && isEmptyItem(block))
      return { ...block, runs: [{ type: "text", text: "\u200b" }] };
    if (block.type !== "formula" || !block.change || !block.within) return block;
    const { latex, change, within } = block;
    return { type: "paragraph", runs: [{ type: "math", latex }], change, within };
  });
  const markdown = writeMarkdown({ blocks });
  const [{ type, change }] = blocks;
  if (!change || (type !== "formula" && type !== "codeBlock")) return markdown;
  const tag = change.kind === "insert" ? "ins" : "del";
  return `<${tag}>\n\n${markdown}\n</${tag}>\n`;
}

/** A Word circular as the Markdown that `readCircular` takes. Read it with `asCircular`. */
export function circularMarkdown({ sources, margins, exactMarks }: WordReading): {
  markdown: string;
  places: Place[];
} {
  const blocks = markedText([sources.rejected, sources.accepted]);
  const isNumbered = blocks
    .slice(0, 4 * headLength)
    .some((block) => circularNumber.test(plainText(block)));
  const text = isNumbered ? undefined : margins.find((line) => circularNumber.test(line));
  if (text) blocks.unshift({ type: "paragraph", runs: [{ type: "text", text }] });
  const places: Place[] = [];
  const opening = exactMarks ? `${exactMarksLine}\n\n` : "";
  let line = opening.split("\n").length;
  const written = groupsOf(blocks).map((group) => {
    const markdown = writeGroup(group);
    places.push({ line, near: openingWords(group[0]) || (places.at(-1)?.near ?? "") });
    line += markdown.split("\n").length;
    return markdown;
  });
  return { markdown: opening + written.join("\n"), places };
}
