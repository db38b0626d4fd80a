import { letter } from "../circular-words";
import { latinOrdinals, letterValue, ordinalPattern } from "../label";
import { matchAt } from "../plain";
import { mirror, type Span } from "./citation";
import * as words from "./vocabulary";
import { type Keyword, spreadPattern } from "./vocabulary";

export interface Member extends Span {
  readonly number: string;
  readonly through?: string;
  readonly mirrored?: true;
  readonly doubtful?: true;
}

/** A keyword and its list of numbers, before anything is known of what they belong to. */
export interface Mention extends Span {
  readonly keyword: Keyword;
  readonly members: readonly Member[];
}

/** The Regulations have 59 Articles, so `75.5` is no provision. */
const lastArticle = 59;

const part = String.raw`\d{1,3}[A-Z]{0,2}${ordinalPattern}`;
const subItem = String.raw`(?:[a-z]|[ivx]{2,4})${ordinalPattern}\)`;
const foreignItem = String.raw`[а-я\u0621-\u064a]${ordinalPattern} ?\)`;
const numberEnd = String.raw`(?![\dA-Za-z]|\.\d)`;
const series = String.raw`(?:ITU|UIT|МСЭ)[- ] ?[RTDТ] ?`;

function shape(source: string): RegExp {
  return spreadPattern(`(?:${source})(?:(?<=\\))|${numberEnd})`, "y");
}

const provisionShape = shape(
  String.raw`S?${part}(?:\.${part}){1,4}(?: ?\(?${subItem})?|2[5-7]/\d{1,3}(?:\.\d{1,2})?`,
);
const paragraphShape = shape(
  String.raw`(?:[A-D]\.?)?${part}(?:\.(?:${part}|[a-z](?![a-z]))){0,6}(?: ?\(?(?:${subItem}|${foreignItem}))?|\(?${subItem}|(?<=§ ?)[A-D](?!\p{L})`,
);
const wholeShape = shape(String.raw`S?\d{1,3}[A-Z]?(?!,\d{1,2} )`);
const shapes: Record<Keyword, RegExp> = {
  provision: provisionShape,
  article: wholeShape,
  appendix: shape(String.raw`S?\d{1,2}(?:\.\d|[A-Z])?`),
  resolution: shape(
    String.raw`(?:COM|PLEN|GT-?PLEN) ?\d?[/-]\d{1,2}|(?:${series})?\d{1,4}(?:-\d{1,2}(?<=[RTD] ?\d+-\d+))?`,
  ),
  recommendation: shape(
    String.raw`(?:${series})?[A-Z]{1,3}\. ?\d{1,4}(?:\.\d{1,2})?(?:-\d{1,2})?|\d{1,3}`,
  ),
  table: shape(
    String.raw`(?:[A-Z][.-]?)?${part}(?:\.${part}){0,3}(?:-\d{1,2}[A-Za-z]{0,2}(?:-\d)?|[a-h])?`,
  ),
  paragraph: paragraphShape,
  item: paragraphShape,
  annex: shape(String.raw`\d{1,2}[A-Z]?|[IVX]{1,4}|[A-H]`),
  attachment: wholeShape,
  rule: shape(String.raw`${part}(?:\.${part}){1,4}|B\d`),
};

