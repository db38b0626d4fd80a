import { letter } from "../circular-words";
import { matchAt } from "../plain";
import { type Cited, otherInstrument } from "./citation";
import type { Mention } from "./mentions";
import * as words from "./vocabulary";
import { spreadPattern } from "./vocabulary";

/** What the words around a mention say that it belongs to. */
export type Owner = Pick<Cited, "of" | "alsoOf" | "annex" | "attachment" | "rule" | "local">;

const prefixes: Record<Mention["keyword"], string> = {
  provision: "",
  article: "Article ",
  appendix: "AP",
  resolution: "RES",
  recommendation: "REC",
  table: "Table ",
  paragraph: "§ ",
  item: "§ ",
  annex: "",
  attachment: "",
  rule: "",
};

export function citedTarget({ keyword }: Mention, number: string): string {
  if (keyword === "recommendation" && /^[A-Z]/.test(number)) {
    return number.startsWith("ITU") ? number : `ITU-R ${number}`;
  }
  return prefixes[keyword] + (keyword === "resolution" ? number.replace(/ (?=\d\/)/, "") : number);
}

/** A mention can belong only to one of a higher rank, which keeps chains short. */
const ranks: Record<Mention["keyword"], number> = {
  provision: 0,
  table: 1,
  paragraph: 2,
  item: 2,
  article: 3,
  attachment: 4,
  annex: 5,
  appendix: 6,
  resolution: 7,
  recommendation: 7,
  rule: 7,
};

