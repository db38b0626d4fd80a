import type { Block, Inline, Tree } from "../tree";
import { ParsingBudget } from "./budget";
import { readLeaves } from "./chunks";
import { LinkDefinitions } from "./definitions";
import { type InlineOptions, parseInline } from "./inline";
import type { Leaf } from "./leaves";
import { checkSize } from "./limits";
import { dropEmptyParagraphs, normalizeContent, placed } from "./normalize";
import { normalizeLines, normalizeParagraph, trimSpaces } from "./normalize-runs";
import { readPipeTable } from "./pipe-table";
import { readHtml } from "./read-html";

function readRuns(source: string, options: InlineOptions): Inline[] {
  return normalizeParagraph(parseInline(trimSpaces(source), options));
}

function readParagraph(source: string, options: InlineOptions): Block {
  // People write a displayed formula on one line, too.
  const latex = /^\$\$([^$\n]+)\$\$[ \t]*$/.exec(source)?.[1];
  if (latex) return { type: "formula", latex: normalizeLines(trimSpaces(latex)) };
  return { type: "paragraph", runs: readRuns(source, options) };
}

function readContent(leaf: Leaf, options: InlineOptions): Block[] {
  switch (leaf.kind) {
    case "paragraph":
    case "own":
      return [readParagraph(leaf.source, options)];
    case "definition":
      return [readParagraph(leaf.source, { ...options, definitions: undefined })];
    case "heading":
      return [{ type: "heading", level: leaf.level, runs: readRuns(leaf.source, options) }];
    case "verbatim":
      return [normalizeContent(leaf.block)];
    case "pipes":
      return [readPipeTable(leaf, options)];
    case "html":
      return readHtml(leaf.source, options);
  }
}

/** One block, except where an HTML table has a caption or text around it. */
export function readLeaf(leaf: Leaf, options: InlineOptions): Block[] {
  const blocks = readContent(leaf, options);
  if (leaf.within.length === 0) return blocks;
  return blocks.map((block, index) => {
    const outer =
      index === 0 ? leaf.within : leaf.within.map((each) => ({ ...each, opens: false }));
    return placed(block, block.within ? [...outer, ...block.within] : outer);
  });
}

/** Reads any text within the limits. The tree is normal. */
export function parseMarkdown(text: string): Tree {
  checkSize(text);
  const budget = new ParsingBudget();
  const leaves = readLeaves(text, budget);
  const options = { definitions: new LinkDefinitions(leaves), budget };
  const read = leaves.map((leaf) => readLeaf(leaf, options));
  const blocks = leaves.flatMap((leaf, index) =>
    options.definitions.used.has(leaf)
      ? placed({ type: "paragraph", runs: [] }, leaf.within)
      : read[index],
  );
  return { blocks: dropEmptyParagraphs(blocks) };
}
