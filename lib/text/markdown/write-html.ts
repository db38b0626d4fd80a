import type { Block, Cell, Change, CodeBlock, Container, Row, Table } from "../tree";
import { changeTags, escapeInHtml } from "./escape";
import { continuedDepth, following, isEmptyParagraph } from "./normalize";
import { writeRuns } from "./write-runs";

function attribute(name: string, value: string | number | undefined): string {
  return value === undefined ? "" : ` ${name}="${escapeInHtml(String(value))}"`;
}

export function changeAttributes(change?: Change): string {
  return attribute("data-change", change?.kind) + attribute("data-move", change?.move);
}

function marked(text: string, change?: Change): string {
  return change ? changeTags(change).join(text) : text;
}

/** On one line, since a blank line ends HTML in Markdown. */
function verbatim(text: string): string {
  return escapeInHtml(text).replaceAll("\n", "&#10;");
}

export function writeHtmlCode(block: CodeBlock, escape: (text: string) => string): string {
  const code = block.runs.map(({ text, change }) => marked(escape(text), change)).join("");
  return `<pre><code${attribute("data-info", block.info)}>${code}</code></pre>`;
}

export function writeHtmlBlock(block: Block, attributes: string, around?: Change): string {
  const whole = block.change ?? around;
  switch (block.type) {
    case "paragraph":
      return `<p${attributes}>${writeRuns(block.runs, "html", whole)}</p>`;
    case "heading":
      return `<h${block.level}${attributes}>${writeRuns(block.runs, "html", whole)}</h${block.level}>`;
    case "formula": {
      const formula = (latex: string, change?: Change): string =>
        marked(`$$${verbatim(latex)}$$`, change);
      const content =
        block.formerLatex === undefined
          ? formula(block.latex, whole)
          : formula(block.formerLatex, { kind: "delete" }) +
            formula(block.latex, { kind: "insert" });
      return `<div class="formula"${attributes}>${content}</div>`;
    }
    case "codeBlock":
      return `<pre${attributes}${writeHtmlCode(block, verbatim).slice("<pre".length)}`;
    case "divider":
      return `<hr${attributes}>`;
    case "table":
      return writeHtmlTable(block, attributes, around);
  }
}

export function containerTags(container: Container): [string, string] {
  if (container.type === "quote") return ["<blockquote>", "</blockquote>"];
  if (container.type === "footnote") {
    return [`<div${attribute("data-footnote", container.name)}>`, "</div>"];
  }
  if (container.bullet === "-") return ["<ul><li>", "</li></ul>"];
  const number = parseInt(container.bullet, 10);
  const typed = container.bullet === `${number}.` ? undefined : container.bullet;
  return [`<ol><li value="${number}"${attribute("data-bullet", typed)}>`, "</li></ol>"];
}

function writeBlocks(blocks: readonly Block[], around?: Change): string {
  const [only] = blocks;
  if (blocks.length === 1 && only.type === "paragraph" && !only.within && !only.change) {
    if (!isEmptyParagraph(only)) return writeRuns(only.runs, "html", around);
  }
  let html = "";
  let open: readonly Container[] = [];
  const closeTo = (depth: number): void => {
    for (const container of open.slice(depth).reverse()) html += containerTags(container)[1];
  };
  for (const block of blocks) {
    const within = block.within ?? [];
    const depth = continuedDepth(within, open);
    closeTo(depth);
    open = following(within, open);
    for (const container of within.slice(depth)) html += containerTags(container)[0];
    // In a redline, a block may go on with a container that the block before it is not in.
    const isShown = open.every((container, at) => container === within[at]);
    const opens = isShown ? undefined : within.map(({ opens }) => Number(opens)).join("");
    html += writeHtmlBlock(
      block,
      changeAttributes(block.change) + attribute("data-opens", opens),
      around,
    );
  }
  closeTo(0);
  return html.replace(/<\/(ul|ol)><\1>/g, "");
}

function writeCell(cell: Cell, around?: Change): string {
  const name = cell.header ? "th" : "td";
  const attributes =
    attribute("colspan", cell.columnSpan) +
    attribute("rowspan", cell.rowSpan) +
    attribute("align", cell.align) +
    changeAttributes(cell.change);
  return `<${name}${attributes}>${writeBlocks(cell.blocks, cell.change ?? around)}</${name}>\n`;
}

function writeRow({ cells, change }: Row, around?: Change): string {
  const content = cells.map((cell) => writeCell(cell, change ?? around)).join("");
  return `<tr${changeAttributes(change)}>\n${content}</tr>\n`;
}

export function writeHtmlTable(table: Table, attributes = "", around?: Change): string {
  const rows = table.rows.map((row) => writeRow(row, table.change ?? around));
  return `<table${attributes}>\n${rows.join("")}</table>`;
}
