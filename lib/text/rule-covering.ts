import { isTitleId, placeInBook, subjectOf } from "./book-place";
import { compareRuleIds } from "./rule-id";

interface Numbers {
  /** The chapter and, if there is one, its annex: `AR9`, `AP30-An5`. */
  readonly division: string;
  /** A single number is both ends of its range. None for a Rule on a whole division. */
  readonly ranges: readonly (readonly [string, string])[];
}

const prefix = /^(?:(?:AP|RES|AR) ?\d+[AB]?|[AB]\d+|C)(?:-(An\d+|Res\d+|Art\d+))?(?:[- ]|$)/i;

function numbersOf(id: string): Numbers {
  const [start = "", inner = ""] = prefix.exec(id) ?? [];
  const listed = id.slice(start.length).toLowerCase();
  const ranges = listed
    .split(/, and |, ?| and /)
    .filter(Boolean)
    .map((each): [string, string] => {
      const ends = each.startsWith("table") ? [each] : each.split(/ to |[-–]/);
      const [first, last = first] = ends.map((end) => end.replaceAll(" ", ""));
      return [first, last];
    });
  return { division: `${placeInBook(id).chapter}-${inner.toLowerCase()}`, ranges };
}

/** Whether `11.31.1` or `4.1a)` is a part of `11.31` or `4.1`. */
function isPartOf(inner: string, outer: string): boolean {
  return inner.startsWith(outer) && /^(?:\.|[a-z]\)$)/.test(inner.slice(outer.length));
}

/** Lower is closer: named, in a range, part of a provision, part of a division. */
function distance(number: string, { ranges }: Numbers): number {
  const distances = ranges.map(([first, last]) => {
    if (number === first || number === last) return 0;
    if (compareRuleIds(first, number) < 0 && compareRuleIds(number, last) < 0) return 1;
    return isPartOf(number, last) ? 2 + 1 / last.length : Infinity;
  });
  return ranges.length === 0 ? 4 : Math.min(...distances);
}

/** `9.11A` for `Table 9.11A-1`, which is printed in the Rule on that provision. */
export function provisionOfTable(id: string): string | undefined {
  return /^Table (\d+\.\w+)-/i.exec(id)?.[1];
}

function closest(id: string, held: readonly string[], farthest: number): string | undefined {
  if (held.includes(id)) return id;
  if (isTitleId(id)) {
    const subject = subjectOf(id);
    return subject && held.find((each) => isTitleId(each) && subjectOf(each) === subject);
  }
  const wanted = numbersOf(id);
  const near = held
    .filter((rule) => !isTitleId(rule))
    .map((rule) => ({ rule, ...numbersOf(rule) }))
    .filter(({ division }) => division === wanted.division)
    .map((numbers) => {
      const each = wanted.ranges.flat().map((number) => distance(number, numbers));
      const whole = numbers.ranges.length === 0 ? 0 : Infinity;
      return { rule: numbers.rule, away: each.length > 0 ? Math.max(...each) : whole };
    })
    .filter(({ away }) => away <= farthest);
  const tableOf = provisionOfTable(id);
  const found = near.sort((first, second) => first.away - second.away).at(0)?.rule;
  return found ?? (tableOf && closest(tableOf, held, farthest));
}

/** The held Rule whose id names a number or has it in a range: `9.28, 9.29 and 9.31` for 9.29. */
export function ruleNaming(id: string, held: readonly string[]): string | undefined {
  return closest(id, held, 1);
}

/** The same or, failing that, the Rule on the provision or the chapter that the number is part of. */
export function ruleCovering(id: string, held: readonly string[]): string | undefined {
  return closest(id, held, 4);
}

/** The held Rule whose id says the same in other words: `9.41-9.42` for `9.41 and 9.42`. */
export function sameRule(id: string, held: readonly string[]): string | undefined {
  const found = ruleNaming(id, held);
  return found && ruleNaming(found, [id]) ? found : undefined;
}
