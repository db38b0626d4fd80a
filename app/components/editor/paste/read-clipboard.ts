import { parse } from "parse5";
import { type HtmlElement, type HtmlNode, isElement } from "@/lib/text/markdown/html-source";
import { alphabets } from "@/lib/text/renumber/steps";
import { withoutSymbolFont } from "@/lib/text/symbol-font";
import type { Block, Cell, Container, Heading, Inline, Row } from "@/lib/text/tree";
import { isEmbedded } from "../view/images";
import { Lines } from "./lines";
import {
  attribute,
  type Declarations,
  isInsertion,
  lookInside,
  type PastedLook,
  pastedWords,
  StyleSheet,
} from "./look";

export interface Pasted {
  readonly blocks: readonly Block[];
  /** The blocks of each footnote, by the sign of its call. */
  readonly notes: ReadonlyMap<string, readonly Block[]>;
  /** Pictures and equations that the clipboard only points to. Each leaves an image with no address. */
  readonly missingImages: number;
  readonly hadChanges: boolean;
}

const unprinted = /^(?:script|title|xml|template|noscript|svg|object|iframe|select|v:.*)$/;
const paragraphs =
  /^(?:p|div|h[1-6]|li|ul|ol|blockquote|dd|dt|dl|section|article|header|footer|address|center|figure|figcaption|caption)$/;
/** Word brackets with comments what it writes only for other programs' sake. */
const filler = /^\[if !?support(?:Annotations|MisalignedColumns|LineBreakNewLine|NestedAnchors)\]/;
const noteCall = /#_?((?:ftn|edn|sdfootnote|sdendnote)\d+)(?:sym)?$/;
const noteSign = /#(?:_(?:ftn|edn)ref\d+|sd(?:foot|end)note\d+anc)$/;
const noteBody = /^(?:ftn|edn|sdfootnote|sdendnote)\d+$/;

/** Deeper markup than any word processor writes is read for its words alone. */
const maxDepth = 200;

function printedChildren({ childNodes }: { childNodes: HtmlNode[] }): HtmlNode[] {
  let skips = false;
  return childNodes.filter((node) => {
    if (!("data" in node)) return !skips;
    skips = filler.test(node.data) || (skips && !node.data.startsWith("[endif]"));
    return false;
  });
}

function elementsIn(parent: HtmlElement, tags: RegExp): HtmlElement[] {
  return printedChildren(parent)
    .filter(isElement)
    .filter((child) => tags.test(child.tagName));
}

function isDeletion(element: HtmlElement, declarations: Declarations): boolean {
  return (
    element.tagName === "del" ||
    attribute(element, "class") === "msoDel" ||
    declarations.has("mso-table-deleted")
  );
}

function isHidden(element: HtmlElement, declarations: Declarations): boolean {
  return (
    unprinted.test(element.tagName) ||
    declarations.get("display") === "none" ||
    declarations.get("mso-hide") === "all" ||
    declarations.get("mso-element") === "comment-list" ||
    attribute(element, "class") === "MsoCommentReference"
  );
}

/** The label that a browser would print for an item of a numbered list. */
function labelFor(type: string, number: number): string | undefined {
  const sign = { a: alphabets.latin, i: alphabets.roman }[type.toLowerCase()]?.[number - 1];
  return sign && `${type === type.toLowerCase() ? sign : sign.toUpperCase()})`;
}

class Reader {
  readonly notes = new Map<string, Block[]>();
  missingImages = 0;
  hadChanges = false;
  private readonly sheet = new StyleSheet();
  private readonly signs = new Map<string, string>();
  private lines = new Lines();
  private depth = 0;

  blocksIn(parent: { childNodes: HtmlNode[] }, look: PastedLook): Block[] {
    const outer = this.lines;
    const lines = (this.lines = new Lines());
    this.children(parent, look);
    lines.flush();
    this.lines = outer;
    return lines.blocks;
  }

  private children(parent: { childNodes: HtmlNode[] }, look: PastedLook): void {
    for (const node of printedChildren(parent)) {
      if (isElement(node)) this.element(node, look);
      else this.text(pastedWords(node), look);
    }
  }

  private add(run: Inline, { styles, link }: PastedLook): void {
    this.lines.add({ ...run, styles, link });
  }

