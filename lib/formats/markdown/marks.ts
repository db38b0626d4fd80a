import { bothSides } from "../../redline/resolve";
import { paragraphBreakSign } from "../../text/markdown/escape";
import { runText } from "../../text/plain";
import type { Block, Change, Formula, Inline, MathRun, Style } from "../../text/tree";
import { mapAttributes, mapCellBlocks } from "../../text/walk";
import type { PrintedWarning } from "../printed-text";

// Marks in converted files ignore Markdown's rules: they cut words, touch punctuation and span
// paragraphs. So each is swapped for a numbered token before parsing, and applied afterwards.

type Mark = Change["kind"] | Extract<Style, "underline" | "strike" | "strong" | "emphasis">;

interface MarkToken {
  readonly mark: Mark;
  readonly opens: boolean;
  readonly line: number;
  paired: boolean;
}

type Meaning = MarkToken | { readonly runs: readonly Inline[] };

interface Token {
  readonly meaning: Meaning;
  readonly written: string;
}

/** A string in the former text, then in the proposed one. */
type Sides = readonly [string, string];

/** Counts as punctuation for Markdown's emphasis rules, just as the tags that it replaces do. */
const fence = "\u2e00";
const tokenPattern = new RegExp(`${fence}(\\d+)${fence}`);

const tagMarks: Partial<Record<string, Mark>> = {
  del: "delete",
  s: "strike",
  strike: "strike",
  ins: "insert",
  u: "underline",
  b: "strong",
  strong: "strong",
  i: "emphasis",
  em: "emphasis",
};

const syntax = new RegExp(
  [
    "\\\\[^\\u2e00]|(?<!`)(?<ticks>`{1,4})(?!`)[^]*?(?<!`)\\k<ticks>(?!`)",
    "(?<dollars>\\$\\$?)(?<latex>[^$]+)\\k<dollars>(?!\\d)",
    '<div class="formula"[^<>]*>(?<bare>[^<$\\u2e00]+)</div>',
    // The address and title of a link, where `~~` and `$` mean nothing.
    '\\]\\([^\\s()<>\\u2e00]*(?: "[^"<>\\u2e00]*")?\\)|<[a-z][a-z\\d+.-]{1,31}:[^\\s<>\\u2e00]*>',
    "<math(?: [^<>]*)?>(?<math>(?:(?!</?math)[^])*)</math>",
    `<(?<closer>/?)(?<tag>${Object.keys(tagMarks).join("|")})(?: [^<>]*)?>(?=(?<cells>\\s{0,9}<t[rdh][ >])|)`,
    "\\[\\^(?<call>[^\\]\\s[]{1,26})\\]",
    `~~|${paragraphBreakSign}|\\$(?=\\d)|${fence}`,
  ].join("|"),
  "gi",
);

/** An old and a new formula share one block of an HTML cell, and each needs its own. */
const replacedFormula = /(<div class="formula"[^<>]*>)(<del>[^<]*<\/del>)(?=<ins>)/g;

export class HiddenMarks {
  private readonly tokens: Token[] = [];
  private readonly linesWithTildes: number[] = [];
  private readonly attributes = new Map<string, Sides>();
  private readonly unclosed = new Map<Mark, MarkToken[]>();
  private readonly depths = new Map<Mark, number>();

  /** With `exact`, text that is struck through is not thereby deleted. */
  constructor(private readonly exact = false) {}

