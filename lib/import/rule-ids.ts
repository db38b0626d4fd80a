import { pattern, word } from "../text/circular-words";
import { dash, inLatinSigns, itemLetter, label, part, separator } from "./numbers";

const longestId = 200;
// Until 2001 the numbers of the Regulations began with an S.
const numbered = `S?\\d{1,3}[A-Z]?(?:[./]${part}){1,6}(?: ?${itemLetter})?`;
/** An item of Appendix 4: `A.4.b.7.d.1`. */
const dataItem = `[A-D]\\.\\d{1,2}(?:(?:\\.(?:[a-z]|\\d{1,2})){1,6}| ?${itemLetter})`;
const ruleId = pattern(
  `^(?<named>${word("number")} ?|${word("section")} (?=[a-c]\\d))?(?:` +
    `${word("table")} ?(?<tableNumber>\\d{1,2}(?:\\.${part})?[A-Z]?-\\d{1,2}[A-Z]?)|` +
    `${word("item")} ?(?<item>\\d{1,2}[A-Z]{1,3}\\d{0,2})|` +
    `(?<coded>(?:AP|RES) ?\\d{1,3}[A-Z]?(?:-[\\w.-]{0,30}\\w(?: ?${itemLetter})?)?|[AB]\\d{1,2}(?:-${label})?)|` +
    `(?<list>${dataItem}|${numbered}(?:(?:${separator}|${dash})${numbered}){0,6}))(?![\\p{L}\\d])`,
);
const conjunction = pattern(`,? ?${word("and")} ?(?=\\d)`, "g");
const through = pattern(` ?${word("to")} ?(?=\\d)| ?[–—] ?`, "g");

/** A list as English prints it. */
function listId(list: string): string {
  return list
    .replace(/S(?=\d)/g, "")
    .replace(/ ?[,،、] ?/g, ", ")
    .replace(conjunction, " and ")
    .replace(/ and (?=.* and )/g, ", ")
    .replace(through, " to ")
    .replace(/(?<=\d) (?=bis|ter|quater)/g, "")
    .replace(/(?<=\d) ?\(?([a-z])\)/g, " $1)");
}

export interface RuleCitation {
  /** The same in every language: "9.28, 9.29 et 9.31" is `9.28, 9.29 and 9.31`. */
  readonly id: string;
  /** True when it cannot be the label of a provision: `No. 9.27`, `B3`, `Table 21-2`. */
  readonly certain: boolean;
  readonly rest: string;
}

/** Reads the id of a Rule that a text opens with. */
export function readRuleId(text: string): RuleCitation | undefined {
  const match = ruleId.exec(inLatinSigns(text.slice(0, longestId)));
  if (!match) return undefined;
  const { named, tableNumber, item, coded, list } = match.groups as Partial<Record<string, string>>;
  const id =
    (tableNumber && `Table ${tableNumber}`) ??
    (item && `ITEM ${item}`) ??
    coded?.replace(/^\w+ ?\d+[a-z]?/i, (code) => code.replace(" ", "").toUpperCase()) ??
    listId(list!);
  const certain = named !== undefined || list === undefined || /^\D|\//.test(list);
  return { id, certain, rest: text.slice(match[0].length).replace(/^[\s.:–—-]+/, "") };
}

const numberSign = pattern(`${word("number")} ?S?\\d|${word("section")} [ab]\\d`, "g");

/** The Rules that a sentence names: "the Rule on No. 9.27", "Section B3". */
export function rulesNamedIn(text: string): string[] {
  return [...text.matchAll(numberSign)].flatMap(
    ({ index }) => readRuleId(text.slice(index, index + 120))?.id ?? [],
  );
}
