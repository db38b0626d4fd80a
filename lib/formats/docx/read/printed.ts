import { normalizeTree } from "../../../text/markdown/normalize";
import { writeMarkdown } from "../../../text/markdown/write";
import { noteOf, plainText, runsOf, runText } from "../../../text/plain";
import { hasStyle, isEmptyItem, withChange, withoutLead } from "../../../text/runs";
import type { Block, Inline, Paragraph } from "../../../text/tree";
import { mapAttributes, mapCellBlocks, mapEachRun } from "../../../text/walk";
import {
  type Cues,
  exactMarksLine,
  isPrinted,
  pageFurniture,
  type PrintedPiece,
  type PrintedText,
  withPlainSpaces,
  type WordPlace,
} from "../../printed-text";
import { markedText } from "./marked";
import { openingWords } from "./places";
import type { WordReading } from "./read";

/** A list item or a footnote is one piece with all that it holds. */
function groupsOf(blocks: readonly Block[]): Block[][] {
  const groups: Block[][] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if (last?.[0].within && block.within && !block.within[0].opens) last.push(block);
    else groups.push([block]);
  }
  return groups;
}

/** The change of a whole block or row goes to each of its runs. */
function withChangesOnRuns({ change, ...block }: Block): Block {
  if (block.type !== "table") return change ? withChange(block, change.kind) : block;
  const rows = block.rows.flatMap((row) => {
    const kind = (row.change ?? change)?.kind;
    const marked = mapCellBlocks({ type: "table", rows: [row] }, withChangesOnRuns);
    return mapCellBlocks(marked, (inner) => (kind ? withChange(inner, kind) : inner)).rows;
  });
  return { ...block, rows, change };
}

function plainlySpaced(run: Inline): Inline {
  const spaced = "text" in run ? { ...run, text: withPlainSpaces(run.text) } : run;
  return mapAttributes(spaced, withPlainSpaces);
}

const typedBullet = /^[–—•] +\S/;

/** A line break may be all that parts "Reasons:" or an item from the text before it. */
function splitAtCues(paragraph: Paragraph, cues: Cues): Block[] {
  const lines: Inline[][] = [[]];
  for (const run of paragraph.runs) {
    if (run.type === "lineBreak" && !run.change) lines.push([]);
    else lines.at(-1)!.push(run);
  }
  const texts = lines.map((runs) => runs.map(runText).join("").replace(/\s+/g, " ").trim());
  const parts: Inline[][][] = [];
  lines.forEach((runs, at) => {
    const isNote = /^[*†‡]/.test(texts[at]) || (runs[0] && hasStyle(runs[0], "superscript"));
    const follows = at > 0 && !(parts.at(-1)!.length === 1 && cues.standsAlone(texts[at - 1]));
    const opens = isNote || typedBullet.test(texts[at]) || !follows;
    if (opens || cues.startsAfresh(texts[at], texts[at - 1])) parts.push([runs]);
    else parts.at(-1)!.push([{ type: "lineBreak" }, ...runs]);
  });
  return parts.map((part) => ({ ...paragraph, runs: part.flat() }));
}

/** A dash typed for a bullet, with no tab or style to say so. */
function withBullet(block: Block): Block {
  if (block.type !== "paragraph" || block.within?.some(({ opens }) => opens)) return block;
  const [first] = block.runs;
  if (first?.type !== "text" || !typedBullet.test(plainText(block)) || isFurniture(block))
    return block;
  const rest = { ...first, text: first.text.slice(1) };
  const item = { type: "item", bullet: "-", opens: true } as const;
  const runs = withoutLead([rest, ...block.runs.slice(1)], "");
  return { ...block, runs, within: [...(block.within ?? []), item] };
}

function isFurniture(block: Block): boolean {
  if (block.type !== "paragraph" || block.within || block.runs.length !== 1) return false;
  const [run] = block.runs;
  if (run.type !== "text" || run.change || run.styles) return false;
  return pageFurniture.test(run.text) || /^_{3,}$/.test(run.text);
}

/** What an author typed where Word has a better means. In a file of ours it is text. */
function asMeant(block: Block, cues: Cues): Block[] {
  const isLoose = block.type === "paragraph" && !block.within;
  return (isLoose ? splitAtCues(block, cues) : [block]).map(withBullet);
}

function contentOf(group: readonly Block[]): Pick<PrintedPiece, "blocks" | "defines"> {
  const defines = noteOf(group[0]);
  const blocks = group.map((block) => {
    const within = defines === undefined ? block.within : block.within?.slice(1);
    return { ...mapEachRun(withChangesOnRuns(block), plainlySpaced), within };
  });
  return { defines, blocks: normalizeTree({ blocks }).blocks.filter(isPrinted) };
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

export interface PrintedWord extends PrintedText {
  /** The same text as a record to keep. Word has no lines, so those of the pieces are lines of this. */
  readonly markdown: string;
  readonly places: readonly WordPlace[];
}

/** The two texts of a Word file as one, after the `heading` that the caller wants before them. */
export function printedWord(word: WordReading, cues: Cues, heading: readonly Block[]): PrintedWord {
  const { sources, exactMarks } = word;
  const pieces: PrintedPiece[] = [];
  const places: WordPlace[] = [];
  const written = exactMarks ? [`${exactMarksLine}\n`] : [];
  let start = 1 + 2 * written.length;
  let afterBreak = false;
  for (const group of groupsOf([...heading, ...markedText(sources, cues)])) {
    let line = start;
    places.push({ line, near: openingWords(group[0]) || (places.at(-1)?.near ?? "") });
    written.push(writeGroup(group));
    start += written.at(-1)!.split("\n").length;
    const { blocks, defines } = contentOf(group);
    const meant = exactMarks ? blocks : blocks.flatMap((block) => asMeant(block, cues));
    for (const part of group[0].within ? [meant] : meant.map((block) => [block])) {
      const isBreak = defines === undefined && part.length === 1 && isFurniture(part[0]);
      if (!isBreak && part.length > 0) pieces.push({ line, blocks: part, defines, afterBreak });
      afterBreak = isBreak;
      line += 1 + part.flatMap(runsOf).filter(({ type }) => type === "lineBreak").length;
    }
  }
  return { pieces, exactMarks, markdown: written.join("\n"), places };
}
