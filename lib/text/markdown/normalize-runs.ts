import type { Change, FootnoteCall, Inline, Link, Style } from "../tree";

/** The order in which a run lists its styles. */
const styleOrder: readonly Style[] = [
  "strong",
  "emphasis",
  "underline",
  "strike",
  "superscript",
  "subscript",
];

/** What a run carries besides its content. */
export interface Dress {
  styles?: readonly Style[];
  link?: Link;
  change?: Change;
}

export function sameChange(one?: Change, other?: Change): boolean {
  return one?.kind === other?.kind && one?.move === other?.move;
}

export function sameLink(one?: Link, other?: Link): boolean {
  return one?.url === other?.url && one?.title === other?.title;
}

function sameDress(one: Dress, other: Dress): boolean {
  return (
    (one.styles === other.styles || one.styles?.join() === other.styles?.join()) &&
    sameLink(one.link, other.link) &&
    sameChange(one.change, other.change)
  );
}

/** Anything but the common characters of the six languages, which never compose with a neighbour. */
const irregular =
  /[^\t -\u02ff\u0400-\u0482\u061b-\u064a\u0660-\u066f\u060c\u2002-\u206f\u3000-\u3029\u4e00-\u9fff\uff00-\uffef]/;

/** Sorting a pile of accents takes quadratic time, and no language has one. */
const pileOfAccents = /(\p{M}{64,})/u;
const longText = 1000;

export function normalizeLines(text: string): string {
  if (!irregular.test(text)) return text;
  const lines = text.replace(/\r\n?/g, "\n").replaceAll("\0", "\ufffd");
  if (lines.length < longText) return lines.normalize("NFC");
  return lines
    .split(pileOfAccents)
    .map((part, index) => (index % 2 ? part : part.normalize("NFC")))
    .join("");
}

export function normalizeLine(text: string): string {
  return irregular.test(text) ? normalizeLines(text).replaceAll("\n", " ") : text;
}

export function normalizeName(name: string): string {
  return normalizeLine(name) || "*";
}

function target({ url, title }: Link): Link {
  return { url: normalizeLine(url), ...(title && { title: normalizeLine(title) }) };
}

/** Many runs may share one long address. */
const targets = new WeakMap<Link, Link>();

function sharedTarget(link: Link): Link {
  const normal = targets.get(link) ?? target(link);
  targets.set(link, normal).set(normal, normal);
  return normal;
}

function dressOf({ styles, link, change }: Dress): Dress {
  const dress: Dress = {};
  if (styles?.length) dress.styles = styleOrder.filter((style) => styles.includes(style));
  if (link) dress.link = sharedTarget(link);
  if (change) dress.change = change;
  return dress;
}

function formerNameOf({ formerName }: FootnoteCall): Pick<FootnoteCall, "formerName"> {
  return formerName === undefined ? {} : { formerName };
}

function normalizeRun(run: Inline): Inline | undefined {
  const dress = run.styles || run.link || run.change ? dressOf(run) : undefined;
  switch (run.type) {
    case "text":
    case "code":
      return run.text ? { type: run.type, text: normalizeLine(run.text), ...dress } : undefined;
    case "math":
      return run.latex ? { type: "math", latex: normalizeLine(run.latex), ...dress } : undefined;
    case "image":
      return { type: "image", ...target(run), alt: normalizeLine(run.alt), ...dress };
    case "footnoteCall":
      return { ...formerNameOf(run), type: run.type, name: normalizeName(run.name), ...dress };
    case "paragraphBreak":
      return { type: run.type, ...(run.within && { within: run.within }), ...dress };
    default:
      return { type: run.type, ...dress };
  }
}

function joined(first: Inline, second: Inline): Inline | undefined {
  if (first.type !== second.type || !sameDress(first, second)) return undefined;
  if ("text" in first && "text" in second) return { ...first, text: first.text + second.text };
  if (first.type !== "math" || second.type !== "math") return undefined;
  return { ...first, latex: `${first.latex} ${second.latex}` };
}

/**
 * Composes accents, turns line ends into spaces, sorts styles, drops empty runs and merges equal
 * neighbours. It trims nothing, so it suits a part of a paragraph and a redline too.
 */
