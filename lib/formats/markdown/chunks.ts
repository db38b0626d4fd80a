import { alignmentOf, isTableHead, splitCells } from "../../text/markdown/pipe-cells";
import type { Cell } from "../../text/tree";
import { type Cues, pageFurniture, typedLabel, withPlainSpaces } from "../printed-text";

type Align = Cell["align"];

/** A stretch of the file that is parsed by itself, so that everything keeps its line. */
export type Chunk = { readonly line: number } & (
  | { readonly kind: "text" | "code"; readonly source: string }
  | { readonly kind: "note"; readonly name: string; readonly source: string }
  | { readonly kind: "table"; readonly rows: string[][]; readonly aligns: readonly Align[] }
  | { readonly kind: "pageBreak" }
);

const divider = /^(?:[-_*] ?){3,200}$|^(?:\\[_-]){3,200}$|^={3,}$/;
const comment = /^<!--[^>]*-->$/;
const heading = /^#{1,6}(?: |$)/;
const item = /^(?:[-+*]|\d{1,3}[.)])[ \t]/;
const noteDefinition = /^\[\^([^\]\s]{1,26})\]:[ \t]*/;
const onlyLabel = new RegExp(`${typedLabel}$`);

function isPageBreak(text: string): boolean {
  return divider.test(text) || comment.test(text) || pageFurniture.test(text);
}

/** A dash typed for a bullet. In a file of ours, one that opens a paragraph is text. */
function withBullet(line: string): string {
  return line.replace(/^( *(?:<(?:del|ins|s|u)>|~~)?)[–—•][ \t]+(?=[^\t]+$)/, "$1- ");
}

