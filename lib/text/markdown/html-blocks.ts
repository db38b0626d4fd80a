import type { Container } from "../tree";
import type { ParsingBudget } from "./budget";
import { readLeaves } from "./chunks";
import type { Leaf } from "./leaves";
import { continuedDepth } from "./normalize";
import { containerTags, writeHtmlBlock } from "./write-html";

const blockNames = "table|caption|thead|tbody|tfoot|tr|td|th|p|ul|ol|li|div|blockquote|h[1-6]|hr";
const verbatim = String.raw`<(?:pre|div class="formula")[\s>][^]*?(?:<\/(?:pre|div)>|$)`;
const blockTag = new RegExp(String.raw`(${verbatim}|<\/?(?:${blockNames})(?:\s[^<>]*)?>)`, "i");

function htmlOf(leaf: Leaf): string {
  if (leaf.kind === "verbatim") return writeHtmlBlock(leaf.block, "");
  if (leaf.kind === "heading") return `<h${leaf.level}>${leaf.source}</h${leaf.level}>`;
  if (leaf.kind !== "pipes") return `\n\n${leaf.source}\n\n`;
  const rows = leaf.rows.map((row, at) =>
    row.map((cell, column) => `<${at ? "td" : "th"} align="${leaf.aligns[column] ?? ""}">${cell}`),
  );
  return `<table>${rows.map((cells) => `<tr>${cells.join("")}`).join("")}</table>`;
}

function convert(text: string, budget?: ParsingBudget): string {
  const blank = /\n[ \t]*\n(?=([ \t]*)\S)/.exec(text);
  if (!blank) return text;
  // A cell's text is often indented as its tags are, which does not make it code.
  const indent = new RegExp(`^[ \\t]{0,${blank[1].length}}`, "gm");
  const leaves = readLeaves(text.slice(blank.index).replace(indent, ""), budget);
  if (leaves.every(({ kind, within }) => kind === "paragraph" && within.length === 0)) return text;
  let open: readonly Container[] = [];
  const enter = (within: readonly Container[]): string => {
    const depth = continuedDepth(within, open);
    const closing = open.slice(depth).map((each) => containerTags(each)[1]);
    const opening = within.slice(depth).map((each) => containerTags(each)[0]);
    open = within;
    return closing.reverse().concat(opening).join("");
  };
  const html = leaves.map((leaf) => enter(leaf.within) + htmlOf(leaf)).join("");
  return text.slice(0, blank.index) + html + enter([]);
}

/** In CommonMark, what follows a blank line in HTML is Markdown again. Its words are left unread. */
export function withBlocksAsHtml(source: string, budget?: ParsingBudget): string {
  if (!/\n[ \t]*\n/.test(source)) return source;
  const parts = source.split(blockTag);
  return parts.map((part, at) => (at % 2 ? part : convert(part, budget))).join("");
}
