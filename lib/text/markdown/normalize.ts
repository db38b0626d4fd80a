import type { Block, Cell, Container, Row, TextRun, Tree } from "../tree";
import {
  normalizeLine,
  normalizeLines,
  normalizeName,
  normalizeParagraph,
  sameChange,
  trimSpaces,
} from "./normalize-runs";

export { normalizeRuns } from "./normalize-runs";

function sameContainer(one: Container, other: Container | undefined): boolean {
  if (one.type === "item") return other?.type === "item" && other.bullet === one.bullet;
  if (one.type === "footnote") return other?.type === "footnote" && other.name === one.name;
  return other?.type === "quote";
}

/** How many of a block's containers, from the outermost, go on from the block before. */
export function continuedDepth(
  within: readonly Container[],
  previous: readonly Container[],
): number {
  const depth = within.findIndex((each, at) => each.opens || !sameContainer(each, previous[at]));
  return depth < 0 ? within.length : depth;
}

/** The containers as Markdown can show them: one that does not go on from the block before opens. */
export function following(
  within: readonly Container[],
  previous: readonly Container[],
): readonly Container[] {
  const depth = continuedDepth(within, previous);
  return within.map((each, at) => (at < depth || each.opens ? each : { ...each, opens: true }));
}

function normalizeContainer(container: Container): Container {
  if (container.type === "footnote") return { ...container, name: normalizeName(container.name) };
  if (container.type === "quote") return { ...container };
  return { ...container, bullet: /^\d{1,9}[.)]$/.test(container.bullet) ? container.bullet : "-" };
}

export function normalizeCode(runs: readonly TextRun[]): TextRun[] {
  const merged: TextRun[] = [];
  for (const { text, change } of runs) {
    if (!text) continue;
    const before = merged.length && sameChange(merged.at(-1)?.change, change) ? merged.pop() : null;
    merged.push({ type: "text", text: (before?.text ?? "") + text, ...(change && { change }) });
  }
  return merged.map((run) => ({ ...run, text: normalizeLines(run.text) }));
}

function normalizeCell({ blocks, header, align, columnSpan, rowSpan, change }: Cell): Cell {
  return {
    blocks: normalizeBlocks(blocks),
    ...(header && { header }),
    ...(align && { align }),
    ...(columnSpan !== undefined && columnSpan > 1 && { columnSpan }),
    ...(rowSpan !== undefined && rowSpan > 1 && { rowSpan }),
    ...(change && { change }),
  };
}

function normalizeRow(row: Row): Row {
  return { ...row, cells: row.cells.map(normalizeCell) };
}

export function normalizeContent(block: Block): Block {
  switch (block.type) {
    case "paragraph":
      return { type: block.type, runs: normalizeParagraph(block.runs) };
    case "heading":
      return { type: block.type, level: block.level, runs: normalizeParagraph(block.runs) };
    case "formula": {
      const formerLatex = block.formerLatex;
      const latex = normalizeLines(block.latex);
      return { type: block.type, latex, ...(formerLatex !== undefined && { formerLatex }) };
    }
    case "codeBlock": {
      const info = trimSpaces(normalizeLine(block.info ?? ""));
      return { type: block.type, ...(info && { info }), runs: normalizeCode(block.runs) };
    }
    case "divider":
      return { type: block.type };
    case "table":
      return { type: block.type, rows: block.rows.map(normalizeRow) };
  }
}

export function placed(block: Block, within: readonly Container[]): Block {
  if (within.length > 0) return { ...block, within };
  if (!block.within) return block;
  const bare = { ...block };
  delete bare.within;
  return bare;
}

export function isEmptyParagraph(block: Block): boolean {
  return block.type === "paragraph" && block.runs.length === 0;
}

/** An empty paragraph stays only as the whole content of an item, a quotation or a footnote. */
export function dropEmptyParagraphs(blocks: readonly Block[]): readonly Block[] {
  if (!blocks.some(isEmptyParagraph)) return blocks;
  const kept: Block[] = [];
  for (const block of blocks) {
    let within = block.within ?? [];
    if (isEmptyParagraph(block) && !within.at(-1)?.opens) continue;
    const last = kept.at(-1);
    const outer = last && isEmptyParagraph(last) ? last.within : undefined;
    if (outer && continuedDepth(within, outer) === outer.length) {
      kept.pop();
      within = [...outer, ...within.slice(outer.length)];
    }
    kept.push(placed(block, within));
  }
  return kept;
}

function normalizeBlocks(blocks: readonly Block[]): readonly Block[] {
  let previous: readonly Container[] = [];
  const normal = blocks.map((block) => {
    previous = block.within ? following(block.within.map(normalizeContainer), previous) : [];
    const content = placed(normalizeContent(block), previous);
    return block.change ? { ...content, change: block.change } : content;
  });
  return dropEmptyParagraphs(normal);
}

/** The tree that writing and then parsing gives. An empty cell holds no block. */
export function normalizeTree(tree: Tree): Tree {
  return { blocks: normalizeBlocks(tree.blocks) };
}