const keywordNames = Object.keys(words.keywords) as Keyword[];
const opening = spreadPattern(
  String.raw`(?:(?<!${letter}|\d|\)-)|(?=[§表附后]))(?:${keywordNames.map((name) => `(${words.keywords[name]})`).join("|")})
    (?:(?<=[.§°º])|(?!${letter})|(?=S?\d)) ?(?:(?:nos?\.|n[°º]|№|رقم) ?(?=\d{1,4}(?![.\d]\d)))?|
    (?<chinese>第 ?)|(?<=\p{L} )(?<item>(?=[a-z]\) (?:${words.here})))|
    (?<![\dA-Za-z.,])(?<bare>(?=${series}[A-Z]{1,3}\.|\d{1,2}[A-Z]{0,2}\.\d))`,
  "gi",
);
const chineseNoun = spreadPattern(` ?(${[...words.chineseNouns.keys()].join("|")})`, "y");
/** A bracket with no number of its own, such as "(Rev.WRC-19)", does not end a list. */
const aside = String.raw`(?: ?\((?:[^()\d]|(?<=[-\d])\d){1,40}\)\*?|\)(?=,))?`;
/** One that cites is read for itself, and the list goes on after it: "Nos. 9.27 (§ 2), 9.58". */
const citingAside = spreadPattern(
  String.raw` ?\([^()]{1,60}\)(?:,? (?:${words.and}) |[,、] ?)`,
  "y",
);
const separator = spreadPattern(
  `${aside}(?: ?(?<range>[-–—~]|(?:${words.to})(?!${letter})) ?|,? ?(?<and>${words.and})(?!${letter}) ?| ?[,、/] ?| \\((?=\\d+\\.\\d)|(?<space> ))第?`,
  "y",
);
const quantity = spreadPattern(
  String.raw`(?:[-–]\d{1,5}(?:[.,]\d{1,3})?|,\d{1,3}|(?: \d{3}){1,2})? ?(?:(?:${words.unit})(?!${letter})|[天年个度])`,
  "iy",
);
const singular = /^(?:article|appendix|appendice|r[ée]solution|table|tableau|annexe?)\b/i;
const plural = /^(?:§ ?§|пп|\p{L}+s\b)/iu;
const plainNumber = /^\d+(?:\.\d+)?$/;
const counted = spreadPattern(`[ -](?!(?:${words.here})(?!${letter}))${letter}`, "iy");
const ruleSection = /^B\d{1,2}$|^A(?:[2-9]|10)$/;
/** `11.44B` can hardly be anything else, but `1.5W` and `2.7K` are quantities. */
const lettered = /^\d{1,2}\.\d{1,3}(?![WKVMG]$)[A-Z]/;

function isProvision(number: string): boolean {
  const article = /^(\d{1,2})[./](?:[1-9]|0\.)/.exec(number)?.[1];
  return Number(article) >= 1 && Number(article) <= lastArticle;
}

const spaceBeforeOrdinal = new RegExp(` (?=${latinOrdinals.join("|")})`, "g");

const foreignItemEnd = spreadPattern(` ?\\(?(${foreignItem})$`, "");

/** An item in another script takes the letter that its label has in an address. */
function itemAsLabelled(_: string, text: string): string {
  return ` ${letterValue(text.slice(0, -1))})`;
}

