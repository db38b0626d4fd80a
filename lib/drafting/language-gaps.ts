import type { Language } from "../text/language";
import type { Block } from "../text/tree";
import type { AmendedText, Amendment } from "./amendments";
import { LanguagePair } from "./language-pair";

/** Where the changes in one entry of a redline came from. */
export interface Provenance {
  /** The ids of the proposals, with those that are identical in one group. */
  readonly proposals: readonly (readonly string[])[];
  readonly editedByStaff: boolean;
}

export interface ComparedLanguage extends AmendedText {
  /** By entry of the redline. Without one, a change is taken to be made by hand. */
  readonly provenance?: ReadonlyMap<number, Provenance>;
}

/** A change that was made in one language, and that another lacks. */
export interface LanguageGap {
  readonly language: Language;
  readonly provision: string;
  readonly madeIn: Language;
  /** The change, with its marks. */
  readonly change: readonly Block[];
  /** The provision as the language that lacks the change now has it. */
  readonly current: readonly Block[];
  /** The index of the first of those blocks. */
  readonly block?: number;
}

type Pair = LanguagePair<ComparedLanguage>;

function provenanceOf({ provenance }: ComparedLanguage, { entries }: Amendment): Provenance {
  const known = entries.map((entry) => provenance?.get(entry));
  return {
    proposals: known.flatMap((each) => each?.proposals ?? []),
    editedByStaff: known.some((each) => each?.editedByStaff ?? true),
  };
}

/** Where nobody edited a provision by hand, it has the changes of its own proposals and no others. */
function hasAllOf(theirs: Provenance, own: Provenance): boolean {
  if (theirs.editedByStaff) return true;
  const covers = (first: Provenance, second: Provenance): boolean => {
    const held = new Set(first.proposals.flat());
    return second.proposals.every((identical) => identical.some((id) => held.has(id)));
  };
  // An edit by hand may render a proposal that only the other language has.
  return covers(theirs, own) && !(own.editedByStaff && covers(own, theirs));
}

function isLacking(pair: Pair, amendment: Amendment): boolean {
  const counterpart = pair.counterpartOf(amendment);
  if (!counterpart) return !pair.catchesUp(amendment);
  if (amendment.kind === "removed" || amendment.kind === "renumbered") return false;
  return !hasAllOf(provenanceOf(pair.other, counterpart), provenanceOf(pair.source, amendment));
}

/** A change that several languages have made is taken from the first of them. */
function lackedBy(
  text: ComparedLanguage,
  sources: readonly ComparedLanguage[],
): Map<Amendment, ComparedLanguage> {
  const lacked = new Map<Amendment, ComparedLanguage>();
  for (const source of sources) {
    const pair = new LanguagePair(source, text);
    const earlier = [...new Set(lacked.values())].map((each) => new LanguagePair(source, each));
    const isListed = (amendment: Amendment): boolean =>
      earlier.some((other) => {
        const counterpart = other.counterpartOf(amendment);
        return counterpart && lacked.has(counterpart) && !isLacking(other, amendment);
      });
    for (const amendment of source.amendments) {
      if (isLacking(pair, amendment) && !isListed(amendment)) lacked.set(amendment, source);
    }
  }
  return lacked;
}

/** For each address of the earlier text, the blocks that now stand for it. */
function blocksByFormerAddress({
  redline,
  provisions,
}: AmendedText): Map<string, readonly number[]> {
  return new Map(
    redline.entries.flatMap(({ before, after }) =>
      before.map((index) => [provisions[index].address, after] as const),
    ),
  );
}

/** What each language lacks. */
export function languageGaps(texts: readonly ComparedLanguage[]): LanguageGap[] {
  return texts.flatMap((text) => {
    const sources = texts.filter((each) => each !== text && each.amendments.length > 0);
    const lacked = [...lackedBy(text, sources)];
    // One addition renumbers all that follows, which would bury it.
    const telling = lacked.filter(([{ kind }]) => kind !== "renumbered");
    const standing = blocksByFormerAddress(text);
    return (telling.length > 0 ? telling : lacked).map(([{ address, before, entries }, source]) => {
      const indexes = [...new Set(before.flatMap((each) => standing.get(each.address) ?? []))];
      return {
        language: text.language,
        provision: address,
        madeIn: source.language,
        change: entries.map((entry) => source.redline.entries[entry].block),
        current: indexes.map((index) => text.after[index]),
        block: indexes.at(0),
      };
    });
  });
}