  private text(words: string, look: PastedLook): void {
    const spaced = words.replace(/[\r\n]+/g, " ").replaceAll("\u00ad", "");
    const text = withoutSymbolFont(spaced, look.font);
    this.add({ type: look.isCode ? "code" : "text", text }, look);
  }

  private isPrinted(element: HtmlElement, declarations: Declarations): boolean {
    const deleted = isDeletion(element, declarations);
    this.hadChanges ||= deleted || isInsertion(element);
    return !deleted && !isHidden(element, declarations);
  }

  private element(element: HtmlElement, outer: PastedLook): void {
    if (element.tagName === "style") return this.sheet.add(pastedWords(element));
    const declarations = this.sheet.declarationsOf(element);
    if (!this.isPrinted(element, declarations)) return;
    if (this.depth > maxDepth) return this.text(pastedWords(element), outer);
    const look = lookInside(element, declarations, outer);
    this.depth++;
    if (!this.special(element, declarations, look)) {
      if (paragraphs.test(element.tagName)) this.paragraph(element, declarations, look);
      else this.children(element, look);
    }
    this.depth--;
  }

  /** Reads an element that is more than its words. False for any other. */
  private special(element: HtmlElement, declarations: Declarations, look: PastedLook): boolean {
    const { tagName } = element;
    const href = attribute(element, "href");
    const id = attribute(element, "id");
    const called = noteCall.exec(href)?.[1];
    if (called) {
      const name = this.signOf(element, look);
      this.signs.set(called, name);
      this.notes.set(name, []);
      this.lines.add({ type: "footnoteCall", name });
    } else if (noteBody.test(id)) {
      const sign = this.signs.get(id);
      if (sign) this.notes.set(sign, this.blocksIn(element, look));
    } else if (/^(?:foot|end)note-list$/.test(declarations.get("mso-element") ?? "")) {
      for (const note of elementsIn(element, /^div$/)) this.element(note, look);
    } else if (declarations.has("mso-tab-count")) this.text("\t", look);
    else if (declarations.has("mso-spacerun"))
      this.text(pastedWords(element).replace(/\s+/g, " "), look);
    else if (declarations.get("mso-list") === "ignore") this.listLabel(element, look);
    else if (tagName === "br") {
      if (!declarations.has("page-break-before")) this.add({ type: "lineBreak" }, look);
    } else if (tagName === "img") this.image(element, look);
    else if (tagName === "math") this.formula(element, look);
    else if (attribute(element, "data-omission")) this.add({ type: "omission" }, look);
    else if (tagName === "hr") this.lines.addBlock({ type: "divider" });
    else if (tagName === "pre") {
      this.lines.addBlock({
        type: "codeBlock",
        runs: [{ type: "text", text: pastedWords(element) }],
      });
    } else if (tagName === "table") this.table(element, look);
    else if (tagName === "ul" || tagName === "ol") this.list(element, look);
    else return noteSign.test(href);
    return true;
  }

  /** Two notes may be printed with one sign, as when Word starts again on each page. */
  private signOf(call: HtmlElement, look: PastedLook): string {
    const [block] = this.blocksIn(call, look);
    const words =
      block && "runs" in block ? block.runs.map((run) => ("text" in run ? run.text : "")) : [];
    let sign = words.join("").replace(/[\s[\]]/g, "") || "*";
    while (this.notes.has(sign)) sign += "*";
    return sign;
  }

  /** A number or letter stays as typed text. A bullet, in whatever font, becomes a dash. */
  private listLabel(element: HtmlElement, look: PastedLook): void {
    const label = pastedWords(element).replace(/\s+/g, " ").trim();
    const isBullet = /^(?:[^\p{L}\p{N}]|[ovnqlüØ])$/u.test(label);
    this.text(isBullet ? "–\t" : `${label} `, isBullet ? { styles: [] } : look);
  }

  private image(element: HtmlElement, look: PastedLook): void {
    const source = attribute(element, "src").replace(/\s/g, "");
    if (!isEmbedded(source)) this.missingImages++;
    const url = isEmbedded(source) ? source : "";
    this.add({ type: "image", url, alt: attribute(element, "alt") }, look);
  }

