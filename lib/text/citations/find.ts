import { compareRuleIds } from "../rule-id";
import { type Citation, type CitationKind, numberIn, otherInstrument } from "./citation";
import { fold, isArabic } from "./fold";
import { type Mention, mentionsIn } from "./mentions";
import { citedTarget, type Owner, Owners } from "./owners";
import { spreadPattern, to } from "./vocabulary";

/** What a document knows of a text beyond its words. */
export interface CitationContext {
  /** The Regulations print the numbers of their provisions in bold, often with no keyword. */
  readonly isBold?: (offset: number) => boolean;
  /** For a text too short to tell, such as a table cell. */
  readonly arabic?: boolean;
}

const rangeWord = spreadPattern(`^ ?(?:${to}|[-–]) ?$`, "i");

/** Joins a range that repeats its keyword: "No. 9.11 to No. 9.14". */
function withRanges(text: string, mentions: readonly Mention[]): Mention[] {
  const joined: Mention[] = [];
  for (const mention of mentions) {
    const previous = joined.at(-1);
    const [last] = mention.members;
    const first = previous?.members.length === 1 ? previous.members[0] : undefined;
    if (
      previous?.keyword === mention.keyword &&
      first &&
      !first.through &&
      compareRuleIds(first.number, last.number) < 0 &&
      rangeWord.test(text.slice(previous.end, mention.start))
    ) {
      const range = { ...first, end: last.end, through: last.number };
      const members = [range, ...mention.members.slice(1)];
      joined[joined.length - 1] = { ...previous, end: mention.end, members };
    } else joined.push(mention);
  }
  return joined;
}

function kindOf(
  { keyword, members }: Mention,
  owner: Owner,
  isRussian: boolean,
): CitationKind | undefined {
  if (keyword === "annex" || keyword === "attachment") return undefined;
  if (keyword === "item") {
    // Alone, "point 2" may be anything.
    const isPlaced = members[0].number.includes(".") || (owner.of ?? owner.attachment);
    return isPlaced ? "paragraph" : undefined;
  }
  const isOwned = owner.of ?? (isRussian ? (owner.local ?? owner.attachment) : undefined);
  return keyword === "provision" && isOwned ? "paragraph" : keyword;
}

/** The id of the Rule on what is cited: `9.27`, `RES49`, `AP30-4.1.1`. */
function ruleOn(kind: CitationKind, target: string, { of }: Owner): string | undefined {
  if (of && of !== otherInstrument && kind === "paragraph") return `${of}-${numberIn(target)}`;
  return of || kind === "paragraph" || kind === "recommendation" ? undefined : target;
}

/** Appendix 4 alone has data items such as A.1.f, and texts cite them without naming it. */
const dataItem = /^[A-D]\.\d+\.[a-z]/;

/** Finds the citations of a plain text in any of the six languages, in reading order. */
export function findCitations(original: string, setting: CitationContext = {}): Citation[] {
  if (!/[\p{Nd})）]/u.test(original)) return [];
  const { text, offsets } = fold(original);
  const isBold = (offset: number): boolean => setting.isBold?.(offsets[offset]) ?? false;
  const mentions = withRanges(text, mentionsIn(text, setting.arabic ?? isArabic(text), isBold));
  const owners = new Owners(text, mentions);
  return mentions.flatMap((mention, index) => {
    const found = owners.ownerOf(index);
    const kind = kindOf(mention, found, /[пП]/.test(text[mention.start]));
    if (!kind) return [];
    const named = kind === "paragraph" ? { ...mention, keyword: kind } : mention;
    return mention.members.map(({ start, end, number, through, mirrored, doubtful }): Citation => {
      const isDataItem = dataItem.test(number) && (found.of ?? otherInstrument) === otherInstrument;
      const owner = kind === "provision" ? {} : isDataItem ? { ...found, of: "AP4" } : found;
      const target = citedTarget(named, number);
      const rule = owners.namesRule(index) ? ruleOn(kind, target, owner) : undefined;
      return {
        start: offsets[start],
        end: offsets[end - 1] + 1,
        kind,
        target,
        ...(through && { through: citedTarget(named, through) }),
        ...owner,
        ...(rule && { rule }),
        ...(mirrored && { mirrored }),
        ...(doubtful && { doubtful }),
      };
    });
  });
}
