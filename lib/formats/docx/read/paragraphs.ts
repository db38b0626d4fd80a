import { locales } from "../../../messages/catalogue";
import { translatorFor } from "../../../messages/translate";
import { placed } from "../../../text/markdown/normalize";
import { normalizeParagraph, normalizeRuns } from "../../../text/markdown/normalize-runs";
import { isBlank, runText } from "../../../text/plain";
import type { Block, Container, Inline, Style } from "../../../text/tree";
import type { ListLabel } from "./numbering";
import type { ParagraphContent } from "./runs";
import type { StyleRole } from "./styles";

const omissions = locales.map((locale) => translatorFor(locale)("document.omission"));
const omitted = new RegExp(omissions.join("|").replace(/[[\]().]/g, "\\$&"));

/** A tab, with the spaces around it, is one space: it only sets a label off from its text. */
function withoutTabs(runs: readonly Inline[]): Inline[] {
  let spaced = false;
  let tabbed = false;
  return runs.map((run) => {
    if (run.type !== "text") {
      spaced = tabbed = false;
      return run;
    }
    const text = run.text.replace(/[ \t]+/g, (gap: string, at: number) => {
      const goesOn = at === 0 && spaced;
      tabbed = gap.includes("\t") || (goesOn && tabbed);
      return tabbed ? (goesOn ? "" : " ") : gap;
    });
    spaced = /[ \t]$/.test(run.text.slice(-1));
    return { ...run, text };
  });
}

function withOmissions(run: Inline): Inline[] {
  if (run.type !== "text" || !omitted.test(run.text)) return [run];
  return run.text
    .split(omitted)
    .flatMap((text, at): Inline[] => [
      ...(at > 0 ? [{ type: "omission" } as const] : []),
      { ...run, text },
    ]);
}

function tidied(runs: readonly Inline[]): Inline[] {
  const first = runs.findIndex((run) => !isBlank(run));
  const inner = first < 0 ? [] : runs.slice(first, runs.findLastIndex((run) => !isBlank(run)) + 1);
  return normalizeParagraph(withoutTabs(normalizeRuns(inner)).flatMap(withOmissions));
}

function covers(runs: readonly Inline[], style: Style): boolean {
  const worded = runs.filter((run) => run.type === "text" && !isBlank(run));
  return worded.length > 0 && worded.every((run) => run.styles?.includes(style));
}

function withoutBlanketBold(runs: readonly Inline[]): readonly Inline[] {
  if (!covers(runs, "strong")) return runs;
  return runs.map((run) => ({ ...run, styles: run.styles?.filter((style) => style !== "strong") }));
}

export function startOf(runs: readonly Inline[]): string {
  const texts = runs
    .slice(0, 30)
    .map((run) => (run.type === "text" ? run.text.slice(0, 60) : "\ufffc"));
  return texts.join("");
}

export function withoutStart(runs: readonly Inline[], length: number): Inline[] {
  let rest = length;
  return runs.map((run) => {
    if (run.type !== "text" || rest <= 0) return run;
    const text = run.text.slice(rest);
    rest -= run.text.length;
    return { ...run, text };
  });
}

const typedBullet = /^\s*[-–—−‑•·▪●○◦■➢] *\t/;
const typedInList = /^\s*(?:[-–—−‑•·▪●○◦■➢]|(\d{1,9}[.)]))(?:\s+|$)/;
const typedIndented = /^\s*(?:[-–—−‑•·▪●○◦■➢]|(\d{1,9}[.)])) *\t/;
const typedLabel = /^\s*\S{1,12} *\t/;
const typedLetter = /^\s*[^\t]{1,20}[)）]/;
const itemNumber = /^\d{1,9}[.)]$/;

interface Opening {
  /** 0 outside any list. */
  readonly depth: number;
  /** Set where the paragraph opens an item. */
  readonly bullet?: string;
  /** That of the item around it, where the same paragraph opens both. */
  readonly outer?: string;
  /** A label such as `b)` is text, and ends the items at its own depth. */
  readonly isLabelled?: boolean;
  readonly runs: readonly Inline[];
}

function labelled(text: string, runs: readonly Inline[]): Inline[] {
  // A label belongs with its paragraph when the whole of that is marked by hand.
  const styles = (["underline", "strike"] as const).filter((style) => covers(runs, style));
  return [{ type: "text", text: `${text}\t`, styles }, ...runs];
}

