import { labelOf } from "../text/label";
import { writeMarkdown } from "../text/markdown/write";
import { plainText, runsOf } from "../text/plain";
import type { Block, Inline } from "../text/tree";
import { treeOf } from "./parsed";

export function labelRuns(block: Block): Inline[] {
  const label = labelOf(block)?.text.trim();
  return label ? [{ type: "text", text: `${label} ` }] : [];
}

function hasWords(block: Block): boolean {
  return runsOf(block).some((run) => run.type === "text" && /\p{L}/u.test(run.text));
}

/** A block with its label, footnote calls, bare figures and formulas, and none of its words. */
export function untranslated(block: Block): Block {
  if (!hasWords(block)) return block;
  if (block.type === "table") {
    const rows = block.rows.map(({ cells }) => ({
      cells: cells.map((cell) => ({ ...cell, blocks: cell.blocks.map(untranslated) })),
    }));
    return { ...block, rows };
  }
  if (block.type !== "paragraph" && block.type !== "heading") return block;
  const calls = block.runs.filter((run) => run.type === "footnoteCall");
  return { ...block, runs: [...labelRuns(block), { type: "omission" }, ...calls] };
}

/** Where a Rule has no text in a language, a translation starts from this, so that it aligns. */
export function untranslatedOutline(source: string): string {
  return writeMarkdown({ blocks: treeOf(source).blocks.map(untranslated) });
}

const sentence = /(?:\p{Ll}{2,}\P{L}+){6}/u;

/** Whether a sentence was left as its source has it. */
export function isCopied(source: Block, translation: Block): boolean {
  const words = plainText(source);
  return source.type === "paragraph" && words === plainText(translation) && sentence.test(words);
}
