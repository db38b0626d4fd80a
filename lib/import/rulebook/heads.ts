import { pattern, term, word } from "../../text/circular-words";
import { mirror } from "../../text/citations/citation";
import { labelOf } from "../../text/label";
import { withoutTitleLead } from "../divisions";
import { inLatinSigns } from "../numbers";
import { readRuleId, type RuleCitation } from "../rule-ids";
import type { RulesDivision } from "../scope";
import { levelOf, type Line } from "./lines";

/** The line that opens a Rule with its number. */
export interface Head {
  /** As printed, without its Appendix or Part. */
  readonly id: string;
  readonly title: string;
  /** It does not stand out, in a file whose other numbers do. */
  readonly isPlain?: boolean;
}

const ruleWord = pattern(
  `^(?:rules?(?: of procedure)?(?: on)?|règles?(?: de procédure)?|reglas?|правило|规则|القاعدة) ?`,
);
const sign = pattern(`^(?:§{1,2} ?|${word("section")} (?=[ab]\\d))`);
const chineseNumber = /^第 ?([\w. 、和至-]+?) ?[款段](?:的(?:程序)?规则)?$/;
const ordinals = [
  [/ ?(?:之二|مكرر\p{M}*ا?\p{M}*(?! ثا))/gu, "bis"],
  [/ ?(?:之三|مكرر\p{M}*ا?\p{M}* ثاني\p{M}*ا\p{M}*)/gu, "ter"],
] as const;
const itemAfter = pattern(`^(\\w+) ?${term("item", "zh")}$`);

function citationIn({ text }: Line): RuleCitation | undefined {
  const unled = withoutTitleLead(text);
  const bare = unled === text ? text.replace(ruleWord, "") : unled;
  const number = ordinals
    .reduce((typed, [shape, latin]) => typed.replace(shape, latin), bare)
    .replace(sign, "")
    .replace(chineseNumber, "$1")
    .replace(itemAfter, "ITEM $1")
    .replace(/ـ? \)|ـ\)/g, ")")
    .replace(/^(?:[a-z\d]{1,2}\.)+[A-D](?= |$)/, mirror)
    .replace(/[*,]+$/, "");
  const cited = readRuleId(number);
  return cited && { ...cited, certain: cited.certain || bare !== text };
}

/** Whether `2.4` or `3.1` can be the provision that comes after `2.3`. */
function follows(label: string, last: string): boolean {
  const [parts, before] = [label, last].map((each) =>
    each.split(".").map((part) => parseInt(part)),
  );
  const at = parts.findIndex((part, place) => part !== before[place]);
  return (
    at >= 0 &&
    parts[at] === (before[at] || 0) + 1 &&
    parts.slice(at + 1).every((part) => part === 1)
  );
}

/** `9.28 and 9.29` for `28.9 and 29.9`, as ITU's Arabic prints it. */
export function unmirrored(id: string): string {
  const number = id.startsWith("Table") ? /\d[\w.-]*/ : /(?<![\w.])\d\w*(?:\.\w+)+/g;
  return id
    .replace(number, mirror)
    .replace(/(\d+)\/(\d+)/, "$2/$1")
    .replace(/^(\d+)([a-z]{3,})((?:\.\d+)+)$/, "$1$3$2");
}

const wholeNumber = /^(?:§ ?)?(\d{1,2}(?: [a-z]\))?)$/;
const captionStyle = /^(?:table(?:no|title)|caption|figure)/;

/** Tells a Rule's number from that of a provision, which can look the same. */
export class Heads {
  /** The Word file that we write gives these lines a style of their own. */
  readonly areStyled: boolean;
  /** Whether Rules mostly open with their number alone, as in the printed Rules. */
  private readonly standAlone: boolean;
  private readonly areBoxed: boolean;
  private lastNumber = "";
  private level?: number;
  private isInRule = false;