function normalLines(text: string, exactMarks: boolean): string[] {
  return withPlainSpaces(text.normalize("NFC"))
    .replaceAll("&nbsp;", " ")
    .split(/\r\n|[\n\r\f\v\u2028\u2029]/)
    .map((line) =>
      (exactMarks ? line : withBullet(line))
        // Markdown sees no bold in "**Reasons: **The", nor in Chinese, which has no space there.
        .replace(/^(\*{1,3})([^*\s][^*]{0,120}[:：])(?: \1|\1(?=\p{L}))(?!\*)/u, "$1$2$1 ")
        // A mark that opens before a bullet or a heading's sign belongs after it.
        .replace(/^((?:<(?:del|ins|s|u)>|~~))(#{1,6} |- |\[\^[^\]\s]{1,26}\]: )/, "$2$1"),
    );
}

/** A line's words, near enough to recognise a cue before anything is parsed. */
function roughText(line: string): string {
  return line
    .slice(0, 600)
    .replace(/<\/?\w+>|[*_#\\]|~~/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

function startsAfresh(line: string, previous: string, cues: Cues): boolean {
  if (heading.test(line) || noteDefinition.test(line)) return true;
  if (/^(?:[-+*][ \t]|\$\$|```|<sup>|\\\*|[†‡])/.test(line)) return true;
  if (item.test(line) && item.test(previous)) return true;
  return cues.startsAfresh(roughText(line), roughText(previous.trimEnd().slice(-200)));
}

/** A converter's head may have more or fewer cells than its dashes, so only those are judged. */
function alignsOf(line: string | undefined): Align[] | undefined {
  return line?.includes("|") && isTableHead(line, line)
    ? splitCells(line).map(alignmentOf)
    : undefined;
}

function tabCells(line: string): string[] {
  return line.split("\t").map((cell) => cell.trim());
}

/** Word sets a tab after a label or a marker, and that makes no table. */
function isTabbedRow(line: string | undefined, cues: Cues): boolean {
  if (!line?.includes("\t") || line.trim() === "" || heading.test(line)) return false;
  const cells = tabCells(line.trim());
  if (cues.hasLead(roughText(line))) return false;
  const isProvision = cells.length === 2 && onlyLabel.test(roughText(cells[0]));
  return !isProvision && !item.test(line.trimStart().replace(/^(\S+)\t.*\t.*/, ""));
}

function trailingSpaces(line: string): number {
  return line.length - line.trimEnd().length;
}

/** Two spaces at the end of a line break it, unless the last line shows that all are padded. */
function joined(lines: readonly string[]): string {
  const padding = trailingSpaces(lines.at(-1) ?? "");
  return lines
    .map((line) => line.trimEnd() + (trailingSpaces(line) >= padding + 2 ? "  " : ""))
    .join("\n");
}

class Chunker {
  private at = 0;
  /** Text saved from a word processor has a paragraph a line, and no blank lines. */
  private readonly unspaced: boolean;

  constructor(
    private readonly lines: string[],
    private readonly cues: Cues,
  ) {
    this.unspaced = lines.filter((line) => line.trim() === "").length < lines.length / 12;
  }

  all(): Chunk[] {
    const chunks: Chunk[] = [];
    while (this.at < this.lines.length) {
      const text = this.lines[this.at].trim();
      if (text === "") this.at++;
      else chunks.push(this.next(text, this.at + 1));
    }
    return chunks;
  }

  private next(text: string, line: number): Chunk {
    if (isPageBreak(text)) {
      this.at++;
      this.protectStarredNote();
      return { kind: "pageBreak", line };
    }
    const fence = /^`{3,}(?!.*`)|^~{3,}(?!.*~)/.exec(text)?.[0];
    if (fence) return { kind: "code", line, source: this.enclosed(fence) };
    if (/^(?:<\w+>)?\$\$(?!.*\$\$)/.test(text))
      return { kind: "text", line, source: this.enclosed("$$") };
    if (/^(?:<\w+>)?<table/i.test(text)) return { kind: "text", line, source: this.htmlTable() };
    const table = this.pipeTable(line) ?? this.tabTable(line);
    if (table) return table;
    const note = noteDefinition.exec(text);
    if (!note) return { kind: "text", line, source: joined(this.paragraph(item.test(text))) };
    const lines = this.paragraph(true).map((one) => one.replace(/^(?: {1,4}|\t)/, ""));
    return { kind: "note", line, name: note[1], source: joined(lines).slice(note[0].length) };
  }

  /** Under the rule that ends a page, a lone "* …" is a footnote and not a list. */
  private protectStarredNote(): void {
    const ahead = this.lines.slice(this.at, this.at + 5);
    const [first, second] = ahead.filter((line) => line.trim() !== "");
    if (!first?.startsWith("* ") || second?.startsWith("* ")) return;
    this.lines[this.at + ahead.indexOf(first)] = `\\${first}`;
  }

  /** Takes the current line, and those after it for as long as they belong with it. */
  private take(belongs: (line: string, previous: string) => boolean): string[] {
    const start = this.at++;
    while (this.at < this.lines.length && belongs(this.lines[this.at], this.lines[this.at - 1])) {
      this.at++;
    }
    return this.lines.slice(start, this.at);
  }

  /** A block left open must not swallow the rest of the circular, so a cue ends it. */
  private enclosed(closer: string): string {
    const start = this.at;
    return this.take((line, previous) => {
      if (this.at > start + 1 && previous.includes(closer)) return false;
      return !this.cues.standsAlone(roughText(line)) && (closer !== "$$" || line.trim() !== "");
    })
      .join("\n")
      .trim();
  }

  private htmlTable(): string {
    let depth = 0;
    const lines = this.take((line, previous) => {
      depth += previous.split(/<table/i).length - previous.split(/<\/table/i).length;
      return depth > 0 && !heading.test(line);
    });
    return lines.flatMap((line) => line.trim() || []).join("\n");
  }

  private pipeTable(line: number): Chunk | undefined {
    const aligns = alignsOf(this.lines[this.at + 1]);
    if (!aligns || !this.lines[this.at].includes("|")) return undefined;
    const rows = this.take((next) => next.includes("|")).toSpliced(1, 1);
    return { kind: "table", line, aligns, rows: rows.map(splitCells) };
  }

  private tabTable(line: number): Chunk | undefined {
    const [first, second] = [this.lines[this.at], this.lines[this.at + 1]];
    const filled = (row: string): number => tabCells(row).filter(Boolean).length;
    const continues = second?.includes("\t") && Math.max(filled(first), filled(second)) > 1;
    if (!isTabbedRow(first, this.cues) || !(continues || filled(first) > 2)) return undefined;
    const rows = this.take((next) => next.includes("\t") && !this.cues.isMarker(roughText(next)));
    return { kind: "table", line, aligns: [], rows: rows.map(tabCells) };
  }

  private paragraph(holdsIndented: boolean): string[] {
    const first = this.lines[this.at].trimStart();
    const indent = this.lines[this.at].length - first.length;
    const alone = heading.test(first) || this.cues.standsAlone(roughText(first));
    const lines = this.take((line, previous) => {
      const text = line.trim();
      if (alone) return false;
      if (holdsIndented && (text === "" || /^(?: {2}|\t)/.test(line.slice(indent)))) return true;
      if (text === "" || previous.trim() === "" || this.unspaced) return false;
      if (isPageBreak(text) || /^<table/i.test(text)) return false;
      if (alignsOf(this.lines[this.at + 1])) return false;
      return (
        !(isTabbedRow(line, this.cues) && isTabbedRow(this.lines[this.at + 1], this.cues)) &&
        !startsAfresh(text, previous, this.cues)
      );
    });
    while (lines.at(-1)?.trim() === "") lines.pop();
    return lines.map((line) => {
      const text = line.trimStart();
      const depth = Math.max(line.length - text.length - indent, 0);
      return line.slice(0, depth) + text.replaceAll("\t", " ");
    });
  }
}

export function chunksOf(text: string, exactMarks: boolean, cues: Cues): Chunk[] {
  return new Chunker(normalLines(text, exactMarks), cues).all();
}
