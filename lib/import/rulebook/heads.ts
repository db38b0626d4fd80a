import { pattern, term, word } from "../../text/circular-words";
import { labelOf } from "../../text/label";
import { plainText } from "../../text/plain";
import { isWholly } from "../../text/runs";
import type { Block } from "../../text/tree";
import { isDivisionTitle, isRulesTitle, markerCue } from "../cues";
import { readRuleId, type RuleCitation } from "../rule-ids";

/** A block of a rulebook, as far as it bears on where Rules begin. */
export interface Line {
  readonly block: Block;
  readonly style: string;
  /** Empty for what cannot be a title: a long paragraph, an item, a line of the contents. */
  readonly text: string;
  /** A heading, a box, or a line in bold. */
  readonly standsOut: boolean;
}

export interface Head {
  readonly id: string;
  readonly title: string;
}

const longestTitle = 400;
const ruleWord = pattern(
  `^(?:${term("rulesConcerning")}|rules?(?: of procedure)?(?: on)?|règles?(?: de procédure)?|reglas?|правило|规则|القاعدة) ?` +
    `(?:(?:the|à|aux?|al?|la) )*`,
);
const section = pattern(`^${word("section")} (?=[ab]\\d)`);

export function lineOf(block: Block, style: string): Line {
  const cells = block.type === "table" ? block.rows.flatMap((row) => row.cells) : [];
  const isBox = cells.length <= 3 && cells.filter((cell) => cell.blocks.length > 0).length === 1;
  const isWorded = isBox || block.type === "paragraph" || block.type === "heading";
  const words = isWorded && !block.within && !style.startsWith("toc") ? plainText(block) : "";
  const text = words.length > longestTitle ? "" : words.replace(/\s+/g, " ").trim();
  const isBold = block.type === "paragraph" && isWholly(block.runs, "strong");
  return { block, style, text, standsOut: isBox || isBold || block.type === "heading" };
}

/** "Rules concerning", "ARTICLE 9 of the RR", "PART B". */
export function isDivision({ text, style, standsOut }: Line): boolean {
  if (/^(?:artno|partno)$/.test(style)) return true;
  const isApart = standsOut || (text.length < 40 && /^(?:\p{Lu}{4}|\p{L}+\.)/u.test(text));
  return isRulesTitle(text) || (isApart && isDivisionTitle(text));
}

function citationIn({ text }: Line): RuleCitation | undefined {
  const bare = text.replace(ruleWord, "");
  const cited = readRuleId(bare.replace(/^§{1,2} ?/, "").replace(section, ""));
  return cited && { ...cited, certain: cited.certain || bare !== text };
}

/** `(MOD RRB21/479)` after a number is no title. */
export function isChangeTagText(text: string): boolean {
  return text === "" || markerCue(text.replace(/^\(|\)$/g, "")) !== undefined;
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

/** Tells a Rule's number from that of a provision, which can look the same. */
export class Heads {
  /** The Word file that we write gives these lines a style of their own. */
  readonly areStyled: boolean;
  /** Whether Rules mostly open with their number alone, as in the printed Rules. */
  private readonly standAlone: boolean;
  private lastNumber = "";
  private level?: number;

  constructor(lines: readonly Line[]) {
    this.areStyled = lines.some(({ style }) => style === "ruleno");
    const cited = lines.filter((line) => line.standsOut).flatMap((line) => citationIn(line) ?? []);
    this.standAlone = cited.filter(({ rest }) => isChangeTagText(rest)).length > cited.length / 3;
  }

  /** Call after a division's title, which ends the Rule before it. */
  restart(): void {
    this.lastNumber = "";
    this.level = undefined;
  }

  /** Call once for each line, in order. */
  next(line: Line): Head | undefined {
    const head = this.areStyled ? this.styled(line) : this.guessed(line);
    const label = labelOf(line.block);
    if (head) {
      this.lastNumber = "";
      this.level = line.block.type === "heading" ? line.block.level : undefined;
    } else if (label?.kind === "number") this.lastNumber = label.value;
    else if (label?.kind === "attachment") this.lastNumber = "";
    return head;
  }

  private styled(line: Line): Head | undefined {
    if (line.style !== "ruleno") return undefined;
    const cited = citationIn(line);
    return { id: cited?.rest === "" ? cited.id : line.text.replace(ruleWord, ""), title: "" };
  }

  private guessed(line: Line): Head | undefined {
    const { block, standsOut, style } = line;
    const cited = citationIn(line);
    if (!cited || /^(?:table(?:no|title)|caption|figure)/.test(style)) return undefined;
    const head = { id: cited.id, title: cited.rest };
    const isDeeper = block.type === "heading" && block.level > (this.level ?? Infinity);
    const isNext = !cited.certain && follows(cited.id, this.lastNumber);
    const isCaption = cited.id.startsWith("Table") && block.type !== "table";
    if (isChangeTagText(cited.rest)) {
      if (isCaption && !(block.type === "heading" && block.level === this.level)) return undefined;
      return standsOut || !isNext ? head : undefined;
    }
    if (!standsOut || isCaption || /[.:;,]$/.test(cited.rest)) return undefined;
    if (cited.certain) return isDeeper ? undefined : head;
    const isAsHigh = block.type === "heading" && this.level !== undefined && !isDeeper;
    const isBeside = isAsHigh && this.lastNumber === "" && cited.id !== "1.1";
    return !this.standAlone && !isDeeper && (isBeside || !isNext) ? head : undefined;
  }
}
