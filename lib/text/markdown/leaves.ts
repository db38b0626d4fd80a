import type { Container } from "../tree";
import { codeIndent, continues, isDivider, type OpenContainer, openContainer } from "./containers";
import { checkNesting } from "./limits";
import { Line } from "./line";
import { trimSpaces, trimSpacesEnd } from "./normalize-runs";
import { isTableHead } from "./pipe-cells";

export type LeafKind =
  "paragraph" | "heading" | "divider" | "code" | "formula" | "pipes" | "html" | "own";

/** A block whose place is known and whose text is not yet parsed. */
export interface Leaf {
  kind: LeafKind;
  readonly within: readonly Container[];
  /** Where it starts in the source, from 1. */
  readonly line: number;
  readonly lines: string[];
  /** The `#` signs of a heading, or the fence of code or of a formula. */
  sign?: string;
  /** What follows a fence on its line. */
  readonly info?: string;
}

/** What marked Markdown adds to the dialect. */
export interface Extension {
  /** Tells a line that is a leaf of its own, of kind "own". */
  readonly isOwnLine: (content: string, interrupts: boolean) => boolean;
  /** Takes the sign of an item that has marks in or around it. */
  readonly openContainer: (line: Line) => OpenContainer | undefined;
}

/** No block but a paragraph starts with any other character. */
const mayStartBlock = /^[-+*_=#>`~$<|:[\d \t]/;
const headingStart = /^#{1,6}(?=[ \t]|$)/;
const fenceStart = /^(?:`{3,}(?=[^`]*$)|~{3,}|\${2,}(?=[^$]*$))/;
const underline = /^(?:=+|-+)[ \t]*$/;

function headingText(rest: string): string {
  const text = trimSpacesEnd(rest);
  let end = text.length;
  while (text[end - 1] === "#") end--;
  return trimSpaces(/[ \t]/.test(text.charAt(end - 1)) ? text.slice(0, end) : text);
}

/** CommonMark's block structure, read line by line in one pass. */
class Scanner {
  readonly leaves: Leaf[] = [];
  private readonly open: OpenContainer[] = [];
  private leaf?: Leaf;
  private number = 0;
  private fenceIndent = 0;
  private openElements = 0;
  private lastTableEnd?: number;

  constructor(
    private readonly lines: readonly string[],
    private readonly extension?: Extension,
  ) {
    for (const text of lines) {
      this.number++;
      this.read(text);
    }
    this.closeTo(0);
  }

  private read(text: string): void {
    const line = new Line(text);
    let depth = 0;
    for (const each of this.open) {
      if (!continues(each, line, depth + 1 === this.open.length)) break;
      depth++;
    }
    if (depth === this.open.length && this.takeVerbatim(line)) return;

    while (mayStartBlock.test(line.rest)) {
      const interrupts = depth === this.open.length && this.leaf?.kind === "paragraph";
      const opened = this.extension?.openContainer(line) ?? openContainer(line, interrupts);
      if (!opened) break;
      this.closeTo(depth);
      checkNesting((depth = this.open.push(opened)));
    }
    const content = line.content;
    if (!content) this.closeTo(depth);
    else if (line.indent >= codeIndent && this.leaf?.kind !== "paragraph") {
      line.skipIndent(codeIndent);
      this.leaf = this.add(depth, "code", [line.rest]);
    } else if (line.indent >= codeIndent || !this.startBlock(line, depth)) {
      this.takeText(content, depth);
    }
  }

  private takeText(content: string, depth: number): void {
    const isRow = this.leaf?.kind === "pipes" && depth === this.open.length;
    if (isRow || this.leaf?.kind === "paragraph") this.leaf?.lines.push(content);
    else this.leaf = this.add(depth, "paragraph", [content]);
  }