function tidy(printed: string): string {
  return printed
    .replace(foreignItemEnd, itemAsLabelled)
    .replace(/^S(?=\d)/, "")
    .replace(spaceBeforeOrdinal, "")
    .replace(/(?<=\d|bis|ter|[A-Z]) ?\(?((?:[a-z]|[ivx]{2,4})(?:bis|ter)?\))$/, " $1")
    .replace(/^\(/, "")
    .replace(/^(?:ITU|UIT|МСЭ)[- ] ?(.) ?/, (_, sector) => `ITU-${sector.replace("Т", "T")} `)
    .replace(". ", ".");
}

/** Arabic prints No. 9.11A as `11A.9`. A number that makes sense only as printed is left so. */
function isMirrored(number: string, keyword: Keyword): boolean {
  if (mirror(number) === number) return false;
  if (keyword === "provision" || keyword === "rule") return isProvision(mirror(number));
  if (keyword === "table") return !/^[A-Z]|[A-Za-z]$/.test(number);
  return (keyword === "paragraph" || keyword === "item") && !/^[A-Z]/.test(number);
}

/** Reads the mentions of one text, from left to right. */
class Scanner {
  /** Where a list of provisions goes on after a bracket. */
  private resumesAt = -1;

  constructor(
    private readonly text: string,
    private readonly arabic: boolean,
  ) {}

  member(keyword: Keyword, start: number): Member | undefined {
    const printed = matchAt(shapes[keyword], this.text, start)?.[0];
    if (!printed) return undefined;
    const end = start + printed.length;
    const number = tidy(printed);
    if (this.arabic && isMirrored(number, keyword)) {
      return { start, end, number: mirror(number), mirrored: true };
    }
    return keyword === "provision" && !isProvision(number) ? undefined : { start, end, number };
  }

  isQuantity({ end }: Span): boolean {
    return matchAt(quantity, this.text, end) !== null;
  }

  list(keyword: Keyword, first: Member, mayList: boolean): Member[] {
    const members = [first];
    /** Whether a comma can be trusted to carry on the list: after `§§`, and before any "and". */
    let isOpen = plural.test(this.text.slice(first.start, first.end));
    let isLoose = false;
    for (;;) {
      const last = members[members.length - 1];
      const joint = matchAt(separator, this.text, last.end);
      const next = joint && this.member(keyword, last.end + joint[0].length);
      if (!next || this.isQuantity(next)) break;
      const { range, and, space } = joint.groups as Partial<Record<string, string>>;
      // Tables list provisions with only a space between, but a label may follow a citation too.
      const isSibling = keyword === "provision" && parseInt(last.number) === parseInt(next.number);
      if (space && !isSibling) break;
      // In 附录30和第49号决议, the 第 opens another citation.
      if (joint[0].endsWith("第") && this.text[first.start] !== "第") break;
      if (!mayList && !range && !and) break;
      // "§ 2.3 a) and b)" cites two items of § 2.3.
      const isItem = /^[a-z]/.test(next.number);
      if (isItem && !last.number.endsWith(")")) break;
      const number = isItem ? last.number.replace(/\S+$/, next.number) : next.number;
      if (range) members[members.length - 1] = { ...last, end: next.end, through: number };
      else members.push({ ...next, number });
      const mayCount = keyword === "paragraph" || keyword === "item";
      if (!range) isLoose = mayCount && !isOpen && !and && joint[0].includes(",");
      isOpen &&= !and;
    }
    const last = members[members.length - 1];
    const isDoubtful =
      isLoose && plainNumber.test(last.number) && matchAt(counted, this.text, last.end);
    return isDoubtful ? members.with(-1, { ...last, doubtful: true }) : members;
  }

  mention(keyword: Keyword, start: number, numberStart: number): Mention | undefined {
    const first = this.member(keyword, numberStart);
    if (!first || this.isQuantity(first)) return undefined;
    const mayList = !singular.test(this.text.slice(start, numberStart));
    const members = this.list(keyword, { ...first, start }, mayList);
    const { end } = members[members.length - 1];
    const bracket = keyword === "provision" && matchAt(citingAside, this.text, end);
    if (bracket) this.resumesAt = end + bracket[0].length;
    return { keyword, members, start, end };
  }

  afterKeyword(keyword: Keyword, start: number, numberStart: number): Mention | undefined {
    const mention = this.mention(keyword, start, numberStart);
    // Russian has one word for the provisions of the Regulations and the paragraphs of a Rule.
    if (!mention && keyword === "provision" && /^п/i.test(this.text[start])) {
      return this.mention("paragraph", start, numberStart);
    }
    return mention && keyword === "item" ? sectionOrItem(mention) : mention;
  }

  chinese(start: number, numberStart: number): Mention | undefined {
    const listed = this.mention("paragraph", start, numberStart);
    const noun = listed && matchAt(chineseNoun, this.text, listed.end);
    if (!noun) return listed && { ...listed, members: [] };
    const keyword = words.chineseNouns.get(noun[1])!;
    const end = listed.end + noun[0].length;
    const members = listed.members.map((one) => (one.end === listed.end ? { ...one, end } : one));
    const isParagraph = keyword === "provision" && !isProvision(members[0].number);
    const mention = { keyword: isParagraph ? "paragraph" : keyword, members, start, end } as const;
    return keyword === "item" ? sectionOrItem(mention) : mention;
  }

  bare(start: number, isBold: boolean): Mention | undefined {
    if (!/\d/.test(this.text[start])) return this.mention("recommendation", start, start);
    const first = this.member("provision", start);
    const isCited = first && (isBold || start === this.resumesAt || lettered.test(first.number));
    return isCited ? this.mention("provision", start, start) : undefined;
  }
}

/** "Section B3" is a Rule, while "Section 3.11" is a paragraph. */
function sectionOrItem(mention: Mention): Mention {
  return ruleSection.test(mention.members[0].number) ? { ...mention, keyword: "rule" } : mention;
}

export function mentionsIn(
  text: string,
  arabic: boolean,
  isBold: (offset: number) => boolean,
): Mention[] {
  const scanner = new Scanner(text, arabic);
  const mentions: Mention[] = [];
  opening.lastIndex = 0;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    const { index: start, groups } = found;
    const numberStart = start + found[0].length;
    const keyword = keywordNames.find((_, place) => found[place + 1] !== undefined);
    let mention: Mention | undefined;
    if (keyword) mention = scanner.afterKeyword(keyword, start, numberStart);
    else if (groups?.item !== undefined) mention = scanner.mention("paragraph", start, start);
    else if (groups?.chinese) mention = scanner.chinese(start, numberStart);
    else mention = scanner.bare(start, isBold(start));
    if (mention?.members.length) mentions.push(mention);
    opening.lastIndex = mention?.end ?? Math.max(numberStart, start + 1);
  }
  return mentions;
}
