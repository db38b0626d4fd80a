import type { Block, CodeBlock, Tree } from "../tree";
import { escapeString } from "./escape";
import { Layout } from "./layout";
import { isEmptyParagraph, normalizeTree } from "./normalize";
import { isPipeTable, writePipeTable } from "./pipe-table";
import { writeHtmlTable } from "./write-html";
import { fenceFor, writeRuns } from "./write-runs";

function fencedBlock(text: string, fence: string, info = ""): string {
  return `${fence}${info}\n${text && `${text}\n`}${fence}`;
}

function writeCode({ runs, info = "" }: CodeBlock): string {
  const text = runs.map((run) => run.text).join("");
  const fence = fenceFor(text, info.includes("`") ? "~" : "`", 3);
  return fencedBlock(text, fence, (info[0] === "~" ? " " : "") + escapeString(info, ""));
}

type Writers = { [Type in Block["type"]]: (block: Block & { type: Type }) => string };

const writers: Writers = {
  paragraph: ({ runs, change }) => writeRuns(runs, "paragraph", change),
  heading: ({ level, runs, change }) =>
    "#".repeat(level) + (runs.length > 0 ? ` ${writeRuns(runs, "heading", change)}` : ""),
  formula: ({ latex }) => fencedBlock(latex, fenceFor(latex, "$", 2)),
  codeBlock: writeCode,
  // Dashes could be taken for a bullet, or for the start of front matter.
  divider: () => "***",
  table: (table) => (isPipeTable(table) ? writePipeTable(table) : writeHtmlTable(table)),
};

/** A normal block, without the signs of its containers. */
export function writeBlock(block: Block): string {
  return writers[block.type](block as never);
}

export function isText(block: Block): boolean {
  return block.type === "paragraph" && !isEmptyParagraph(block);
}

/** The canonical form: parsing it gives the normal tree, and writing that gives the same bytes. */
export function writeMarkdown(tree: Tree): string {
  const layout = new Layout();
  for (const block of normalizeTree(tree).blocks) {
    layout.add(writeBlock(block), block.within, isText(block));
  }
  return layout.toString();
}