const wordEnd = `(?!${letter})`;
const article = "(?:the |la |le |el |los |las |l')?";
/** Russian puts the whole in the genitive, with no word between. */
const ofWord = String.raw`(?:${words.of}|(?=\p{sc=Cyrillic}))`;
const subdivision = String.raw`(?:(?:(?:sub-|sous-)?section|sección|part|partie|parte|chapter|chapitre) [\dA-Z]{1,4} ${words.of})?`;
const partBeforeWhole = spreadPattern(
  `^(?: \\([^()]{1,20}\\))?,? ?${words.of}${subdivision}$`,
  "i",
);
const appendixTo = /^ (?:to|of|de|del|à|al|к) (?:the |la |l')?$/;
/** Russian and Arabic join a part to its whole by a case ending or a prefix. */
const genitive = /^ [\u0400-\u04ffبل]/;
const wholeBeforePart = /^(?: ?\([^()]{1,20}\))?(?:,? ?| ?\(|(?:建议书)?[中的之]{0,2} ?)$/;
const ruleBefore = spreadPattern(
  `(?<!${letter})(?:${words.rule})(?:,? (?:${words.concerning}) ?${article}(?:RR |provisions? |dispositions? )?| )$`,
  "i",
);
const ruleAfter = /^的?《?程序规则/;
const ofRule = spreadPattern(
  `^ (?:${words.of})?(?:${words.rule}),? (?:${words.concerning}) ?${article}$`,
  "i",
);
const inRule = /^的?《?程序规则》?[中的]{0,2}$/;
const listed = spreadPattern(
  `^(?: ?\\([^()]{1,20}\\))?(?:,? ?(?:${words.and})|[,、]) ?(?:(?:${words.to}|aux) )?${article}$`,
  "i",
);
const local = spreadPattern(
  `,? \\(?(?:${words.here})${wordEnd}| (?:${words.of})?(?:${words.present}) (?:${words.rule})${wordEnd}`,
  "iy",
);
const localBefore = /(?:上述|以上|上文|下文|以下|下述|本规则|本程序规则)的?$/;
const ofThisText = spreadPattern(
  ` ${words.of}(?:${words.rule})${wordEnd}(?!,? (?:${words.concerning}) )`,
  "iy",
);
const ofRegulations = spreadPattern(` ${ofWord}(?:${words.regulations})${wordEnd}`, "iy");
const ofInstrument = spreadPattern(
  ` ${ofWord}(?:(?:${words.same}) )?(?:(?:[A-Z]{2}\\d\\d\\S{0,4}|regional|ITU|регионального) ){0,2}(?:${words.instrument})${wordEnd}`,
  "iy",
);
const instrumentBefore = /(?:协议|协定|组织法|公约|文件)》?[中的]{0,2}$/;
const ofSame = spreadPattern(
  ` ${ofWord}(?:(?:${words.same}) )?(?:(?<appendix>${words.keywords.appendix})|(?<resolution>${words.keywords.resolution})|
    (?<recommendation>${words.keywords.recommendation})|(?<annex>${words.keywords.annex}))${wordEnd}(?! ?\\d)`,
  "iy",
);
const ofSomething = spreadPattern(
  ` (?:of|du|des|de|del|من) (?:(?:the|la|le|el|${words.same}) |l')?(?:\\p{Lu}|ال)| thereof`,
  "y",
);

/** The most that the words between a part and its whole may take. */
const longestGap = 70;

/** No paragraph is common to more instruments. */
const mostOwners = 5;

/** Works out what each mention of a text belongs to. */
export class Owners {
  /** The last instrument of each kind named before each mention, for "that Appendix". */
  private readonly named: ReadonlyMap<string, string>[] = [];
  private readonly rules: boolean[] = [];
  private readonly owners = new Map<number, Owner>();

  constructor(
    private readonly text: string,
    private readonly mentions: readonly Mention[],
  ) {
    let named = new Map<string, string>();
    mentions.forEach((mention, index) => {
      this.named.push(named);
      if (ranks[mention.keyword] >= ranks.appendix) {
        named = new Map(named).set(mention.keyword, this.target(index));
        // After "Annex 2 to Appendix 4", "this Annex" is of that Appendix.
        if (mentions[index - 1]?.keyword === "annex" && partBeforeWhole.test(this.before(index))) {
          named.set("annex", this.target(index));
        }
      }
      const continues = this.rules[index - 1] && listed.test(this.before(index));
      this.rules.push(continues || ruleBefore.test(this.before(index)));
    });
    for (let index = mentions.length - 1; index >= 0; index--) {
      const continues = this.rules[index + 1] && /^[、和及与]$/.test(this.after(index));
      this.rules[index] ||= continues || ruleAfter.test(this.after(index));
    }
    // In "§ 2.1 and § 2.2 of Appendix 5", the last owner is that of both.
    for (let index = mentions.length - 1; index >= 0; index--) {
      const shares =
        mentions[index].keyword === "paragraph" &&
        mentions[index + 1]?.keyword === "paragraph" &&
        listed.test(this.after(index));
      const own = this.find(index);
      this.owners.set(index, shares && !own.of ? this.ownerOf(index + 1) : own);
    }
  }

  /** True when the words cite the Rule on the thing mentioned: "the Rule concerning No. 9.27". */
  namesRule(index: number): boolean {
    return this.rules[index] || this.mentions[index].keyword === "rule";
  }

  ownerOf(index: number): Owner {
    return this.owners.get(index) ?? {};
  }

  private target(index: number): string {
    return citedTarget(this.mentions[index], this.mentions[index].members[0].number);
  }

  private before(index: number): string {
    const { start } = this.mentions[index];
    return this.text.slice(Math.max(this.mentions[index - 1]?.end ?? 0, start - longestGap), start);
  }

  private after(index: number): string {
    const { end } = this.mentions[index];
    const next = this.mentions[index + 1]?.start ?? Infinity;
    return this.text.slice(end, Math.min(next, end + longestGap));
  }

  private outranks(whole: number, part: number): boolean {
    const mention = this.mentions[whole] as Mention | undefined;
    return mention !== undefined && ranks[mention.keyword] > ranks[this.mentions[part].keyword];
  }

  private find(index: number): Owner {
    const { keyword } = this.mentions[index];
    if (keyword === "appendix") return this.aroundAppendix(index);
    if (ranks[keyword] > ranks.appendix) return {};
    const forwards = this.following(index);
    if (forwards.local || (forwards.of && forwards.of !== otherInstrument)) return forwards;
    const owner = { ...forwards, ...this.preceding(index) };
    return owner.annex && !owner.of ? { ...owner, of: otherInstrument } : owner;
  }

  /** Other instruments have appendices too: "Appendix 1 to Annex 2 of Resolution 170". */
  private aroundAppendix(index: number): Owner {
    const next = this.mentions[index + 1] as Mention | undefined;
    const isInner =
      next && ["annex", "attachment", "resolution", "recommendation"].includes(next.keyword);
    if (!isInner || !appendixTo.test(this.after(index))) return {};
    const { of } = this.within(index + 1, index, this.ownerOf(index + 1));
    return { of: of ?? otherInstrument };
  }

  /** "§ 3.8 of Annex 5 to Appendix 30". */
  private following(index: number): Owner {
    const gap = this.after(index);
    const next = this.mentions[index + 1] as Mention | undefined;
    const adjoins = next?.start === this.mentions[index].end + gap.length;
    if (adjoins && this.isPart(index) && ofRule.test(gap)) return this.ruleOwner(index + 1);
    const { end } = this.mentions[index];
    const isPartOfNext =
      partBeforeWhole.test(gap) || (gap === " " && genitive.test(this.text.slice(end, end + 2)));
    if (adjoins && this.outranks(index + 1, index) && isPartOfNext) {
      return this.within(index + 1, index, this.ownerOf(index + 1));
    }
    return this.unnumbered(index);
  }

  /** "Appendix 4 (item C.7.a)", and the order of Chinese: 附录30附件5第3.8段. */
  private preceding(index: number): Owner {
    const gap = this.before(index);
    if (localBefore.test(gap)) return { local: true };
    if (instrumentBefore.test(gap)) return { of: otherInstrument };
    if (index > 0 && this.isPart(index) && inRule.test(gap)) return this.ruleOwner(index - 1);
    if (this.rules[index - 1] && this.isPart(index) && /^ ?\($/.test(gap))
      return this.ruleOwner(index - 1);
    if (!this.outranks(index - 1, index) || !wholeBeforePart.test(gap)) return {};
    const isChinese = this.text[this.mentions[index].start] === "第" && !/[,(]/.test(gap);
    // In "Appendix 5, Article 11 and No. 9.7", each stands for itself.
    if (!isChinese && ["provision", "article"].includes(this.mentions[index].keyword)) return {};
    return this.within(index - 1, index, this.preceding(index - 1));
  }

  private isPart(index: number): boolean {
    return ["paragraph", "item", "table", "attachment"].includes(this.mentions[index].keyword);
  }

  private ruleOwner(index: number): Owner {
    return { of: this.target(index), rule: this.target(index) };
  }

  private within(whole: number, part: number, outer: Owner): Owner {
    const { keyword, members } = this.mentions[whole];
    const isProvision = this.mentions[part].keyword === "provision";
    if (keyword === "annex") return { ...outer, annex: members[0].number };
    if (keyword === "attachment") return { ...outer, attachment: members[0].number };
    if (keyword === "rule") return this.ruleOwner(whole);
    // "No. 9.7 of Table 5-1 of Appendix 5" is still a provision of the Regulations.
    if (keyword === "table") return {};
    if (keyword === "paragraph" || keyword === "item") return isProvision ? {} : outer;
    if (outer.of || (keyword === "article" && isProvision)) return outer;
    const alsoOf = members
      .slice(1, mostOwners)
      .map(({ number }) => citedTarget(this.mentions[whole], number));
    return { of: this.target(whole), ...(alsoOf.length > 0 && { alsoOf }) };
  }

  /** "above", "of that Appendix", "of the Agreement". */
  private unnumbered(index: number): Owner {
    const { text } = this;
    const { end } = this.mentions[index];
    if (matchAt(local, text, end) || matchAt(ofThisText, text, end)) return { local: true };
    const groups = matchAt(ofSame, text, end)?.groups ?? {};
    const kind = Object.keys(groups).find((name) => groups[name]);
    if (kind) return { of: this.named[index].get(kind) ?? otherInstrument };
    if (matchAt(ofInstrument, text, end)) return { of: otherInstrument };
    const isForeign = matchAt(ofSomething, text, end) ?? matchAt(ofRegulations, text, end);
    const isTableOfRegulations =
      this.mentions[index].keyword === "table" && matchAt(ofRegulations, text, end);
    return this.isPart(index) && isForeign && !isTableOfRegulations ? { of: otherInstrument } : {};
  }
}
