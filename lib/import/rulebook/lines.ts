import type { StyledText } from "../../formats/styled-text";
import { plainText, runsOf } from "../../text/plain";
import { isWholly } from "../../text/runs";
import type { Block } from "../../text/tree";
import { cellsOf } from "../../text/walk";
import { type TypedTag, withoutTypedTags } from "../typed-tags";

/** A block of a rulebook, as far as it bears on where Rules begin. */
export interface Line {
  readonly block: Block;
  readonly style: string;
  /** Empty for what cannot be a title: a long paragraph, an item, a line of the contents. */
  readonly text: string;
  /** A paragraph with a border, or a table with one filled cell. */
  readonly isBox: boolean;
  /** A heading, a box, or a line in bold. */
  readonly standsOut: boolean;
  readonly isContents: boolean;
  /** Those typed in it, or alone on the lines after it. */
  readonly tags: TypedTag[];
}

const longestTitle = 600;
/** Dots or a tab that lead to a page: "Article 9 ..... AR9-1". */
const leadsToPage = /(?:\. ?){4,}[\w/ -]{1,20}$|…{2,}[\w/ -]{1,20}$/;

function lineOf(block: Block, origin: StyledText["origins"][number], tags: TypedTag[]): Line {
  const cells = block.type === "table" ? cellsOf(block) : [];
  const isCell = cells.length <= 3 && cells.filter((cell) => cell.blocks.length > 0).length === 1;
  const isBox = isCell || origin.isBoxed === true;
  const isBold = block.type === "paragraph" && isWholly(block.runs, "strong");
  const standsOut = isBox || isBold || block.type === "heading";
  const isWorded = isCell || block.type === "paragraph" || block.type === "heading";
  const words = isWorded ? plainText(block) : "";
  const isShort = words.length <= longestTitle;
  const isContents = origin.style.startsWith("toc") || (isShort && leadsToPage.test(words));
  // An indented line after a list is read as part of its last item, though it may be a number.
  const isInside = block.within?.some(({ type, opens }) => opens || type !== "item" || !standsOut);
  const text = isShort && !isContents && !isInside ? words.replace(/\p{Cf}/gu, "") : "";
  const { style } = origin;
  return {
    block,
    style,
    text: text.replace(/\s+/g, " ").trim(),
    isBox,
    standsOut,
    isContents,
    tags,
  };
}

/** The body of a file, without its footnotes, and with its change tags set apart. */
export function linesOf({ blocks, origins }: StyledText): Line[] {
  const lines: Line[] = [];
  for (const [index, typed] of blocks.entries()) {
    if (origins[index].isAtFoot) continue;
    const { block, tags } = withoutTypedTags(typed);
    if (block) lines.push(lineOf(block, origins[index], tags));
    else if (lines.length > 0) lines.at(-1)!.tags.push(...tags);
    else lines.push(lineOf(typed, origins[index], []));
  }
  return lines;
}

/** A line that holds more than words, such as a footnote's call, stays in a Rule's text as well. */
export function isOnlyWords({ block }: Line): boolean {
  return runsOf(block).every(({ type }) => type === "text" || type === "lineBreak");
}

export function levelOf({ block }: Line): number | undefined {
  return block.type === "heading" ? block.level : undefined;
}

export function wordsOfLine(lines: readonly Line[]): string {
  return lines.map(({ text }) => text).join(" ");
}
