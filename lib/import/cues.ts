import { pattern, term, type Term, word } from "../text/circular-words";
import { latinOrdinals } from "../text/label";
import type { RevisionReading } from "./circular/reading";
import { citationsIn, type ProvisionCue, readCitation } from "./citations";
import { divisionsIn } from "./divisions";
import { readRuleId } from "./rule-ids";

// A cue is a line that speaks about the text instead of being part of it. All take plain text.

export type PrintedMarker = RevisionReading["marker"];

export interface MarkerCue {
  readonly marker: PrintedMarker;
  /** What follows the marker on its line. */
  readonly rest: string;
}

const markers = "(ADD|MOD|SUP|NOC)";
const leadingMarker = pattern(`^[([]?${markers}\\*?[)\\]]?(?![\\p{L}\\d-])[\\s:.,;–—-]*`);
const trailingMarker = new RegExp(`^(.{1,80}?)[ :–—-]+[([]?${markers}[)\\]]?\\.?$`, "u");

const trailingNoChange = pattern(`^(.{1,80}?)[ :–—-]+[([]?${term("noChange")}\\.?[)\\]]?\\.?$`);

function isOnlyCitation(text: string): boolean {
  return readCitation(text).length === text.length || readRuleId(text)?.rest === "";
}

export function markerCue(text: string): MarkerCue | undefined {
  const leading = leadingMarker.exec(text);
  if (leading) {
    const marker = leading[1].toUpperCase() as PrintedMarker;
    const rest = text.slice(leading[0].length);
    // "Add" and "sup" are also words, so in small letters they must stand alone or with a number.
    const isWord = leading[1] !== marker && marker !== "NOC" && !isOnlyCitation(rest);
    // "(MOD RRB21/479)" is the tag of a paragraph changed in the past.
    return isWord || /^RRB/.test(rest) ? undefined : { marker, rest };
  }
  const trailing = trailingMarker.exec(text) ?? trailingNoChange.exec(text);
  if (!trailing || !isOnlyCitation(trailing[1])) return undefined;
  return { marker: (trailing[2] ?? "NOC") as PrintedMarker, rest: trailing[1] };
}

const numberAndTitle = `(?: ?(?:${term("number")} ?)?(\\d{1,2}|[IVX]{1,5})(?![\\p{L}\\d]|\\.\\d)[\\s:.–—-]*(.*))?$`;
const annexNames = {
  annex: pattern(`^${term("annex")}${numberAndTitle}`),
  attachment: pattern(`^${term("attachment")}${numberAndTitle}`),
};

/** What a circular calls its annexes. */
export type AnnexName = keyof typeof annexNames;
const ofAnotherDocument = pattern(`^${word("belongingTo")}(?!.*CCRR)`);
const ofThisCircular = pattern(`^\\(?${word("belongingTo")}.{0,40}CCRR/\\d+\\)?$`);
const romanDigits: Partial<Record<string, number>> = { I: 1, V: 5, X: 10 };

function numberOf(written: string): number {
  const digits = [...written.toUpperCase()].map((digit) => romanDigits[digit] ?? 0);
  const signed = digits.map((digit, place) => (digit < (digits[place + 1] ?? 0) ? -digit : digit));
  return Number(written) || signed.reduce((sum, digit) => sum + digit, 0);
}

export function annexCue(
  text: string,
  name: AnnexName = "annex",
): { number: number; title: string } | undefined {
  const match = annexNames[name].exec(text);
  if (!match || ofAnotherDocument.test(match[2] ?? "")) return undefined;
  const title = match[2]?.replace(ofThisCircular, "") ?? "";
  return { number: match[1] ? numberOf(match[1]) : 1, title };
}

const attachment = pattern(`^${term("attachment")} ?(\\d{1,3})(?!\\.?\\d)\\.?`);

/** The number of the attachment that a text opens with, and what follows it. */
export function attachmentCue(text: string): { number: string; rest: string } | undefined {
  const match = attachment.exec(text);
  return match ? { number: match[1], rest: text.slice(match[0].length).trim() } : undefined;
}

export const wholeRule = pattern(`${word("thisRule")}|${word("theseRules")}`);