  /** Code, formulas and HTML take their lines as they come. */
  private takeVerbatim(line: Line): boolean {
    const leaf = this.leaf;
    if (leaf?.kind === "html") this.takeHtml(leaf, line.rest);
    else if (leaf?.kind !== "code" && leaf?.kind !== "formula") return false;
    else if (!leaf.sign) {
      if (line.content && line.indent < codeIndent) return false;
      line.skipIndent(codeIndent);
      leaf.lines.push(line.rest);
    } else if (line.indent < codeIndent && closesFence(line.content, leaf.sign)) {
      this.leaf = undefined;
    } else {
      line.skipIndent(this.fenceIndent);
      leaf.lines.push(line.rest);
    }
    return true;
  }

  private takeHtml(leaf: Leaf, text: string): void {
    leaf.lines.push(text);
    for (const [, closes] of text.matchAll(/<(\/?)(?:table|pre)(?=[\s>]|$)/gi)) {
      this.openElements += closes ? -1 : 1;
    }
    if (this.openElements <= 0) this.leaf = undefined;
  }

  private startsHtml(content: string): boolean {
    if (this.extension && content.startsWith("<pre><code")) return true;
    if (!/^<table(?=[\s>]|$)/i.test(content)) return false;
    this.lastTableEnd ??= this.lines.findLastIndex((line) => /<\/table>/i.test(line)) + 1;
    return this.number <= this.lastTableEnd;
  }

  private startBlock(line: Line, depth: number): boolean {
    const { content } = line;
    const inParagraph = this.leaf?.kind === "paragraph";
    if (this.extension?.isOwnLine(content, inParagraph)) {
      this.add(depth, "own", [trimSpacesEnd(content)]);
      return true;
    }
    if (!mayStartBlock.test(content)) return false;
    if (inParagraph && depth === this.open.length && this.recastParagraph(content)) return true;
    const heading = headingStart.exec(content)?.[0];
    const fence = fenceStart.exec(content)?.[0];
    if (heading) this.add(depth, "heading", [headingText(content.slice(heading.length))], heading);
    else if (fence) {
      const kind = fence[0] === "$" ? "formula" : "code";
      this.leaf = this.add(depth, kind, [], fence, trimSpaces(content.slice(fence.length)));
      this.fenceIndent = line.indent;
    } else if (isDivider(content)) this.add(depth, "divider", []);
    else if (this.startsHtml(content)) {
      this.openElements = 0;
      this.takeHtml((this.leaf = this.add(depth, "html", [])), content);
    } else return false;
    return true;
  }

  /** An underline makes a heading of a paragraph, and a row of dashes a table of its last line. */
  private recastParagraph(content: string): boolean {
    const leaf = this.leaf as Leaf;
    if (underline.test(content)) {
      leaf.kind = "heading";
      leaf.sign = content[0] === "=" ? "#" : "##";
      this.leaf = undefined;
      return true;
    }
    if (!isTableHead(leaf.lines[leaf.lines.length - 1], content)) return false;
    if (leaf.lines.length > 1)
      this.leaf = this.add(this.open.length, "pipes", leaf.lines.splice(-1));
    else leaf.kind = "pipes";
    this.leaf?.lines.push(content);
    return true;
  }

  private add(depth: number, kind: LeafKind, lines: string[], sign?: string, info?: string): Leaf {
    this.closeTo(depth);
    const within = this.open.map(({ container }) => container);
    for (const each of this.open) {
      if (each.container.opens) each.container = { ...each.container, opens: false };
    }
    const leaf = { kind, within, line: this.number, lines, sign, info };
    this.leaves.push(leaf);
    return leaf;
  }

  private closeTo(depth: number): void {
    this.leaf = undefined;
    if (depth === this.open.length) return;
    if (this.open[this.open.length - 1].container.opens)
      this.add(this.open.length, "paragraph", []);
    this.open.length = depth;
  }
}

function closesFence(content: string, fence: string): boolean {
  if (!content.startsWith(fence)) return false;
  return trimSpacesEnd(content).replaceAll(fence[0], "") === "";
}

export function scanLeaves(text: string, extension?: Extension): Leaf[] {
  const source = text.startsWith("\ufeff") ? text.slice(1) : text;
  const lines = source.includes("\r") ? source.split(/\r\n?|\n/) : source.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return new Scanner(lines, extension).leaves;
}
