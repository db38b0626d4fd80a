import type { Block, Cell, Change, Container, Heading, Inline, Row, Style } from "../tree";
import { styleTags } from "./escape";
import { withBlocksAsHtml } from "./html-blocks";
import { itemLabel, withLabel } from "./html-lists";
import {
  attributeOf,
  type HtmlElement,
  type HtmlNode,
  isElement,
  nodeText,
  parseHtml,
} from "./html-source";
import { changeOf, codeRuns, formulaOf, isFormula } from "./html-verbatim";
import { type InlineOptions, parseInline } from "./inline";
import { checkNesting } from "./limits";
import { normalizeCode, placed } from "./normalize";
import { type Dress, normalizeName, normalizeParagraph, sameChange } from "./normalize-runs";

const styles = new Map<string, Style>([
  ...Object.entries(styleTags).map(([style, name]): [string, Style] => [name, style as Style]),
  ["b", "strong"],
  ["i", "emphasis"],
]);
/** HTML's own limit on columns. */
const widestSpan = 1000;

function spanOf(cell: HtmlElement, name: string): number {
  return Math.min(parseInt(attributeOf(cell, name) ?? "", 10) || 1, widestSpan);
}

interface Surround {
  readonly options: InlineOptions;
  readonly depth: number;
  /** The change of the row or cell, which the marks inside it only repeat. */
  readonly change?: Change;
}

/** Reads the content of one cell. */
class CellReader {
  readonly blocks: Block[] = [];
  private runs: Inline[] = [];
  private within: Container[] = [];

  constructor(
    nodes: readonly HtmlNode[],
    private readonly surround: Surround,
  ) {
    this.readAll(nodes, {});
    this.endParagraph();
  }

  private readAll(nodes: readonly HtmlNode[], dress: Dress): void {
    for (const node of nodes) {
      if (isElement(node)) this.readElement(node, dress);
      else if ("value" in node) this.readText(node.value, dress);
    }
  }

  private readText(source: string, dress: Dress): void {
    const lines = source.split("\n");
    const trimmed = lines.map((line, at) => {
      const start = at > 0 ? line.replace(/^[ \t]+/, "") : line;
      return at + 1 < lines.length && start.endsWith("  ") ? start.trimEnd() : start;
    });
    trimmed
      .join("\n")
      .split(/\n{2,}/)
      .forEach((text, at) => {
        if (at > 0) this.endParagraph();
        for (const run of parseInline(text, this.surround.options)) {
          this.runs.push({
            ...dress,
            ...run,
            styles: [...(dress.styles ?? []), ...(run.styles ?? [])],
          });
        }
      });
  }

  private readElement(element: HtmlElement, dress: Dress): void {
    const { tagName: name, childNodes } = element;
    const style = styles.get(name);
    const url = attributeOf(element, name === "img" ? "src" : "href");
    const title = attributeOf(element, "title");
    if (style) this.readAll(childNodes, { ...dress, styles: [...(dress.styles ?? []), style] });
    else if (name === "ins" || name === "del") {
      this.readAll(childNodes, { ...dress, change: changeOf(element) });
    } else if (name === "a" && url !== undefined) {
      this.readAll(childNodes, { ...dress, link: { url, title } });
    } else if (name === "a" || name === "span") this.readAll(childNodes, dress);
    else if (name === "code") this.runs.push({ type: "code", text: nodeText(element), ...dress });
    else if (name === "br") this.runs.push({ type: "lineBreak", ...dress });
    else if (name === "img") {
      const alt = attributeOf(element, "alt") ?? "";
      this.runs.push({ type: "image", url: url ?? "", alt, title, ...dress });
    } else if (name === "data") this.runs.push({ type: "paragraphBreak", ...dress });
    else {
      this.endParagraph();
      this.readBlock(element, dress);
    }
  }

  private readBlock(element: HtmlElement, dress: Dress): void {
    const { tagName: name, childNodes } = element;
    const footnote = attributeOf(element, "data-footnote");
    if (name === "table") this.readTable(element);
    else if (name === "hr") this.add({ type: "divider" }, element);
    else if (name === "pre") {
      const code = childNodes.find(isElement);
      const info = code && attributeOf(code, "data-info");
      const runs = normalizeCode(childNodes.flatMap((child) => codeRuns(child)));
      this.add({ type: "codeBlock", ...(info && { info }), runs }, element);
    } else if (isFormula(element)) this.add(formulaOf(element), element);
    else if (name === "ul" || name === "ol") this.readList(element, dress);
    else if (name === "blockquote") this.readInside({ type: "quote", opens: true }, element, dress);
    else if (footnote !== undefined) {
      this.readInside(
        { type: "footnote", name: normalizeName(footnote), opens: true },
        element,
        dress,
      );
    } else {
      this.readAll(childNodes, dress);
      this.endParagraph(element);
    }
  }