  /** Its letters alone would say something else: a fraction would become a product. */
  private formula(element: HtmlElement, look: PastedLook): void {
    const [annotation] = elementsIn(element, /^semantics$/)
      .flatMap((semantics) => elementsIn(semantics, /^annotation$/))
      .filter((each) => attribute(each, "encoding") === "application/x-tex");
    const latex = attribute(element, "data-latex") || (annotation && pastedWords(annotation));
    if (!latex) {
      this.missingImages++;
      this.add({ type: "image", url: "", alt: pastedWords(element) }, look);
    } else if (attribute(element, "display") !== "block") this.add({ type: "math", latex }, look);
    else this.lines.addBlock({ type: "formula", latex });
  }

  private paragraph(element: HtmlElement, declarations: Declarations, look: PastedLook): void {
    const { lines } = this;
    lines.flush();
    const level = /^h(\d)$/.exec(element.tagName)?.[1];
    const named = `${declarations.get("mso-list")} ${attribute(element, "class")}`;
    const depth = Number(/(?:level|enumlev)(\d)/.exec(named)?.[1] ?? 1);
    const outerLevel = lines.level;
    if (level) lines.level = Number(level) as Heading["level"];
    const read = (): void => {
      this.children(element, look);
      lines.flush(depth);
    };
    if (element.tagName === "blockquote") this.nested({ type: "quote", opens: true }, read);
    else read();
    lines.level = outerLevel;
  }

  private nested(container: Container, read: () => void): void {
    const { lines } = this;
    const depth = lines.within.length;
    if (depth < 9) lines.within = [...lines.within, container];
    read();
    lines.flush();
    lines.within = lines.within.slice(0, depth);
  }

  private list(element: HtmlElement, look: PastedLook): void {
    this.lines.flush();
    let number = parseInt(attribute(element, "start")) || 1;
    for (const child of printedChildren(element)) {
      if (!isElement(child) || child.tagName !== "li") {
        this.children({ childNodes: [child] }, look);
        continue;
      }
      number = Math.abs(parseInt(attribute(child, "value")) || number);
      const label = labelFor(attribute(element, "type"), number);
      const bullet = element.tagName === "ol" ? `${number++}.` : "-";
      const read = (): void => this.element(child, look);
      if (label && bullet !== "-") {
        this.lines.label = label;
        read();
      } else this.nested({ type: "item", bullet, opens: true }, read);
    }
  }

  private table(element: HtmlElement, look: PastedLook): void {
    for (const caption of elementsIn(element, /^caption$/)) this.element(caption, look);
    const rows = elementsIn(element, /^t(?:head|body|foot)$/).flatMap((part) =>
      elementsIn(part, /^tr$/)
        .filter((row) => this.isPrinted(row, this.sheet.declarationsOf(row)))
        .map((row): Row => {
          const cells = elementsIn(row, /^t[dh]$/);
          return { cells: cells.map((cell) => this.cell(cell, part.tagName === "thead", look)) };
        }),
    );
    if (rows.some((row) => row.cells.length > 0)) this.lines.addBlock({ type: "table", rows });
  }

  private cell(element: HtmlElement, inHead: boolean, look: PastedLook): Cell {
    const span = (name: string): number => Math.min(parseInt(attribute(element, name)) || 1, 200);
    const aligns = [...elementsIn(element, /^p$/).slice(0, 1), element].map(
      (each) => this.sheet.declarationsOf(each).get("text-align") ?? attribute(each, "align"),
    );
    const align = aligns.find((value) => value === "center" || value === "right");
    return {
      blocks: this.blocksIn(element, lookInside(element, this.sheet.declarationsOf(element), look)),
      header: inHead || element.tagName === "th",
      align,
      columnSpan: Math.max(span("colspan"), 1),
      rowSpan: Math.max(span("rowspan"), 1),
    };
  }
}

/** Reads the HTML that Word, LibreOffice or a browser puts on the clipboard. It loads nothing. */
export function readClipboard(html: string): Pasted {
  const reader = new Reader();
  // Some systems leave the clipboard's own header before the page.
  const page = parse(html.replace(/^Version:[^<]*/, ""));
  const blocks = reader.blocksIn(page, { styles: [] });
  const { notes, missingImages, hadChanges } = reader;
  return { blocks, notes, missingImages, hadChanges };
}
