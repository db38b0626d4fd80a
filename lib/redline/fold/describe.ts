import type { Language } from "../../text/language";
import { plainText } from "../../text/plain";
import { printedNumberOf } from "../../text/provisions";
import type { OutlinePlace } from "./outline";
import { vocabularies, type Vocabulary } from "./vocabulary";

/** A longer list says no more than its two ends do. */
const longestList = 8;
const longestQuotation = 40;
const shortestSeries = 4;
/** The reader of circulars counts out no more from one range. */
const longestSeries = 100;

/**
 * "briefly" gives a long list by its two ends. The other two leave no provision to be guessed:
 * "each" names every one, and "outermost" lets a provision speak for those under it.
 */
export type Citing = "briefly" | "each" | "outermost";

interface Range {
  readonly start: number;
  readonly end: number;
}

/** One thing that a NOC line cites. */
interface Cited {
  readonly words: string;
  readonly isNumber: boolean;
}

function filled(pattern: string, value: string): string {
  return pattern.replace("#", () => value);
}

function quotation(text: string): string {
  const characters = [
    ...text
      .replace(/[“”«»]/g, "")
      .replace(/\s+/g, " ")
      .trim(),
  ];
  const isLong = characters.length > longestQuotation;
  return characters.slice(0, longestQuotation).join("").trimEnd() + (isLong ? "…" : "");
}

/** Without the count that tells apart equal numbers, which is printed nowhere. */
function printed(address: string): string {
  return address.replace(/ \(\d+\)/g, "").replace(/^Att\d+-/, "");
}

function nameOf(opener: OutlinePlace | undefined, words: Vocabulary): Cited {
  const { kind, address = "", label } = opener?.provision ?? {};
  if (opener && kind === "number")
    return { words: printedNumberOf(opener.provision), isNumber: true };
  let name = "";
  if (kind === "attachment") name = filled(words.attachment, label?.value ?? "");
  if (kind === "note") name = filled(words.footnote, noteSign(address, words));
  if (kind === "heading" && opener) name = filled(words.quoted, quotation(plainText(opener.block)));
  return { words: name, isNumber: false };
}

function noteSign(address: string, words: Vocabulary): string {
  const sign = printed(address).slice("note ".length);
  return /^[\d*†‡]+$/.test(sign) ? sign : filled(words.quoted, quotation(sign));
}

/** Part of a section: its lettered items by letter, and anything else by rank. */
function citePart(part: readonly OutlinePlace[], name: Cited, words: Vocabulary): Cited[] {
  const { parent } = part[0].provision;
  const items = part.filter(({ provision }) => provision.parent === parent);
  if (
    items.every(({ provision }) => provision.kind === "letter") &&
    part[0].provision.index !== part[0].scope
  ) {
    return items.map(({ provision: { address, label } }, at) => {
      const letter = label?.kind === "letter" ? label.text : printed(address).split(" ").at(-1);
      const under =
        at === 0 && name.isNumber ? printed(parent ?? "").replace(/^\S+/, name.words) : "";
      return { words: `${under} ${letter}`.trim(), isNumber: true };
    });
  }
  const [first, last] = [Math.max(part[0].rank, 1), part[part.length - 1].rank];
  const joiner = last === first + 1 ? words.and : words.to;
  let ranks = filled(words.paragraphs, `${first}${joiner}${last}`);
  if (last <= first) ranks = last === 0 ? words.heading : filled(words.paragraph, String(last));
  return [{ ...name, words: `${name.words} (${ranks})`.trim() }];
}

function citationsOf(
  outline: readonly OutlinePlace[],
  { start, end }: Range,
  words: Vocabulary,
  citing: Citing | "ends",
): Cited[] {
  const cited: Cited[] = [];
  const wholes = new Set<string | undefined>();
  let underHeading = false;
  for (let from = start, to = start + 1; from < end; to++) {
    const { scope, provision } = outline[from];
    if (to < end && outline[to].scope === scope) continue;
    const opener = scope < 0 ? undefined : outline[scope];
    const next = outline.at(to);
    // "NOC § 1 to 6" would also speak for the § 6.1 that is printed next.
    const goesOn = to === end && citing === "ends" && next?.provision.parent === provision.address;
    const isWhole = scope === from && next?.scope !== scope && !goesOn;
    // Where numbers start again under each heading, the heading stands for them.
    const isRepeat = provision.kind === "number" && provision.address.endsWith(")");
    const isImplied =
      (underHeading && isRepeat) || (citing === "outermost" && wholes.has(provision.parent));
    if (isWhole) wholes.add(provision.address);
    if (isWhole && !isImplied) cited.push(nameOf(opener, words));
    if (!isWhole) {
      // A heading outside the stretch is shown just above it, or is too far to help.
      const isNamed = scope === from || opener?.provision.kind !== "heading";
      const name = nameOf(isNamed ? opener : undefined, words);
      for (const each of citePart(outline.slice(from, to), name, words)) cited.push(each);
    }
    underHeading ||= provision.kind === "heading";
    from = to;
  }
  return cited;
}

function follows(previous: Cited | undefined, { words, isNumber }: Cited): boolean {
  const [, stem, count] = /^((?:\w+\.)*)(\d+)$/.exec(previous?.words ?? "") ?? [];
  return isNumber && count !== undefined && words === `${stem}${Number(count) + 1}`;
}

/** `1, 2, 3, 4` is `1 to 4`, from which a reader can count them out again. */
function inSeries(all: readonly Cited[], { to }: Vocabulary): Cited[] {
  const series: Cited[][] = [];
  for (const each of all) {
    const last = series.at(-1);
    if (last && last.length < longestSeries && follows(last.at(-1), each)) last.push(each);
    else series.push([each]);
  }
  return series.flatMap((run) =>
    run.length < shortestSeries
      ? run
      : { words: run[0].words + to + run[run.length - 1].words, isNumber: true },
  );
}

export function describeRange(
  outline: readonly OutlinePlace[],
  range: Range,
  language: Language,
  citing: Citing,
): string {
  const words = vocabularies[language];
  const found = citationsOf(outline, range, words, citing);
  const all = citing === "briefly" ? found : inSeries(found, words);
  const isRange = citing === "briefly" && all.length > longestList;
  const cited = isRange ? [all[0], ...citationsOf(outline, range, words, "ends").slice(-1)] : all;
  const names = cited.map((each, at) =>
    each.isNumber && !cited[at - 1]?.isNumber ? `§ ${each.words}` : each.words,
  );
  const last = names.pop() ?? "";
  return names.length > 0
    ? names.join(words.comma) + (isRange ? words.to : words.and) + last
    : last;
}