  /** Call on every source of the file, in order, before the first `apply`. */
  hide(source: string, line: number): string {
    let tildes: MarkToken | undefined;
    const struck: Mark = this.exact ? "strike" : "delete";
    const parted = source.replace(replacedFormula, "$1$2</div>$1");
    return parted.replace(syntax, (written: string, ...rest: unknown[]) => {
      const { latex, bare, math, closer, tag, cells, call } = rest.at(-1) as Partial<
        Record<string, string>
      >;
      const add = (meaning: Meaning): string =>
        `${fence}${this.tokens.push({ meaning, written }) - 1}${fence}`;
      // In LaTeX a tilde is a space, and to take two for a strike would drop a part of the formula.
      if (!this.exact && /~~[^~]+~~/.test(latex ?? bare ?? math ?? ""))
        this.linesWithTildes.push(line);
      const named = tag && tagMarks[tag.toLowerCase()];
      const mark = named === "strike" ? struck : named;
      // HTML has no place for a mark between cells, so that one pairs with nothing.
      if (mark && cells && !closer) return add({ mark, opens: true, line, paired: false });
      if (mark) return add(this.tag(mark, !closer, line));
      if (call) return add({ runs: [{ type: "footnoteCall", name: call }] });
      if (math !== undefined) return add({ runs: formulaRuns(math) });
      if (latex && !this.exact && /<(?:del|ins)>/.test(latex))
        return add({ runs: formulaRuns(latex) });
      if (written === paragraphBreakSign) return add({ runs: [{ type: "paragraphBreak" }] });
      if (written === fence || written === "$")
        return add({ runs: [{ type: "text", text: written }] });
      if (written !== "~~") return written;
      const token = { mark: struck, opens: !tildes, line, paired: Boolean(tildes) };
      if (tildes) tildes.paired = true;
      tildes = tildes ? undefined : token;
      return add(token);
    });
  }

  /** A mark that lacks its other end governs nothing, so that no text is lost through it. */
  warnings(): PrintedWarning[] {
    const unpaired = this.tokens.flatMap(({ meaning }) =>
      "mark" in meaning && !meaning.paired ? meaning.line : [],
    );
    return [
      ...unpaired.map((line) => ({ line, key: "importer.unpairedMark" }) as const),
      ...this.linesWithTildes.map((line) => ({ line, key: "importer.tildesInFormula" }) as const),
    ];
  }

  /** Call on every block of the file, in order. */
  apply(block: Block): Block {
    if (block.type === "table") {
      return mapCellBlocks(block, (one) => this.apply(one));
    }
    if (block.type === "paragraph" || block.type === "heading") {
      const runs = block.runs.flatMap((run) => this.withAttributes(run));
      const change = runs.length === 0 ? this.changeOfEmpty(block.runs) : undefined;
      return { ...block, runs, ...(change && { change }) };
    }
    if (block.type === "formula" && block.latex.includes(fence)) return this.markedFormula(block);
    const change = this.change();
    const marked = change ? { ...block, change } : block;
    if (marked.type !== "codeBlock") return marked;
    return {
      ...marked,
      runs: marked.runs.map((run) => ({ ...run, text: this.asTyped(run.text) })),
    };
  }

  /** `2. <del></del>` suppresses an item that has no words. */
  private changeOfEmpty(hidden: readonly Inline[]): Change | undefined {
    const marks = this.partsOf(hidden.map(runText).join("")).map(
      (part) => typeof part !== "string" && "mark" in part.meaning && part.meaning.mark,
    );
    const kind = (["delete", "insert"] as const).find((mark) => marks.includes(mark));
    return kind ? { kind } : this.change();
  }

  /** In an HTML cell, the marks around a formula are parsed as part of it. */
  private markedFormula({ latex, ...placed }: Formula): Block {
    const runs = this.applyToRun({ type: "text", text: latex }).flatMap((run): MathRun[] => {
      const source = runText(run)
        .trim()
        .replace(/^\$\$|\$\$$/g, "")
        .trim();
      return source ? [{ type: "math", latex: source, change: run.change }] : [];
    });
    if (runs.length !== 1) return { ...placed, type: "paragraph", runs };
    return { ...placed, latex: runs[0].latex, change: runs[0].change };
  }

  private tag(mark: Mark, opens: boolean, line: number): MarkToken {
    const token = { mark, opens, line, paired: false };
    const waiting = this.unclosed.get(mark) ?? [];
    this.unclosed.set(mark, waiting);
    const opener = opens ? undefined : waiting.pop();
    if (opens) waiting.push(token);
    if (opener) opener.paired = token.paired = true;
    return token;
  }

  private isOpen(mark: Mark): boolean {
    return (this.depths.get(mark) ?? 0) > 0;
  }

  private change(): Change | undefined {
    const kind = (["delete", "insert"] as const).find((mark) => this.isOpen(mark));
    return kind && { kind };
  }

