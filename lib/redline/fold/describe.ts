import type { Language } from "../../text/language";
import { plainText } from "../../text/plain";
import type { Position } from "./outline";
import { vocabularies, type Vocabulary } from "./vocabulary";

/** A longer list says no more than its two ends do. */
const longestList = 8;
const longestQuotation = 40;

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

function nameOf(opener: Position | undefined, words: Vocabulary): Cited {
  const { kind, address = "", label } = opener?.provision ?? {};
  if (kind === "number") return { words: printed(address), isNumber: true };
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
function citePart(part: readonly Position[], name: Cited, words: Vocabulary): Cited[] {
  const { parent } = part[0].provision;
  const items = part.filter(({ provision }) => provision.parent === parent);
  if (
    items.every(({ provision }) => provision.kind === "letter") &&
    part[0].provision.index !== part[0].scope
  ) {
    return items.map(({ provision: { address, label } }, at) => {
      const letter = label?.kind === "letter" ? label.text : printed(address).split(" ").at(-1);
      const under = at === 0 && name.isNumber ? printed(parent ?? "") : "";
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
  outline: readonly Position[],
  start: number,
  end: number,
  words: Vocabulary,
): Cited[] {
  const cited: Cited[] = [];
  let underHeading = false;
  for (let from = start, to = start + 1; from < end; to++) {
    const { scope, provision } = outline[from];
    if (to < end && outline[to].scope === scope) continue;
    const opener = scope < 0 ? undefined : outline[scope];
    const isWhole = scope === from && outline.at(to)?.scope !== scope;
    // Where numbers start again under each heading, the heading stands for them.
    const isRepeat = provision.kind === "number" && provision.address.endsWith(")");
    if (isWhole && !(underHeading && isRepeat)) cited.push(nameOf(opener, words));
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

export function describeRange(
  outline: readonly Position[],
  start: number,
  end: number,
  language: Language,
): string {
  const words = vocabularies[language];
  const all = citationsOf(outline, start, end, words);
  const isRange = all.length > longestList;
  const cited = isRange ? [all[0], all[all.length - 1]] : all;
  const names = cited.map((each, at) =>
    each.isNumber && !cited[at - 1]?.isNumber ? `§ ${each.words}` : each.words,
  );
  const last = names.pop() ?? "";
  return names.length > 0
    ? names.join(words.comma) + (isRange ? words.to : words.and) + last
    : last;
}
