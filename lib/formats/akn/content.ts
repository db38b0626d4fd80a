import type { Block, Cell, Container, Inline, Style, Table } from "../../text/tree";
import { mathmlOf, type MathNode } from "../mathml";
import { element, escapeXml } from "../xml";

/** Gives the footnote itself at its first call, and a reference to it at any other. */
export type CallWriter = (name: string) => string;

const styleElements: Record<Style, (xml: string) => string> = {
  strong: (xml) => element("b", {}, xml),
  emphasis: (xml) => element("i", {}, xml),
  underline: (xml) => element("u", {}, xml),
  strike: (xml) => element("inline", { name: "strike" }, xml),
  superscript: (xml) => element("sup", {}, xml),
  subscript: (xml) => element("sub", {}, xml),
};

const mathNamespace = "http://www.w3.org/1998/Math/MathML";

function nodeXml({ name, attributes, text, children }: MathNode): string {
  const content = escapeXml(text) + children.map(nodeXml).join("");
  return element(name, { ...attributes, class: undefined }, content);
}

/** The LaTeX goes with it. One that cannot be typeset is shown as typed. */
function mathXml(latex: string, display: boolean): string {
  const typed = escapeXml(latex);
  const set = mathmlOf(latex, display)?.children.map(nodeXml).join("");
  const semantics =
    element("mrow", {}, set ?? element("mtext", {}, typed)) +
    element("annotation", { encoding: "application/x-tex" }, typed);
  const attributes = { xmlns: mathNamespace, display: display && "block" };
  return element("foreign", {}, element("math", attributes, element("semantics", {}, semantics)));
}

/** The schema demands a well-formed address, so any other is escaped whole. */
function addressOf(url: string): string {
  const escaped = (part: string): string =>
    [...Buffer.from(part)].map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");
  const tidy = url.replace(/[^\w!#$%&'()*+,./:;=?@~-]+|%(?![\da-f]{2})|(?<=#.*)#/giu, escaped);
  const isWellFormed =
    /^(?:https?:\/\/[\w.-]+(?::\d{1,5})?(?:[/?#]|$)|mailto:\w|data:\w|(?!\/\/)[^:]*$)/i;
  return isWellFormed.test(tidy) ? tidy : url.replace(/[^\w.~-]+/gu, escaped);
}

function contentOf(run: Inline, call: CallWriter): string {
  switch (run.type) {
    case "text":
      return escapeXml(run.text);
    case "code":
      return element("inline", { name: "code" }, escapeXml(run.text));
    case "math":
      return element("subFlow", { name: "formula" }, mathXml(run.latex, false));
    case "image":
      return element("img", { src: addressOf(run.url), alt: run.alt, title: run.title });
    case "lineBreak":
    case "paragraphBreak":
      return element("br");
    case "footnoteCall":
      return call(run.name);
    case "omission":
      return element("omissis", {}, "[…]");
  }
}

export function runsAsAkomaNtoso(runs: readonly Inline[], call: CallWriter): string {
  const runXml = (run: Inline): string => {
    let xml = contentOf(run, call);
    if (run.type === "footnoteCall") return xml;
    for (const style of run.styles ?? []) xml = styleElements[style](xml);
    const { link } = run;
    return link ? element("a", { href: addressOf(link.url), title: link.title }, xml) : xml;
  };
  return runs.map(runXml).join("");
}

/** The dashes and numbers with which a block opens its items. */
export function bulletsOf(within: readonly Container[] = []): string[] {
  return within.flatMap((container) =>
    container.type === "item" && container.opens ? container.bullet.replace(/^[-*+]$/, "–") : [],
  );
}

/** In a cell or a footnote, where there are no provisions, an item keeps its sign and its depth. */
export function flowXml(block: Block, call: CallWriter, ids: Ids = {}): string {
  const bullets = bulletsOf(block.within).join(" ");
  const depth = block.within?.filter(({ type }) => type !== "footnote").length;
  const attributes = { ...ids, class: depth ? `depth-${depth}` : undefined };
  const sign = bullets && `${element("inline", { name: "num" }, escapeXml(bullets))} `;
  if (block.type === "paragraph")
    return element("p", attributes, sign + runsAsAkomaNtoso(block.runs, call));
  const content = (sign && element("p", {}, sign)) + blockXml(block, call);
  return element("blockContainer", attributes, content);
}

export interface Ids {
  readonly eId?: string;
  readonly wId?: string;
}

function tableXml({ rows }: Table, call: CallWriter): string {
  const cellXml = ({ header, align, columnSpan, rowSpan, blocks }: Cell): string =>
    element(
      header ? "th" : "td",
      { colspan: columnSpan, rowspan: rowSpan, style: align && `text-align: ${align}` },
      blocks.map((block) => flowXml(block, call)).join(""),
    );
  const lines = rows.map(({ cells }) => element("tr", {}, cells.map(cellXml).join("") || "<td/>"));
  // The schema demands a row in each table, and a cell in each row.
  return element("table", {}, lines.join("\n") || "<tr><td/></tr>");
}

export function blockXml(block: Block, call: CallWriter): string {
  switch (block.type) {
    case "paragraph":
      return element("p", {}, runsAsAkomaNtoso(block.runs, call));
    case "heading":
      return element("block", { name: "heading" }, runsAsAkomaNtoso(block.runs, call));
    case "codeBlock":
      return element(
        "block",
        { name: "code", "xml:space": "preserve" },
        runsAsAkomaNtoso(block.runs, call),
      );
    case "formula":
      return mathXml(block.latex, true);
    case "divider":
      return element("block", { name: "divider" });
    case "table":
      return tableXml(block, call);
  }
}