  constructor(private readonly lines: readonly Line[]) {
    this.areStyled = lines.some(({ style }) => style === "ruleno");
    const cited = lines.filter((line) => line.standsOut && citationIn(line));
    const alone = cited.filter((line) => citationIn(line)?.rest === "");
    this.standAlone = alone.length > cited.length / 3;
    this.areBoxed = alone.filter(({ isBox }) => isBox).length > alone.length / 2;
  }

  /** Call after a division's title, which ends the Rule before it. */
  restart(): void {
    this.lastNumber = "";
    this.level = undefined;
    this.isInRule = false;
  }

  /** Call for each line that opens no division, in order. */
  next(at: number, scope: RulesDivision): Head | undefined {
    const line = this.lines[at];
    const head = this.at(at, scope);
    const label = labelOf(line.block);
    if (head) [this.lastNumber, this.level, this.isInRule] = ["", levelOf(line), true];
    else if (label?.kind === "number") this.lastNumber = label.value;
    else if (label?.kind === "attachment") this.lastNumber = "";
    return head;
  }

  at(at: number, scope: RulesDivision): Head | undefined {
    const line = this.lines.at(at);
    if (!line?.text || captionStyle.test(line.style)) return undefined;
    const cited = citationIn(line);
    if (this.areStyled) {
      const id = cited?.rest === "" ? cited.id : line.text.replace(ruleWord, "");
      return line.style === "ruleno" ? { id, title: "" } : undefined;
    }
    if (!cited) return this.wholeNumber(line, scope);
    if (cited.id.startsWith("Table") && this.isCaption(at, cited)) return undefined;
    return cited.rest === "" ? this.alone(line, cited, scope) : this.titled(line, cited);
  }

  /** The paragraphs of an annex or an agreement may be numbered 1, 2, 3. */
  private wholeNumber(line: Line, { prefix }: RulesDivision): Head | undefined {
    const id = wholeNumber.exec(inLatinSigns(line.text))?.[1];
    const looksRight = this.areBoxed ? line.isBox : line.standsOut;
    return id && prefix && looksRight ? { id, title: "" } : undefined;
  }

  private isCaption(at: number, { id, rest }: RuleCitation): boolean {
    const line = this.lines[at];
    if (line.isBox) return false;
    if (this.level !== undefined && levelOf(line) === this.level) return rest !== "";
    if (!line.standsOut || rest !== "" || id.includes(".")) return true;
    const next = this.lines.slice(at + 1, at + 3);
    const isOverTable = next.some(({ block, isBox }) => block.type === "table" && !isBox);
    return this.isInRule && (this.areBoxed || isOverTable);
  }

  private alone(line: Line, cited: RuleCitation, scope: RulesDivision): Head | undefined {
    const head = { id: cited.id, title: "" };
    if (line.isBox) return head;
    const isNext = !cited.certain && follows(cited.id, this.lastNumber);
    const article = scope.prefix ? undefined : scope.article;
    const isOfArticle = [cited.id, unmirrored(cited.id)].some((id) => id.startsWith(`${article}.`));
    const isUsual = !this.standAlone || (line.standsOut && !this.areBoxed);
    if (isUsual) return isNext && (!line.standsOut || (article && !isOfArticle)) ? undefined : head;
    // A figure from a table that lost its lines may stand alone too.
    const isLikely = article ? isOfArticle : !isNext;
    return isLikely ? { ...head, isPlain: !line.standsOut } : undefined;
  }

  private titled(line: Line, cited: RuleCitation): Head | undefined {
    if (!line.standsOut || /[.:;,]$/.test(cited.rest)) return undefined;
    const head = { id: cited.id, title: cited.rest };
    if (line.isBox && this.areBoxed) return head;
    const level = levelOf(line);
    const isDeeper = level !== undefined && level > (this.level ?? Infinity);
    if (cited.certain) return isDeeper || (this.areBoxed && this.isInRule) ? undefined : head;
    const isAsHigh = level !== undefined && this.level !== undefined && !isDeeper;
    const isBeside = isAsHigh && this.lastNumber === "" && cited.id !== "1.1";
    const isNext = follows(cited.id, this.lastNumber);
    return !this.standAlone && !isDeeper && (isBeside || !isNext) ? head : undefined;
  }
}