export function normalizeRuns(runs: readonly Inline[]): Inline[] {
  const normal: Inline[] = [];
  const merged: number[] = [];
  for (const each of runs) {
    const run = normalizeRun(each);
    if (!run) continue;
    const last = normal.length - 1;
    const both = last < 0 ? undefined : joined(normal[last], run);
    if (both) {
      normal[last] = both;
      if (merged.at(-1) !== last) merged.push(last);
    } else normal.push(run);
  }
  // An accent may have met its letter only now.
  for (const index of merged) normal[index] = normalizeRun(normal[index]) ?? normal[index];
  return normal;
}

function isSpace(character: string | undefined): boolean {
  return character === " " || character === "\t";
}

/** How many spaces and tabs open a text. Unlike `trim`, this leaves no-break spaces alone. */
function leadingSpaces(text: string): number {
  let count = 0;
  while (isSpace(text[count])) count++;
  return count;
}

export function trimSpacesEnd(text: string): string {
  let end = text.length;
  while (isSpace(text[end - 1])) end--;
  return text.slice(0, end);
}

export function trimSpaces(text: string): string {
  return trimSpacesEnd(text.slice(leadingSpaces(text)));
}

function hasSpaceAtEdge(run: Inline): boolean {
  return run.type === "text" && (isSpace(run.text[0]) || isSpace(run.text.at(-1)));
}

function trimLines(runs: readonly Inline[]): Inline[] {
  const trim = (list: readonly Inline[], cut: (text: string) => string): Inline[] => {
    let atEdge = true;
    return list.map((run) => {
      const trimmed = atEdge && run.type === "text" ? { ...run, text: cut(run.text) } : run;
      atEdge = run.type === "lineBreak" || (trimmed.type === "text" && !trimmed.text);
      return trimmed;
    });
  };
  const started = trim(runs, (text) => text.slice(leadingSpaces(text)));
  return trim(started.reverse(), trimSpacesEnd)
    .reverse()
    .filter((run) => run.type !== "text" || run.text);
}

function isInvisibleOnSpace(style: Style): boolean {
  return style === "strong" || style === "emphasis";
}

/** A space is bold or italic only between two runs that are. */
function undressSpaces(runs: readonly Inline[]): Inline[] {
  const parts = runs.flatMap((run): Inline[] => {
    if (run.type !== "text" || !hasSpaceAtEdge(run)) return [run];
    const start = leadingSpaces(run.text);
    const end = Math.max(trimSpacesEnd(run.text).length, start);
    const texts = [run.text.slice(0, start), run.text.slice(start, end), run.text.slice(end)];
    return texts.filter(Boolean).map((text) => ({ ...run, text }));
  });
  const sweep = (): void => {
    parts.forEach((run, index) => {
      if (run.type !== "text" || !run.styles || !isSpace(run.text[0])) return;
      const beside = parts[index - 1]?.styles;
      const styles = run.styles.filter(
        (each) => !isInvisibleOnSpace(each) || beside?.includes(each),
      );
      parts[index] = { ...run, styles };
    });
    parts.reverse();
  };
  sweep();
  sweep();
  return parts;
}

function hasLooseSpace(run: Inline, index: number, runs: readonly Inline[]): boolean {
  if (run.type !== "text" || !hasSpaceAtEdge(run)) return false;
  const endsLine = (beside?: Inline): boolean => !beside || beside.type === "lineBreak";
  return (
    (run.styles?.some(isInvisibleOnSpace) ?? false) ||
    (isSpace(run.text[0]) && endsLine(runs[index - 1])) ||
    (isSpace(run.text.at(-1)) && endsLine(runs[index + 1]))
  );
}

/** The runs of a whole paragraph. Where it shows changes, each space may belong to one side. */
export function normalizeParagraph(runs: readonly Inline[]): Inline[] {
  const normal = normalizeRuns(runs);
  if (!normal.some(hasLooseSpace) || normal.some((run) => run.change)) return normal;
  return normalizeRuns(undressSpaces(trimLines(normal)));
}
