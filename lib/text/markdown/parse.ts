import { decodeString } from "./decode-string";
import type { Block, Heading, Inline, Tree } from "../tree";
import { type InlineOptions, parseInline } from "./inline";
import { type Leaf, scanLeaves } from "./leaves";
import { checkSize } from "./limits";
import { Definitions } from "./links";
import { dropEmptyParagraphs, normalizeCode, placed } from "./normalize";
import {
  normalizeLine,
  normalizeLines,
  normalizeParagraph,
  trimSpaces,
  trimSpacesEnd,
} from "./normalize-runs";
import { readPipeTable } from "./pipe-table";
import { readHtml } from "./read-html";

function runsOf({ lines }: Leaf, options: InlineOptions): Inline[] {
  return normalizeParagraph(parseInline(trimSpacesEnd(lines.join("\n")), options));
}

function readParagraph(leaf: Leaf, options: InlineOptions): Block {
  // People write a displayed formula on one line, too.
  const latex =
    leaf.lines.length === 1 &&
    leaf.lines[0][0] === "$" &&
    /^\$\$([^$]+)\$\$[ \t]*$/.exec(leaf.lines[0])?.[1];
  if (latex) return { type: "formula", latex: normalizeLines(trimSpaces(latex)) };
  return { type: "paragraph", runs: runsOf(leaf, options) };
}

function readCode({ lines, sign, info }: Leaf): Block {
  const end = sign ? lines.length : lines.findLastIndex((line) => /[^ \t]/.test(line)) + 1;
  const runs = normalizeCode([{ type: "text", text: lines.slice(0, end).join("\n") }]);
  const decoded = trimSpaces(normalizeLine(decodeString(info ?? "")));
  return { type: "codeBlock", ...(decoded && { info: decoded }), runs };
}

function readContent(leaf: Leaf, options: InlineOptions): Block[] {
  switch (leaf.kind) {
    case "paragraph":
    case "own":
      return [readParagraph(leaf, options)];
    case "heading":
      return [
        {
          type: "heading",
          level: leaf.sign?.length as Heading["level"],
          runs: runsOf(leaf, options),
        },
      ];
    case "divider":
      return [{ type: "divider" }];
    case "code":
      return [readCode(leaf)];
    case "formula": {
      const lines = leaf.info ? [leaf.info, ...leaf.lines] : leaf.lines;
      return [{ type: "formula", latex: normalizeLines(lines.join("\n")) }];
    }
    case "pipes":
      return [readPipeTable(leaf.lines, options)];
    case "html":
      return readHtml(leaf.lines.join("\n"), options);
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
  const definitions = new Definitions();
  const leaves = definitions.separateAll(scanLeaves(text));
  const options = { definitions };
  const read = leaves.map((leaf) => readLeaf(leaf, definitions.isDefinition(leaf) ? {} : options));
  const blocks: Block[] = [];
  leaves.forEach((leaf, index) => {
    if (definitions.used.has(leaf))
      blocks.push(placed({ type: "paragraph", runs: [] }, leaf.within));
    else for (const block of read[index]) blocks.push(block);
  });
  return { blocks: dropEmptyParagraphs(blocks) };
}
