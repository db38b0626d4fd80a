import { pattern, term, word } from "../text/circular-words";
import { isDivisionTitle, isRulesTitle } from "./cues";
import { readRuleId, rulesNamedIn } from "./rule-ids";

/** The division of the Rules that titles have announced. The same number recurs in several. */
export interface RulesDivision {
  readonly article?: string;
  /** What an id starts with there: `AP30`, `RES49`, `A10`. */
  readonly prefix?: string;
  /** An Appendix numbers each of its annexes afresh. */
  readonly annex?: string;
}

const article = pattern(`${word("article")} ?S?(\\d{1,2})`);
const prefixes = [
  { code: "AP", pattern: pattern(`${word("appendix")} ?S?(\\d{1,2}[AB]?)(?!\\p{L})`) },
  { code: "RES", pattern: pattern(`${word("resolution")} ?(\\d{1,3})`) },
  // Part A1 follows the Regulations, whose numbers need no prefix.
  { code: "", pattern: pattern(`${word("part")} (A(?:[2-9]|10)|B\\d|C)(?![\\p{L}\\d])`) },
];
const part = pattern(`^${term("part")} `);

/** The scope after some titles. "Article 4" alone, under an Appendix, is of that Appendix. */
export function scopeAfter(titles: readonly string[], before: RulesDivision): RulesDivision {
  const announcing = titles.filter((title) => isRulesTitle(title) || isDivisionTitle(title));
  const describing = titles.filter((title) => rulesNamedIn(title).length === 0);
  const isFirst = before.article === undefined && before.prefix === undefined;
  const text = (announcing.length > 0 || !isFirst ? announcing : describing)
    .join(" ")
    .replace(/\([^()]*\)/g, "");
  const prefix = prefixes.flatMap(({ code, pattern }) => {
    const number = pattern.exec(text)?.[1];
    return number ? code + number.toUpperCase() : [];
  })[0];
  const restarts = titles.some((title) => isRulesTitle(title) || part.test(title));
  const kept = restarts ? {} : before;
  const own = article.exec(text)?.[1];
  const annex = /(?:^| )An\. ?(\d{1,2})/i.exec(text)?.[1] ?? (own ? undefined : kept.annex);
  return { article: own ?? kept.article, prefix: prefix ?? kept.prefix, annex };
}

/** The id of a Rule that covers a whole Appendix, Resolution or Part, or one annex of it. */
export function idOfScope({ prefix, annex }: RulesDivision): string | undefined {
  return prefix && annex ? `${prefix}-An${annex}` : prefix;
}

export function idWithin(scope: RulesDivision, id: string): string {
  if (scope.prefix && /^[A-D]\./.test(id)) return `${scope.prefix}-${id}`;
  return scope.prefix && /^\d/.test(id) ? `${idOfScope(scope)}-${id}` : id;
}

const titleLead = pattern(
  `^${term("rulesConcerning")} ?(?:(?:the|à|aux?|al?|la|las|los?) |l['’])*`,
);

const summary = pattern(`^${term("proposal")}`);

/** False of "Rules concerning ARTICLE 9", and of an annex's "Modification of the Rule on…". */
export function describesRule(title: string): boolean {
  const subject = title.replace(titleLead, "");
  return !summary.test(title) && !isDivisionTitle(subject) && readRuleId(subject)?.rest !== "";
}

const receivability = pattern(`^${word("receivability")}`);

/** A Rule with no number is known by its title, within what an id may hold. */
export function idFromTitle(title: string): string {
  if (receivability.test(title.replace(titleLead, ""))) return "Receivability";
  const words = title.replace(titleLead, "").replace(/[^\p{L}\p{N} .,/()'’&-]+/gu, " ");
  const id = words.replace(/^[^\p{L}\p{N}]+/u, "").replace(/ +/g, " ");
  const short = id.length > 60 ? id.slice(0, 60).replace(/ \S*$/, "") : id;
  return (short.charAt(0).toUpperCase() + short.slice(1)).trim();
}
