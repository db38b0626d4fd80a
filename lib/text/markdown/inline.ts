import { matchAt } from "../match-at";
import { decodeString } from "./decode-string";
import { Refusal } from "../../messages/refusal";
import { runText } from "../plain";
import type { Change, Inline, Link, Style } from "../tree";
import { footnoteSign } from "./containers";
import { type Delimiter, delimiterOf, pairEmphasis } from "./emphasis";
import { decodeEntities, omissionSign, paragraphBreakSign, styleTags } from "./escape";
import { checkNesting } from "./limits";
import { type Definitions, resourceAt } from "./links";
import { trimSpacesEnd } from "./normalize-runs";
import { pair, runsOfTokens, type Token } from "./tokens";

export interface InlineOptions {
  readonly definitions?: Definitions;
  /** In marked Markdown, where `<ins>` and `<del>` are changes: the line to name in a refusal. */
  readonly markedLine?: number;
  /** The kind of table around the text, which has its own way to escape code and formulas. */
  readonly table?: "pipes" | "html";
}

interface Bracket {
  readonly token: number;
  readonly start: number;
  readonly delimiters: number;
  readonly isImage: boolean;
  /** How deep the images inside it are nested. */
  images: number;
}

const special = /[\\`$*_~<&[\]\n¶]/g;
const footnoteCall = new RegExp(footnoteSign, "y");
const entity = /&#?\w{1,31};/y;
const tag = /<(\/?)([a-z]{1,6})(?:\s+data-move=(?:"([^"<>]*)"|'([^'<>]*)'))?\s*\/?>/iy;
const autolink = /<([a-z][a-z\d+.-]{1,31}:[^\0- <>]*)>/iy;
const mailLink = /<([\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d][a-z\d-]*(?:\.[a-z\d][a-z\d-]*)*)>/iy;
const tagStyles = new Map(Object.entries(styleTags).map(([style, name]) => [name, style as Style]));

class InlineReader {
  private readonly tokens: Token[] = [];
  private readonly delimiters: Delimiter[] = [];
  private readonly brackets: Bracket[] = [];
  private readonly marks: { readonly token: Token; readonly change: Change }[] = [];
  private openTags?: Map<string, Token[]>;
  /** Where each run of backticks or dollar signs stands for the last time. */
  private lastFences?: Map<string, number>;
  /** Links do not nest: a bracket before this point opens none. */
  private lastLinkStart = 0;
  private at = 0;

  constructor(
    private readonly source: string,
    private readonly options: InlineOptions,
  ) {}

  read(): Inline[] {
    const { source } = this;
    for (let match; (match = matchAt(special, source, this.at));) {
      const before = source.slice(this.at, match.index);
      const text = match[0] === "\n" ? trimSpacesEnd(before) : before;
      if (text) this.tokens.push({ text });
      this.at = match.index;
      if (match[0] === "\n") this.readLineEnd(before.endsWith("  "));
      else if (!this.readSign(match[0])) this.take(1, { text: match[0] });
    }
    this.tokens.push({ text: source.slice(this.at) });
    if (this.marks.length > 0) this.refuseMark(this.marks[0].token.text);
    pairEmphasis(this.delimiters);
    return runsOfTokens(this.tokens);
  }

  private take(length: number, token: Token): true {
    this.tokens.push(token);
    this.at += length;
    return true;
  }

  private takeRun(length: number, run: Inline): true {
    return this.take(length, { text: "", run });
  }

  private readLineEnd(isHard: boolean): void {
    if (isHard) this.takeRun(1, { type: "lineBreak" });
    else this.take(1, { text: " " });
  }

  private readSign(sign: string): boolean {
    switch (sign) {
      case "\\":
        return this.readEscape();
      case "&": {
        const text = matchAt(entity, this.source, this.at)?.[0];
        return text !== undefined && this.take(text.length, { text: decodeString(text) });
      }
      case "`":
      case "$":
        return this.readFenced();
      case "<":
        return this.readTag() || this.readAutolink();
      case "[":
        return this.readOpeningBracket();
      case "]":
        return this.readClosingBracket();
      case "¶":
        if (!this.marks.length || !this.source.startsWith(paragraphBreakSign, this.at))
          return false;
        return this.takeRun(paragraphBreakSign.length, { type: "paragraphBreak" });
      default:
        return this.readDelimiter();
    }
  }

  private readEscape(): boolean {
    const next = this.source.charAt(this.at + 1);
    if (next === "\n") return this.takeRun(2, { type: "lineBreak" });
    return /[!-/:-@[-`{-~]/.test(next) && this.take(2, { text: next });
  }

  private repeatedAt(start: number): string {
    let end = start;
    while (this.source[end] === this.source[start]) end++;
    return this.source.slice(start, end);
  }

  private readDelimiter(): true {
    const token = { text: this.repeatedAt(this.at) };
    const { length } = token.text;
    if (token.text[0] !== "~" || length === 2) {
      const [before, after] = [this.source[this.at - 1], this.source[this.at + length]];
      this.delimiters.push(delimiterOf(token, before, after));
    }
    return this.take(length, token);
  }

  private readFenced(): true {
    const { source } = this;
    const fence = this.repeatedAt(this.at);
    this.lastFences ??= new Map(
      Array.from(source.matchAll(/`+|\$+/g), (run) => [run[0], run.index]),
    );
    const start = this.at + fence.length;
    if ((this.lastFences.get(fence) ?? 0) < start) return this.take(fence.length, { text: fence });
    let end = source.indexOf(fence, start);
    for (let found; (found = this.repeatedAt(end)) !== fence;) {
      end = source.indexOf(fence, end + found.length);
    }
    let text = source.slice(start, end).replaceAll("\n", " ");
    if (text[0] === " " && text.endsWith(" ") && /[^ ]/.test(text)) text = text.slice(1, -1);
    if (this.options.table === "html") text = decodeEntities(text);
    const length = end + fence.length - this.at;
    if (fence[0] === "$") return this.takeRun(length, { type: "math", latex: text });
    if (this.options.table === "pipes") text = text.replaceAll("\\|", "|");
    return this.takeRun(length, { type: "code", text });
  }

  private readTag(): boolean {
    const match = matchAt(tag, this.source, this.at);
    if (!match) return false;
    const [text, closes] = match;
    const name = match[2].toLowerCase();
    if (name === "br") return this.takeRun(text.length, { type: "lineBreak" });
    if (this.options.markedLine !== undefined && (name === "ins" || name === "del")) {
      const move = decodeEntities(match[3] ?? match[4] ?? "");
      const kind = name === "ins" ? "insert" : "delete";
      return this.readMark(text, Boolean(closes), { kind, ...(move && { move }) });
    }
    const style = tagStyles.get(name);
    if (!style) return false;
    const token = { text };
    const open = (this.openTags ??= new Map<string, Token[]>()).get(name) ?? [];
    this.openTags.set(name, open);
    const opener = closes ? open.pop() : undefined;
    if (!closes) open.push(token);
    if (opener) {
      pair(opener, token, { style });
      opener.text = token.text = "";
    }
    return this.take(text.length, token);
  }

  private readMark(text: string, closes: boolean, change: Change): true {
    const token = { text };
    if (closes) {
      const opener = this.marks.pop();
      if (opener?.change.kind !== change.kind) this.refuseMark(opener?.token.text ?? text);
      pair(opener.token, token, { change: opener.change });
      opener.token.text = token.text = "";
    } else this.marks.push({ token, change });
    return this.take(text.length, token);
  }

  private refuseMark(mark: string): never {
    throw new Refusal("invalid", "text.unbalancedMark", {
      mark,
      line: this.options.markedLine ?? 0,
    });
  }

  private readAutolink(): boolean {
    const address = matchAt(autolink, this.source, this.at);
    const match = address ?? matchAt(mailLink, this.source, this.at);
    if (!match) return false;
    const link = { url: address ? match[1] : `mailto:${match[1]}` };
    return this.takeRun(match[0].length, { type: "text", text: match[1], link });
  }

  private readOpeningBracket(): true {
    const { source, at, tokens } = this;
    const call = matchAt(footnoteCall, source, at);
    if (call)
      return this.takeRun(call[0].length, { type: "footnoteCall", name: decodeString(call[1]) });
    if (source.startsWith(omissionSign, at) && !resourceAt(source, at + omissionSign.length)) {
      return this.takeRun(omissionSign.length, { type: "omission" });
    }
    // An escaped `!` is a token of its own, after a backslash.
    const last = tokens.at(-1);
    const isImage = source[at - 1] === "!" && !!last?.text && !this.isEscaped(at - 1);
    if (isImage) last.text = last.text.slice(0, -1);
    const delimiters = this.delimiters.length;
    this.brackets.push({ token: tokens.length, start: at + 1, delimiters, isImage, images: 0 });
    return this.take(1, { text: isImage ? "![" : "[" });
  }

  private isEscaped(at: number): boolean {
    let start = at;
    while (this.source[start - 1] === "\\") start--;
    return (at - start) % 2 === 1;
  }

  private readClosingBracket(): boolean {
    const { source, at } = this;
    const bracket = this.brackets.pop();
    if (!bracket) return false;
    const outer = this.brackets.at(-1);
    if (outer) outer.images = Math.max(outer.images, bracket.images + Number(bracket.isImage));
    if (!bracket.isImage && bracket.start < this.lastLinkStart) return false;
    const target =
      resourceAt(source, at + 1) ?? this.options.definitions?.find(source, bracket.start, at + 1);
    if (!target) return false;
    pairEmphasis(this.delimiters.splice(bracket.delimiters));
    if (bracket.isImage) return this.takeRun(target.end - at, this.imageOf(bracket, target.link));
    // A link with no words would vanish, so it shows its address.
    if (bracket.start === at) this.tokens.push({ text: target.link.url });
    const closer = { text: "" };
    this.tokens[bracket.token].text = "";
    pair(this.tokens[bracket.token], closer, { link: target.link });
    this.lastLinkStart = bracket.start;
    return this.take(target.end - at, closer);
  }

  /** The tokens of a description stay, emptied, since a tag among them may pair with one outside. */
  private imageOf(bracket: Bracket, link: Link): Inline {
    checkNesting(bracket.images);
    const [opener, ...inside] = this.tokens.splice(bracket.token);
    const alt = inside.map(({ text, run }) => (run ? runText(run) : text)).join("");
    const signs = inside.filter((token) => token.opens || token.closes || token.text[0] === "<");
    for (const token of [opener, ...signs]) this.tokens.push(Object.assign(token, { text: "" }));
    return { type: "image", ...link, alt };
  }
}

/** The runs of a paragraph's source, not yet normal. */
export function parseInline(source: string, options: InlineOptions): Inline[] {
  if (matchAt(special, source, 0)) return new InlineReader(source, options).read();
  return [{ type: "text", text: source }];
}
