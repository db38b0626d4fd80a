import { pattern, term, word } from "../text/circular-words";
import { inLatinSigns } from "./numbers";

/** What a heading names: a division of the Rules, or of the instrument that they concern. */
export interface Division {
  readonly kind: "part" | "section" | "article" | "appendix" | "resolution" | "annex";
  /** `A10`, `B3`, `9`, `30B`. */
  readonly number: string;
  readonly index: number;
  readonly end: number;
}

// Chinese puts the word after the number: 第9条.
const shapes: readonly (readonly [Division["kind"], string, string?])[] = [
  ["section", `${word("section")} ?(B\\d{1,2})`, "第? ?(B\\d{1,2}) ?节"],
  ["part", `${word("part")} ?(A\\d{0,2}|B\\d?|C)`, "第? ?(A\\d{0,2}|B\\d?|C) ?部分"],
  ["appendix", `(?:${word("appendix")}|^приложение(?= \\d+[AB]? к Р)) ?S?(\\d{1,2}[AB]?)`],
  [
    "resolution",
    `${word("resolution")} ?(?:\\([^()]{1,20}\\) ?)?(\\d{1,3})`,
    "第 ?(\\d{1,3}) ?号决议",
  ],
  ["article", `${word("article")} ?S?(\\d{1,2})`, "第 ?(\\d{1,2}) ?条"],
  ["annex", `${word("innerAnnex")} ?(\\d{1,2})`],
];
const patterns = shapes.map(([kind, western, chinese]) => {
  const ended = `${western}(?![\\p{sc=Latin}\\d]|\\.\\d)`;
  return { kind, shape: pattern(chinese ? `${ended}|${chinese}` : ended) };
});

/** The first division of each kind that a text names, in the order of the text. */
export function divisionsIn(text: string): Division[] {
  const latin = inLatinSigns(text);
  const found = patterns.flatMap(({ kind, shape }) => {
    const match = shape.exec(latin);
    if (!match) return [];
    const number = (match[1] ?? match[2]).toUpperCase();
    return { kind, number, index: match.index, end: match.index + match[0].length };
  });
  return found.sort((first, second) => first.index - second.index);
}

const lead = `${term("rulesConcerning")} ?(?:(?:the|à|aux?|al?|la|las|los?)(?: |$)|l['’])*`;
const leadWords = pattern(`^${lead}`);

/** A title less its "Rules concerning the". */
export function withoutTitleLead(title: string): string {
  return title.replace(leadWords, "");
}

const before = pattern(`^(?:${lead})?(?:${term("regulations")} ?)?$`);
const regulations = pattern(word("regulations"));
const ofRegulations = `(?:(?:${term("belongingTo")}|the|к|من) )*${term("regulations")}`;
const after = pattern(
  `^(?:[\\s*,]|${ofRegulations}|[(（][^()（）]{1,40}[)）]|的?(?:程序)?规则|` +
    `${term("and")} ?${term("innerAnnex")} ?\\d{1,2})*`,
);

/** A line that is the heading of a division. */
export interface DivisionHeading extends Pick<Division, "kind" | "number"> {
  /** It says "Rules concerning" or "of the RR", and so opens a chapter wherever it stands. */
  readonly isChapter: boolean;
  /** What follows on the same line. */
  readonly title: string;
}

/** Reads "Rules concerning ARTICLE 9 of the RR", "PART B", "An. 1", "Art. 4 – Procedures". */
export function readDivisionHeading(text: string): DivisionHeading | undefined {
  const first = divisionsIn(text).at(0);
  if (!first || !before.test(text.slice(0, first.index))) return undefined;
  const rest = text.slice(first.end).replace(after, "");
  const named = text.slice(0, text.length - rest.length);
  const isChapter = leadWords.test(text) || regulations.test(named);
  const title = rest.replace(/^[.:：–—-]\s*/, "");
  const isApart = rest === "" || title !== rest || /^(?:part|section)$/.test(first.kind);
  // "Article 5 footnotes" is a heading inside a Rule.
  const isTitled = first.kind !== "annex" && isChapter && !/^[\p{Ll}\p{Lo}]/u.test(rest);
  if (!isApart && !isTitled) return undefined;
  return { kind: first.kind, number: first.number, isChapter, title };
}