  private pass(token: MarkToken): void {
    if (!token.paired) return;
    this.depths.set(token.mark, (this.depths.get(token.mark) ?? 0) + (token.opens ? 1 : -1));
  }

  private partsOf(hidden: string): (string | Token)[] {
    return hidden
      .split(tokenPattern)
      .map((part, place) => (place % 2 ? (this.tokens.at(Number(part)) ?? "") : part));
  }

  /** In code, what looks like a mark is text. */
  private asTyped(hidden: string): string {
    const parts = this.partsOf(hidden).map((part) => {
      if (typeof part === "string") return part;
      if ("mark" in part.meaning) this.pass(part.meaning);
      return part.written;
    });
    return parts.join("");
  }

  /** Every run of a link has its address, whose marks must be passed only once. */
  private sidesOf(hidden: string): Sides {
    if (!hidden.includes(fence)) return [hidden, hidden];
    const known = this.attributes.get(hidden);
    if (known) return known;
    const open = new Set<Mark>();
    const sides: [string, string] = ["", ""];
    for (const part of this.partsOf(hidden)) {
      if (typeof part !== "string" && "mark" in part.meaning) {
        const { mark, opens, paired } = part.meaning;
        this.pass(part.meaning);
        if (opens && paired) open.add(mark);
        else open.delete(mark);
        continue;
      }
      const text = typeof part === "string" ? part : part.written;
      if (!open.has("insert")) sides[0] += text;
      if (!open.has("delete")) sides[1] += text;
    }
    this.attributes.set(hidden, sides);
    return sides;
  }

  /** An address, a title or a description cannot hold marks, so its run changes as a whole. */
  private withAttributes(hidden: Inline): Inline[] {
    return this.applyToRun(hidden).flatMap((run): Inline | Inline[] => {
      let differs = false;
      const [former, proposed] = [0, 1].map((side) =>
        mapAttributes(run, (value) => {
          const sides = this.sidesOf(value);
          differs ||= sides[0] !== sides[1];
          return sides[side];
        }),
      );
      if (run.change || !differs) return run.change?.kind === "delete" ? former : proposed;
      return [
        { ...former, change: { kind: "delete" } },
        { ...proposed, change: { kind: "insert" } },
      ];
    });
  }

  private applyToRun(run: Inline): Inline[] {
    if (run.type === "code") return this.marked({ ...run, text: this.asTyped(run.text) }, run);
    if (run.type !== "text") return this.marked(run, run);
    return this.partsOf(run.text).flatMap((part) => {
      if (typeof part === "string") return part ? this.marked({ ...run, text: part }, run) : [];
      const { meaning } = part;
      if ("runs" in meaning) return meaning.runs.flatMap((hidden) => this.marked(hidden, run));
      this.pass(meaning);
      return [];
    });
  }

  private marked(run: Inline, around: Inline): Inline[] {
    // What was inserted and then deleted again is in neither text.
    if (this.isOpen("insert") && this.isOpen("delete")) return [];
    const open = (["strong", "emphasis", "underline", "strike"] as const).filter((mark) =>
      this.isOpen(mark),
    );
    const styles = new Set([...open, ...(around.styles ?? [])]);
    const change =
      !this.exact && styles.delete("strike")
        ? { kind: "delete" as const }
        : (run.change ?? this.change());
    const { link } = around;
    if (run.type === "footnoteCall") styles.delete("superscript");
    return [{ ...run, styles: styles.size > 0 ? [...styles] : undefined, change, link }];
  }
}

const entities: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };

/** A formula changes as a whole, so marks inside it give an old formula and a new one. */
function formulaRuns(written: string): Inline[] {
  const parts = written.split(/(<del>[^<]*<\/del>|<ins>[^<]*<\/ins>)/);
  const without = (dropped: RegExp): string =>
    parts
      .map((part, place) => (place % 2 && dropped.test(part) ? "" : part))
      .join("")
      .replace(/<\/?(?:del|ins)>/g, "")
      .replace(/&(?:lt|gt|amp);/g, (entity) => entities[entity])
      .trim();
  return bothSides(without(/^<ins>/), without(/^<del>/)).map(({ text, change }) => ({
    type: "math",
    latex: text,
    change,
  }));
}
