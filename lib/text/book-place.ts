import type { Note, Translate } from "../messages/translator";
import { pattern, word } from "./circular-words";
import { compareRuleIds } from "./rule-id";

/** Where a Rule stands. Both keys are the same in every language, and the page head prints them. */
export interface BookPlace {
  /** `A1`, `A2` to `A10`, `B` or `C`. */
  readonly part: string;
  /** `AR11`, `AP30B`, `RES49`, `A10`, `B3`, `C`. Under a title alone, the id of its one Rule. */
  readonly chapter: string;
}

/** The Rules that have a title and no number, in the order of the book. */
const subjects = (
  [
    { id: "Receivability", term: "receivability" },
    { id: "Effective date", term: "afterConference" },
    { id: "Notifying Administration", term: "notifyingAdministration" },
    { id: "Late payment", term: "latePayment", chapter: "AR9" },
  ] as const
).map((subject) => ({ chapter: subject.id, ...subject, words: pattern(word(subject.term)) }));

/** Stores hold ids that were cut from an English title, and this one ends before its subject. */
const cutShort = /^Treatment by the Radiocommunication Bureau of requests for$/;

/** The id of the Rule that a title in any language is about, if it is one that the book knows. */
export function subjectOf(title: string): string | undefined {
  if (cutShort.test(title)) return "Effective date";
  const named = subjects.find(({ id }) => id.toLowerCase() === title.toLowerCase());
  // A title may mention another subject further on.
  const found = subjects
    .map(({ id, words }) => ({ id, at: title.search(words) }))
    .filter(({ at }) => at >= 0)
    .sort((first, second) => first.at - second.at);
  return named?.id ?? found.at(0)?.id;
}

const numberedChapters: readonly (readonly [RegExp, string])[] = [
  [/^AP ?(\d+[AB]?)(?![\p{L}\d])/iu, "AP"],
  [/^RES ?(\d+)/i, "RES"],
  [/^([AB]\d+|C(?=\d|-|$))(?!\p{L})/u, ""],
  [/^(\d+)\//, "AP"],
  // Of the Articles, only 21 and 22 number their tables in this way.
  [/^Table (5|15)-/, "AP"],
  [/^(?:AR ?|Article |Table |S)?(\d+)(?=[.-]|$|(?<=^A.*) )/i, "AR"],
];

function numberedChapterOf(id: string): string | undefined {
  for (const [shape, code] of numberedChapters) {
    const number = shape.exec(id)?.[1];
    if (number) return code + number.toUpperCase();
  }
  return undefined;
}

/** Whether a Rule is known by a title alone, so that its id does not show in the other languages. */
export function isTitleId(id: string): boolean {
  return numberedChapterOf(id) === undefined;
}

/** A Rule's Part and chapter, from its id alone. A chapter's key gives that chapter. */
export function placeInBook(id: string): BookPlace {
  const numbered = numberedChapterOf(id);
  if (numbered) return { part: /^(?:A\d+|B|C)/.exec(numbered)?.[0] ?? "A1", chapter: numbered };
  const subject = subjectOf(id);
  return { part: "A1", chapter: subjects.find((each) => each.id === subject)?.chapter ?? id };
}

const series = ["AR", "AP", "RES", "title", "A", "B", "C"];
const beforeArticle = 9;

function chapterRank(chapter: string): number[] {
  const subject = subjects.findIndex(({ id }) => id === chapter);
  if (subject >= 0) return [0, beforeArticle - 1, subject + 1];
  const [, code = "title", number = "", letter = ""] =
    /^(AR|AP|RES|A|B|C)(\d*)([AB]?)$/.exec(chapter) ?? [];
  return [series.indexOf(code), Number(number), letter.codePointAt(0) ?? 0];
}

/** In a chapter: the Rule on all of it, titles, an Article's tables, numbers, then the annexes. */
function rankWithin(id: string, chapter: string): number[] {
  if (id === chapter) return [0, 0, 0];
  if (isTitleId(id)) return [1, 0, 0];
  if (id.startsWith("Table ") && chapter.startsWith("AR")) return [2, 0, 0];
  // The lettered data items are in Annex 2 of Appendix 4.
  const annex = /^AP4-[A-D]\./.test(id) ? "2" : /-An(\d+)/.exec(id)?.[1];
  if (annex) return [4, Number(annex), Number(!id.endsWith(`-An${annex}`))];
  return [/-Res\d/.test(id) ? 5 : 3, 0, Number(id.includes("Table "))];
}

function compareRanks(first: readonly number[], second: readonly number[]): number {
  return first.map((rank, at) => rank - second[at]).find(Boolean) ?? 0;
}

/** The order of the book, for Rules' ids and chapters' keys: 6.7, Receivability, 9.3, AP4, B3. */
export function compareInBook(first: string, second: string): number {
  const [one, other] = [first, second].map((id) => placeInBook(id).chapter);
  if (one !== other) {
    return compareRanks(chapterRank(one), chapterRank(other)) || compareRuleIds(one, other);
  }
  return (
    compareRanks(rankWithin(first, one), rankWithin(second, one)) || compareRuleIds(first, second)
  );
}

const numberedHeadings = [
  ["exports.ofArticle", /^AR(\d+)$/],
  ["exports.ofAppendix", /^AP(\d+[AB]?)$/],
  ["exports.ofResolution", /^RES(\d+)$/],
  ["exports.ofSection", /^(B\d+)$/],
  ["exports.ofPart", /^(A\d+|C)$/],
] as const;

function headingNote(chapter: string): Note {
  for (const [key, shape] of numberedHeadings) {
    const number = shape.exec(chapter)?.[1];
    if (number) return { key, values: { number } };
  }
  const term = subjects.find(({ id }) => id === chapter)?.term;
  return term && term !== "latePayment"
    ? { key: `outline.${term}` }
    : { key: "exports.ofRule", values: { rule: chapter } };
}

/** For a chapter to which no file gave a heading in the reader's language. */
export function defaultChapterHeading(chapter: string, translate: Translate): string {
  const { key, values } = headingNote(chapter);
  return translate(key, values);
}

export function defaultPartHeading(part: string, translate: Translate): string {
  return translate("outline.part", { part });
}