  private readList(list: HtmlElement, dress: Dress): void {
    const numberIn = (element: HtmlElement, name: string): number | undefined =>
      /^\d{1,9}$/.test(attributeOf(element, name) ?? "")
        ? Number(attributeOf(element, name))
        : undefined;
    let number = (numberIn(list, "start") ?? 1) - 1;
    for (const item of list.childNodes) {
      if (!isElement(item) || item.tagName !== "li") {
        this.readAll([item], dress);
        continue;
      }
      number = numberIn(item, "value") ?? number + 1;
      const typed = /^\d{1,9}[.)]$/.exec(attributeOf(item, "data-bullet") ?? "")?.[0];
      const label = itemLabel(list, item, number);
      const bullet = list.tagName === "ul" || label ? "-" : (typed ?? `${number}.`);
      this.endParagraph();
      const start = this.blocks.length;
      this.readInside({ type: "item", bullet, opens: true }, item, dress);
      if (!label) continue;
      this.blocks.splice(start, 1, ...withLabel(this.blocks[start], label, this.within.length + 1));
    }
    this.endParagraph();
  }

  private readInside(container: Container, element: HtmlElement, dress: Dress): void {
    this.endParagraph();
    checkNesting(this.surround.depth + this.within.push(container));
    this.readAll(element.childNodes, dress);
    this.endParagraph();
    if (this.within.at(-1)?.opens) this.add({ type: "paragraph", runs: [] });
    this.within.pop();
  }

  private readTable(table: HtmlElement): void {
    const depth = this.surround.depth + this.within.length + 1;
    checkNesting(depth);
    const surround = { ...this.surround, depth, change: changeOf(table) ?? this.surround.change };
    const rows: Row[] = [];
    for (const part of table.childNodes.filter(isElement)) {
      if (part.tagName === "caption") this.readBlock(part, {});
      else if (part.tagName !== "colgroup") {
        for (const row of part.childNodes.filter(isElement)) rows.push(readRow(row, surround));
      }
    }
    this.add({ type: "table", rows }, table);
  }

  private endParagraph(element?: HtmlElement): void {
    const own = element && changeOf(element);
    const runs = normalizeParagraph(withoutChange(this.runs, own ?? this.surround.change));
    const level = Number(/^h([1-6])$/.exec(element?.tagName ?? "")?.[1]) as Heading["level"];
    this.runs = [];
    if (level) this.add({ type: "heading", level, runs }, element);
    else if (
      runs.length > 0 ||
      own ||
      (element?.tagName === "p" && attributeOf(element, "data-opens"))
    ) {
      this.add({ type: "paragraph", runs }, element);
    }
  }

  private add(block: Block, element?: HtmlElement): void {
    const change = element && changeOf(element);
    const opens = element && attributeOf(element, "data-opens");
    const within = this.within.map((each, at) =>
      opens ? { ...each, opens: opens[at] === "1" } : each,
    );
    this.blocks.push(placed(change ? { ...block, change } : block, within));
    this.within = this.within.map((container) => ({ ...container, opens: false }));
  }
}

/** The marks that only repeat the change of the whole are not changes of their own. */
export function withoutChange<Run extends Inline>(
  runs: readonly Run[],
  whole?: Change,
): readonly Run[] {
  if (!whole) return runs;
  return runs.map((run) => (sameChange(run.change, whole) ? { ...run, change: undefined } : run));
}

function readCell(cell: HtmlElement, surround: Surround): Cell {
  const change = changeOf(cell);
  const aligned =
    attributeOf(cell, "align") ?? /text-align:\s*(\w+)/.exec(attributeOf(cell, "style") ?? "")?.[1];
  const align = (["left", "center", "right"] as const).find(
    (each) => each === aligned?.toLowerCase(),
  );
  const [columnSpan, rowSpan] = [spanOf(cell, "colspan"), spanOf(cell, "rowspan")];
  return {
    blocks: new CellReader(cell.childNodes, { ...surround, change: change ?? surround.change })
      .blocks,
    ...(cell.tagName === "th" && { header: true }),
    ...(align && { align }),
    ...(columnSpan > 1 && { columnSpan }),
    ...(rowSpan > 1 && { rowSpan }),
    ...(change && { change }),
  };
}

function readRow(row: HtmlElement, surround: Surround): Row {
  const change = changeOf(row);
  const inside = { ...surround, change: change ?? surround.change };
  const cells = row.childNodes.filter(isElement).map((cell) => readCell(cell, inside));
  return { cells, ...(change && { change }) };
}

/** A table, with its caption and any stray text as paragraphs beside it. */
export function readHtml(source: string, { markedLine, ...shared }: InlineOptions): Block[] {
  const options: InlineOptions = { ...shared, table: "html" };
  const html = withBlocksAsHtml(source, shared.budget);
  return new CellReader(parseHtml(html, markedLine), { options, depth: -1 }).blocks;
}
