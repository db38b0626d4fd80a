import { mapCellBlocks } from "../../text/cells";
import { paragraphBreakSign } from "../../text/markdown/escape";
import { runText } from "../../text/plain";
import type { Block, Change, Formula, Inline, MathRun, Style } from "../../text/tree";
import type { Warn } from "./warnings";

// Marks in converted files ignore Markdown's rules: they cut words, touch punctuation and span
// paragraphs. So each is swapped for a numbered token before parsing, and applied afterwards.

type Mark = Change["kind"] | Extract<Style, "underline" | "strike" | "strong" | "emphasis">;

interface MarkToken {
  readonly mark: Mark;
  readonly opens: boolean;
  readonly line: number;
  paired: boolean;
}

type Token = MarkToken | { readonly runs: readonly Inline[] };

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
    "\\\\[^\\u2e00]|`[^`]+`",
    "(?<dollars>\\$\\$?)(?<latex>[^$]+)\\k<dollars>(?!\\d)",
    "<math(?: [^<>]*)?>(?<math>(?:(?!</?math)[^])*)</math>",
    `<(?<closer>/?)(?<tag>${Object.keys(tagMarks).join("|")})(?: [^<>]*)?>(?=(?<cells>\\s{0,9}<t[rdh][ >])|)`,
    "\\[\\^(?<call>[^\\]\\s[]{1,20})\\]",
    `~~|${paragraphBreakSign}|\\$(?=\\d)|${fence}`,
  ].join("|"),
  "gi",
);

/** An old and a new formula share one block of an HTML cell, and each needs its own. */
const replacedFormula = /(<div class="formula"[^<>]*>)(<del>[^<]*<\/del>)(?=<ins>)/g;

const entities: Record<string, string> = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };

/** A formula changes as a whole, so marks inside it give an old formula and a new one. */
function formulaRuns(written: string): Inline[] {
  const parts = written.split(/(<del>[^<]*<\/del>|<ins>[^<]*<\/ins>|~~[^~]+~~)/);
  const without = (dropped: RegExp): string =>
    parts
      .map((part, place) => (place % 2 && dropped.test(part) ? "" : part))
      .join("")
      .replace(/<\/?(?:del|ins)>|~~(?=\S)|(?<=\S)~~/g, "")
      .replace(/&(?:lt|gt|amp);/g, (entity) => entities[entity])
      .trim();
  const [former, proposed] = [without(/^<ins>/), without(/^(?:<del>|~~)/)];
  const runs: (Inline & { type: "math" })[] =
    former === proposed
      ? [{ type: "math", latex: proposed }]
      : [
          { type: "math", latex: former, change: { kind: "delete" } },
          { type: "math", latex: proposed, change: { kind: "insert" } },
        ];
  return runs.filter((run) => run.latex !== "");
}

export class Marks {
  private readonly tokens: Token[] = [{ runs: [] }];
  private readonly unclosed = new Map<Mark, MarkToken[]>();
  private readonly depths = new Map<Mark, number>();

  /** Put before a table cell's text, it keeps "- " or "1. " from starting a list. */
  static readonly nothing = `${fence}0${fence}`;

  /** With `exact`, text that is struck through is not thereby deleted. */
  constructor(private readonly exact = false) {}

  /** Call on every source of the file, in order, before the first `apply`. */
  hide(source: string, line: number): string {
    let tildes: MarkToken | undefined;
    const struck: Mark = this.exact ? "strike" : "delete";
    const parted = source.replace(replacedFormula, "$1$2</div>$1");
    return parted.replace(syntax, (written: string, ...rest: unknown[]) => {
      const { latex, math, closer, tag, cells, call } = rest.at(-1) as Partial<
        Record<string, string>
      >;
      const named = tag && tagMarks[tag.toLowerCase()];
      const mark = named === "strike" ? struck : named;
      // HTML has no place for a mark between cells, so that one pairs with nothing.
      if (mark && cells && !closer) return this.add({ mark, opens: true, line, paired: false });
      if (mark) return this.add(this.tag(mark, !closer, line));
      if (call) return this.add({ runs: [{ type: "footnoteCall", name: call }] });
      if (math !== undefined) return this.add({ runs: formulaRuns(math) });
      if (latex && !this.exact && /<(?:del|ins)>|~~[^~]+~~/.test(latex))
        return this.add({ runs: formulaRuns(latex) });
      if (written === paragraphBreakSign) return this.add({ runs: [{ type: "paragraphBreak" }] });
      if (written === fence || written === "$")
        return this.add({ runs: [{ type: "text", text: written }] });
      if (written !== "~~") return written;
      const token = { mark: struck, opens: !tildes, line, paired: Boolean(tildes) };
      if (tildes) tildes.paired = true;
      tildes = tildes ? undefined : token;
      return this.add(token);
    });
  }

  /** A mark that lacks its other end governs nothing, so that no text is lost through it. */
  reportUnpaired(warn: Warn): void {
    for (const token of this.tokens) {
      if ("mark" in token && !token.paired) warn(token.line, "unpairedMark");
    }
  }

  /** Call on every block of the file, in order. */
  apply(block: Block): Block {
    if (block.type === "table") {
      return mapCellBlocks(block, (one) => this.apply(one));
    }
    if (block.type === "paragraph" || block.type === "heading") {
      return { ...block, runs: block.runs.flatMap((run) => this.applyToRun(run)) };
    }
    if (block.type === "formula" && block.latex.includes(fence)) return this.markedFormula(block);
    const change = this.change();
    return change ? { ...block, change } : block;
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

  private add(token: Token): string {
    return `${fence}${this.tokens.push(token) - 1}${fence}`;
  }

  private tag(mark: Mark, opens: boolean, line: number): Token {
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

  private applyToRun(run: Inline): Inline[] {
    if (run.type !== "text") return this.marked(run, run);
    return run.text.split(tokenPattern).flatMap((part, place) => {
      if (place % 2 === 0) return part ? this.marked({ ...run, text: part }, run) : [];
      const token = this.tokens.at(Number(part)) ?? { runs: [] };
      if ("runs" in token) return token.runs.flatMap((hidden) => this.marked(hidden, run));
      if (token.paired) {
        this.depths.set(token.mark, (this.depths.get(token.mark) ?? 0) + (token.opens ? 1 : -1));
      }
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
    // A bare web address runs on into the token that follows it.
    const link = run.link && { ...run.link, url: run.link.url.split(fence)[0] };
    if (run.type === "footnoteCall") styles.delete("superscript");
    return [{ ...run, styles: styles.size > 0 ? [...styles] : undefined, change, link }];
  }
}