const reasons = pattern(
  `^${term("reasons")}(?:(?: \\(|（)[^:：]{0,100}[)）] ?[:：]| ?[:：]| ?[.–—]?$| [–—-] )`,
);
const reasonsForSomething = pattern(
  `^${term("reasons")}((?: (?:${word("reasonsFor")}|\\()|（)[^:：]{0,100}) ?[:：]`,
);
const reasonsSubject = pattern(`${word("reasonsSubject")}|\\d`);
const namingTerms: readonly Term[] = [
  ...(["reasonsFor", "reasonsSubject", "reasonsFiller", "determiners", "belongingTo"] as const),
  ...(["and", "to", "number", "paragraph", "table", "attachment", "annex"] as const),
  ...(["article", "appendix", "resolution", "part", "section"] as const),
];
const naming = pattern(
  [
    ...namingTerms.map((name) => word(name)),
    `(?<!\\p{L})(?:[ld]['’]|(?:\\p{L}|[ivx]{2,5})\\)|(?:AP|RES|[ABS])(?=\\d))`,
    `(?<=\\d)(?: ?(?:${latinOrdinals.join("|")})|[A-Z]{1,2})(?!\\p{L})`,
  ].join("|"),
  "g",
);

/** The words that introduce reasons: "Motifs:", "Reasons for changing this Rule:". */
export function reasonsCue(text: string): string | undefined {
  const plain = reasons.exec(text);
  if (plain) return plain[0];
  const [lead, subject = ""] = reasonsForSomething.exec(text) ?? [];
  // With any other word it may be a sentence of the Rule: "Reasons for a change shall be given:".
  const onlyNames = reasonsSubject.test(subject) && !/\p{L}/u.test(subject.replace(naming, ""));
  return onlyNames ? lead : undefined;
}

/** True of reasons, and of a Rule's own "Reasons for refusal shall be given in these cases:". */
export function opensLikeReasons(text: string): boolean {
  return reasons.test(text) || reasonsForSomething.test(text);
}

const effectiveDate = pattern(`^[([]?${term("effectiveDate")}[^:：]{0,100}[:：]`);
const effectiveSentence = pattern(
  `^${term("effectiveDate")}(?: (?:${word("belongingTo")}|${term("effectiveDate")}|application))*` +
    `(?: (?:${word("thisRule")}|${word("theseRules")})|$)`,
);

/** The words that introduce the date of application. */
export function effectiveDateCue(text: string): string | undefined {
  return (effectiveDate.exec(text) ??
    (text.length < 200 ? effectiveSentence.exec(text) : null))?.[0];
}

const longestInstruction = 400;
const replace = pattern(`^[([]?${word("replace")}`);
const instruct = pattern(`^[([]?(?:${word("instruct")}|${word("replace")})`);
const announcing = pattern(`${word("following")}[^.]{0,30}[:：.]?[)\\]]?$|[:：]$`);
const editorsNote = pattern(`^[([]?${word("editorsNote")}`);
const noChange = pattern(`^[([][^()[\\]]{0,200}${word("noChange")}.{0,200}[)\\]]\\.?$`);

const unchanged = pattern(word("noChange"));

/** "Replace § 6 (that is, §§ 6.1 to 6.3) by the following": the new provisions, then the old. */
export function replacementCue(text: string): ProvisionCue[] | undefined {
  if (text.length > longestInstruction || !replace.test(text) || !announcing.test(text)) {
    return undefined;
  }
  const citations = citationsIn(text);
  return citations.length > 0 ? citations : undefined;
}

/** A drafting instruction or an editor's note, which is shown but never carried out. */
export function isInstruction(text: string): boolean {
  if (editorsNote.test(text) || noChange.test(text)) return true;
  return text.length <= longestInstruction && instruct.test(text) && citationsIn(text).length > 0;
}

/** "[Editor's note: no change is proposed to this section]" stands for text that is not printed. */
export function saysUnchanged(text: string): boolean {
  return isInstruction(text) && unchanged.test(text);
}

/** "(…)" stands for text that is not printed. */
export function isEllipsis(text: string): boolean {
  return /^[([]? ?(?:…|\. ?\. ?\.) ?[)\]]?$/.test(text);
}

const rulesConcerning = pattern(`^(?:${word("rulesConcerning")}|${term("rulesConcerning", "zh")})`);
const innerAnnex = /^(?:ann?|доп)\./i;

export function isRulesTitle(text: string): boolean {
  return text.length < 400 && rulesConcerning.test(text) && !/[.:;。]$/.test(text);
}

/** "ARTICLE 9 of the RR", "PART B": the title of a division of the Rules. */
export function isDivisionTitle(text: string): boolean {
  if (text.length >= 160 || /[.:;,。]$/.test(text)) return false;
  const first = divisionsIn(text.replace(/^《无线电规则》/, "")).at(0);
  // "Annex 1" in full is one of a circular, and "Section B3" is the number of a Rule.
  return (
    first?.index === 0 &&
    first.kind !== "section" &&
    (first.kind !== "annex" || innerAnnex.test(text))
  );
}
