import { subjectOf } from "../text/book-place";
import { pattern, term } from "../text/circular-words";
import { isDivisionTitle, isRulesTitle } from "./cues";
import { type Division, divisionsIn, withoutTitleLead } from "./divisions";
import { readRuleId, rulesNamedIn } from "./rule-ids";

/** The division of the Rules that titles have announced. The same number recurs in several. */
export interface RulesDivision {
  readonly article?: string;
  /** What an id starts with there: `AP30`, `RES49`, `A10`. */
  readonly prefix?: string;
  /** An Appendix numbers each of its annexes afresh. */
  readonly annex?: string;
}

/** Part A1 follows the Regulations, whose numbers need no prefix, and Part B has Sections. */
export function prefixOf({ kind, number }: Pick<Division, "kind" | "number">): string | undefined {
  if (kind === "appendix") return `AP${number}`;
  if (kind === "resolution") return `RES${number}`;
  const isPart = kind === "section" || (kind === "part" && !/^(?:A1?|B)$/.test(number));
  return isPart ? number : undefined;
}

/** A Part comes first, since "Resolution 1" under Part A7 is not one of the Regulations. */
const precedence = ["section", "part", "appendix", "resolution"];

/** The scope after some titles. "Article 4" alone, under an Appendix, is of that Appendix. */
export function scopeAfter(titles: readonly string[], before: RulesDivision): RulesDivision {
  const announcing = titles.filter((title) => isRulesTitle(title) || isDivisionTitle(title));
  const describing = titles.filter((title) => rulesNamedIn(title).length === 0);
  const isFirst = before.article === undefined && before.prefix === undefined;
  const named = (announcing.length > 0 || !isFirst ? announcing : describing).flatMap((title) =>
    divisionsIn(title.replace(/\([^()]*\)/g, "")).filter(
      // A circular has annexes of its own, so only a short line names one of an Appendix.
      ({ kind, index }) => kind !== "annex" || (index === 0 && isDivisionTitle(title)),
    ),
  );
  const first = (kind: string): Division[] => named.filter((each) => each.kind === kind);
  const prefix = precedence.flatMap(first).flatMap((each) => prefixOf(each) ?? [])[0];
  const restarts = titles.some(isRulesTitle) || first("part").some(({ index }) => index === 0);
  const kept = restarts ? {} : before;
  const article = first("article").at(0)?.number;
  const annex = first("annex").at(0)?.number ?? (article ? undefined : kept.annex);
  return { article: article ?? kept.article, prefix: prefix ?? kept.prefix, annex };
}

/** The id of a Rule that covers a whole Appendix, Resolution or Part, or one annex of it. */
export function idOfScope({ prefix, annex }: RulesDivision): string | undefined {
  return prefix && annex ? `${prefix}-An${annex}` : prefix;
}

export function idWithin(scope: RulesDivision, id: string): string {
  if (scope.prefix && /^[A-D]\./.test(id)) return `${scope.prefix}-${id}`;
  return scope.prefix && /^(?:\d|Table |ITEM )/.test(id) ? `${idOfScope(scope)}-${id}` : id;
}

const summary = pattern(`^${term("proposal")}`);

/** False of "Rules concerning ARTICLE 9", and of an annex's "Modification of the Rule on…". */
export function describesRule(title: string): boolean {
  const subject = withoutTitleLead(title);
  return !summary.test(title) && !isDivisionTitle(subject) && readRuleId(subject)?.rest !== "";
}

/** A Rule with no number is known by its subject, or else by its title, within what an id may hold. */
export function idFromTitle(title: string): string {
  const subject = withoutTitleLead(title);
  const words = subject.replace(/\p{M}/gu, "").replace(/[^\p{L}\p{N} .,/()'’&-]+/gu, " ");
  const id = words.replace(/^[^\p{L}\p{N}]+/u, "").replace(/ +/g, " ");
  const short = id.length > 60 ? id.slice(0, 60).replace(/ \S*$/, "") : id;
  return subjectOf(subject) ?? (short.charAt(0).toUpperCase() + short.slice(1)).trim();
}