function openingOf(runs: readonly Inline[], role: StyleRole, label?: ListLabel): Opening {
  if (role.kind === "heading") {
    const words = withoutBlanketBold(runs);
    return { depth: 0, runs: label?.text ? labelled(label.text, words) : words };
  }
  const styled = role.kind === "list" ? role.depth : 0;
  const indented = role.kind === "indented" ? role.depth : 0;
  const depth = Math.max(styled, label?.depth ?? indented);
  if (label?.isBullet) return { depth, bullet: "-", runs };
  if (label?.text) {
    if (itemNumber.test(label.text) && !runs.every(isBlank)) {
      return { depth, bullet: label.text, runs };
    }
    return { depth, isLabelled: true, runs: labelled(label.text, runs) };
  }
  const start = startOf(runs);
  if (role.kind === "list" && role.isItem && typedLetter.test(start))
    return { depth, bullet: "-", runs };
  const typed = (styled ? typedInList : indented ? typedIndented : typedBullet).exec(start);
  const rest = typed ? withoutStart(runs, typed[0].length) : [];
  const isItem = typed && (!rest.every(isBlank) || (styled > 0 && typed[0].includes("\t")));
  if (!isItem) return { depth, isLabelled: typedLabel.test(start), runs };
  const inner = styled > 1 ? typedIndented.exec(startOf(rest)) : null;
  if (inner) {
    const words = withoutStart(rest, inner[0].length);
    return { depth, outer: typed[1] ?? "-", bullet: inner[1] ?? "-", runs: words };
  }
  return { depth: depth || 1, bullet: typed[1] ?? "-", runs: rest };
}

function blocksOf(
  runs: readonly Inline[],
  role: StyleRole,
  displayed: ParagraphContent["displayed"],
): Block[] {
  const filled = runs.filter((run) => !isBlank(run));
  const isEquation = role.kind === "equation" && filled.length === 1;
  const blocks: Block[] = [];
  let start = 0;
  const addText = (end: number): void => {
    const words = tidied(runs.slice(start, end));
    start = end + 1;
    if (words.length === 0) return;
    if (role.kind === "heading") blocks.push({ type: "heading", level: role.level, runs: words });
    else blocks.push({ type: "paragraph", runs: words });
  };
  runs.forEach((run, at) => {
    if (run.type !== "math" || !(isEquation || displayed.has(run))) return;
    addText(at);
    blocks.push({ type: "formula", latex: run.latex });
  });
  addText(runs.length);
  return blocks;
}

/** Turns a flow of paragraphs into blocks, and keeps track of the list items that are open. */
export class Paragraphs {
  private items: { readonly depth: number; readonly bullet: string }[] = [];
  private inQuote = false;

  /** A table ends a list. */
  interrupt(): void {
    this.items = [];
    this.inQuote = false;
  }

  next(content: ParagraphContent, role: StyleRole, label?: ListLabel): Block[] {
    const isText = ({ type }: Inline): boolean => /^(?:text|code|lineBreak)$/.test(type);
    if (role.kind === "code" && !label && content.runs.length > 0 && content.runs.every(isText)) {
      this.interrupt();
      const text = content.runs.map(runText).join("");
      return [{ type: "codeBlock", runs: [{ type: "text", text }] }];
    }
    const { depth, bullet, outer, isLabelled, runs } = openingOf(content.runs, role, label);
    const blocks = blocksOf(runs, role, content.displayed);
    if (content.hasRule) blocks.push({ type: "divider" });
    if (blocks.length === 0 && bullet && !label) blocks.push({ type: "paragraph", runs: [] });
    if (blocks.length === 0) return [];
    const ends = bullet !== undefined || isLabelled;
    const opened = outer ? depth - 1 : depth;
    this.items = this.items.filter((item) => item.depth < opened + (ends ? 0 : 1));
    if (outer) this.items.push({ depth: opened, bullet: outer });
    if (bullet) this.items.push({ depth, bullet });
    const opensQuote = !this.inQuote;
    this.inQuote = role.kind === "quote";
    return blocks.map((block, at) => {
      const within = this.items.map((item): Container => {
        const opens = at === 0 && bullet !== undefined && item.depth >= opened;
        return { type: "item", bullet: item.bullet, opens };
      });
      if (this.inQuote) within.unshift({ type: "quote", opens: opensQuote && at === 0 });
      return placed(block, within);
    });
  }
}
