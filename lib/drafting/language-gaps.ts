import type { Language } from "../text/language";
import type { Block } from "../text/tree";
import type { AmendedText, Amendment } from "./amendments";
import { addressesOf, LanguagePair, overlap } from "./language-pair";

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
  const covers = (first: Provenance, second: Provenance): boolean =>
    second.proposals.every((identical) => overlap(identical, first.proposals.flat()));
  // An edit by hand may render a proposal that only the other language has.
  return covers(theirs, own) && !(own.editedByStaff && covers(own, theirs));
}

function isLacking(pair: Pair, amendment: Amendment): boolean {
  const counterpart = pair.counterpartOf(amendment);
  if (!counterpart) return !pair.catchesUp(amendment);
  if (amendment.kind === "removed" || amendment.kind === "renumbered") return false;
  return !hasAllOf(provenanceOf(pair.other, counterpart), provenanceOf(pair.source, amendment));
}

function gapAt({ source, other }: Pair, amendment: Amendment): LanguageGap {
  const addresses = addressesOf(amendment.before);
  const indexes = other.redline.entries
    .filter(({ before }) => before.some((at) => addresses.includes(other.provisions[at].address)))
    .flatMap(({ after }) => after);
  return {
    language: other.language,
    provision: amendment.address,
    madeIn: source.language,
    change: amendment.entries.map((entry) => source.redline.entries[entry].block),
    current: indexes.map((at) => other.after[at]),
    block: indexes.at(0),
  };
}

/** What each language lacks. A change that several have made is shown in the first of them. */
export function languageGaps(texts: readonly ComparedLanguage[]): LanguageGap[] {
  return texts.flatMap((text) => {
    const lacking: { pair: Pair; amendment: Amendment }[] = [];
    for (const source of texts.filter((each) => each !== text && each.amendments.length > 0)) {
      const pair = new LanguagePair(source, text);
      const listed = [...new Set(lacking.map((gap) => gap.pair.source))].map(
        (earlier) => new LanguagePair(source, earlier),
      );
      const isListed = (amendment: Amendment): boolean =>
        listed.some((earlier) => {
          const counterpart = earlier.counterpartOf(amendment);
          return (
            lacking.some((gap) => gap.amendment === counterpart) && !isLacking(earlier, amendment)
          );
        });
      for (const amendment of source.amendments) {
        if (isLacking(pair, amendment) && !isListed(amendment)) lacking.push({ pair, amendment });
      }
    }
    // One addition renumbers all that follows, which would bury it.
    const telling = lacking.filter(({ amendment }) => amendment.kind !== "renumbered");
    const shown = telling.length > 0 ? telling : lacking;
    return shown.map(({ pair, amendment }) => gapAt(pair, amendment));
  });
}
