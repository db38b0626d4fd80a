import type {
  Block,
  Cell,
  Change,
  Formula,
  Heading,
  Inline,
  Paragraph,
  Table,
} from "../../text/tree";
import { signsOf, splitLabel } from "../hanging-label";
import { htmlElement } from "./escape";
import { changedMathHtml, mathHtml } from "./math";
import { markedHtml, runsHtml } from "./runs";
import { type HtmlSetting, shows } from "./setting";

const deepestIndent = 6;

type Handlers = {
  [Type in Block["type"]]: (
    block: Block & { type: Type },
    setting: HtmlSetting,
    whole?: Change,
  ) => string;
};

function signRuns({ within, formerWithin = within }: Block): Inline[] {
  const [former, text] = [signsOf(formerWithin), signsOf(within)];
  if (former === text) return [{ type: "text", text }];
  return [
    { type: "text", text: former, change: { kind: "delete" } },
    { type: "text", text, change: { kind: "insert" } },
  ];
}

function labelled(
  block: Paragraph | Heading,
  name: string,
  setting: HtmlSetting,
  whole?: Change,
): string {
  const isNote = block.within?.some(({ type }) => type === "footnote");
  const { kind, label, rest } = isNote ? { label: [], rest: block.runs } : splitLabel(block);
  // A lettered item is known by its letter, whatever list holds it.
  const signs = label.length > 0 && signsOf(block.within) === "–" ? [] : signRuns(block);
  const hanging = [signs, label].map((runs) => runsHtml(runs, setting, whole)).filter(Boolean);
  const words = runsHtml(rest, setting, whole);
  if (hanging.length === 0)
    return htmlElement(name, { class: kind === "attachment" && kind }, words);
  const inMargin = isNote ? block.within?.length === 1 : kind === "number" && !block.within;
  const place = inMargin
    ? "numbered"
    : block.within?.some(({ type }) => type === "item")
      ? "item"
      : "item lettered";
  return htmlElement(
    name,
    { class: place },
    `<span class="label">${hanging.join(" ")}</span> ${words}`,
  );
}

function formulaHtml(
  { latex, formerLatex }: Formula,
  setting: HtmlSetting,
  whole?: Change,
): string {
  const line = (html: string, change?: Change, terms?: boolean): string =>
    shows(setting, change)
      ? htmlElement(
          "div",
          { class: "formula", dir: "ltr", tabindex: "0" },
          markedHtml(html, change, setting, terms),
        )
      : "";
  if (formerLatex === undefined) return line(mathHtml(latex, true), whole);
  const { before, after, terms } = changedMathHtml(formerLatex, latex, true);
  return line(before, { kind: "delete" }, terms) + line(after, { kind: "insert" }, terms);
}

function cellHtml(cell: Cell, setting: HtmlSetting, whole?: Change): string {
  const change = cell.change ?? whole;
  const shape = (setting.side === "before" && cell.formerShape) || cell;
  const attributes = {
    class: [shape.align, !setting.clean && change?.kind].filter(Boolean).join(" "),
    colspan: shape.columnSpan,
    rowspan: shape.rowSpan,
  };
  const content = cell.blocks.map((block) => blockHtml(block, setting, change)).join("");
  return htmlElement(shape.header && content ? "th" : "td", attributes, content);
}

function tableHtml(table: Table, setting: HtmlSetting, whole?: Change): string {
  const rows = table.rows
    .filter((row) => shows(setting, row.change))
    .map((row) => {
      const cells = row.cells.filter((cell) => shows(setting, cell.change));
      return htmlElement(
        "tr",
        {},
        cells.map((cell) => cellHtml(cell, setting, row.change ?? whole)).join(""),
      );
    });
  // It can scroll sideways, so the keyboard must be able to reach it.
  return htmlElement(
    "div",
    { class: "table", tabindex: "0" },
    htmlElement("table", {}, rows.join("")),
  );
}

const handlers: Handlers = {
  paragraph: (block, setting, whole) => labelled(block, "p", setting, whole),
  heading: (block, setting, whole) => {
    const level = Math.min((setting.headingLevel ?? 1) + Math.max(block.level - 1, 1), 6);
    return labelled(block, `h${level}`, setting, whole);
  },
  formula: formulaHtml,
  codeBlock: (block, setting, whole) =>
    htmlElement("pre", {}, runsHtml(block.runs, setting, whole)),
  divider: (_block, setting, whole) => markedHtml("<hr>", whole, setting),
  table: tableHtml,
};

/** `inherited` is the change of the row or cell that holds the block. */
export function blockHtml(block: Block, setting: HtmlSetting, inherited?: Change): string {
  if (!shows(setting, block.change)) return "";
  const handler = handlers[block.type] as (
    block: Block,
    setting: HtmlSetting,
    whole?: Change,
  ) => string;
  let html = handler(block, setting, block.change ?? inherited);
  const { within = [] } = block;
  if (within.length === 0) return html;
  const signs =
    block.type === "paragraph" || block.type === "heading"
      ? ""
      : runsHtml(signRuns(block), setting);
  if (signs) html = `<p class="item"><span class="label">${signs}</span></p>${html}`;
  const depth = Math.min(within.filter(({ type }) => type === "item").length, deepestIndent);
  const kinds = new Set(within.map(({ type }) => `in-${type}`));
  return htmlElement("div", { class: [...kinds, `depth-${depth}`].join(" ") }, html);
}

export function blocksHtml(blocks: readonly Block[], setting: HtmlSetting): string {
  return blocks.map((block) => blockHtml(block, setting)).join("");
}
