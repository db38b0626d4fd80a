import { letter as spacedLetter, pattern, term, word } from "../text/circular-words";
import { dash, itemLetter, label, separator } from "./numbers";

const sign = `(?:§{1,2}|${term("paragraph")}) ?`;
const cited = pattern(
  `(?:(?<range>${dash}(?!\\p{L}\\)))|${separator})?(?:${term("belongingTo")} )?(?:${sign})?` +
    `(?:(?<letter>${itemLetter})|(?<label>${label})(?!${spacedLetter}|\\d)[.段节]?(?: ?(?<item>${itemLetter}))?)`,
  "y",
);

/** No Rule has more provisions in a row; it also bounds what a short line can unfold into. */
const longestRange = 100;
const longestList = 500;

export interface ProvisionCue {
  /** In the form of addresses: `2.3bis`, `2.3 b)`. */
  readonly labels: readonly string[];
  /** False when a range was given by its two ends only, since what lies between is unknown. */
  readonly complete: boolean;
  /** How many characters of the text it takes. */
  readonly length: number;
}

/** What follows `first` up to and including `last`, when both belong to one series. */
function rangeAfter(first: string, last: string): string[] | undefined {
  const series = /^(.*?)(\d+|[a-z](?=\)))(\)?)$/;
  const [from, to] = [series.exec(first), series.exec(last)];
  if (!from || !to || from[1] !== to[1] || from[3] !== to[3]) return undefined;
  const lettered = from[3] !== "";
  const [start, end] = [from[2], to[2]].map((one) => (lettered ? one.charCodeAt(0) : Number(one)));
  if (end <= start || end - start > longestRange) return undefined;
  return Array.from({ length: end - start }, (_, step) => {
    const value = start + step + 1;
    return `${from[1]}${lettered ? String.fromCharCode(value) : value}${from[3]}`;
  });
}

/** Reads the provisions that a text opens with: `§ 2, 2.1 et 2.2`, `§§ 1-3`, `1 to 5`, `2.3 a)`. */
export function readCitation(text: string): ProvisionCue {
  const labels: string[] = [];
  let complete = true;
  let length = 0;
  for (;;) {
    cited.lastIndex = length;
    const found = cited.exec(text)?.groups as Partial<Record<string, string>> | undefined;
    if (!found || labels.length > longestList) return { labels, complete, length };
    length = cited.lastIndex;
    const previous = labels.at(-1);
    const number = found.label?.replaceAll(" ", "") ?? previous?.replace(/ ?\S+\)$/, "") ?? "";
    const item = (found.item ?? found.letter ?? "").replace(/[( ]/g, "");
    const address = `${number} ${item}`.trim();
    const range = found.range && previous ? rangeAfter(previous, address) : [address];
    complete &&= range !== undefined;
    labels.push(...(range ?? [address]));
  }
}

const anySign = pattern(`(?:§{1,2}|${word("paragraph")}) ?(?=\\d)`, "g");

/** Every list of provisions that a sentence cites with `§` or "paragraph". */
export function citationsIn(text: string): ProvisionCue[] {
  const citations: ProvisionCue[] = [];
  let reached = 0;
  for (const { index } of text.matchAll(anySign)) {
    if (index < reached) continue;
    const citation = readCitation(text.slice(index));
    reached = index + citation.length;
    if (citation.labels.length > 0) citations.push(citation);
  }
  return citations;
}

/** True of `2.3` and `2.3.1` or `2.3 b)`, and of a label and itself. */
export function encloses(outer: string, inner: string): boolean {
  return inner === outer || inner.startsWith(`${outer}.`) || inner.startsWith(`${outer} `);
}
