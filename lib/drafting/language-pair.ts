import type { Provision } from "../text/provisions";
import type { AmendedText, Amendment } from "./amendments";

export function addressesOf(provisions: readonly Provision[]): string[] {
  return provisions.map(({ address }) => address);
}

export function overlap(first: readonly string[], second: readonly string[]): boolean {
  return first.some((each) => second.includes(each));
}

/** Finds the amendments of one language among those of another. */
export class LanguagePair<Text extends AmendedText = AmendedText> {
  private readonly own: Set<string>;
  private readonly theirs: Set<string>;
  /** The sections that the two already divided differently. They are compared whole. */
  private readonly unlike: Set<string>;

  constructor(
    readonly source: Text,
    readonly other: Text,
  ) {
    this.own = new Set(addressesOf(source.provisions));
    this.theirs = new Set(addressesOf(other.provisions));
    const lone = [...source.provisions, ...other.provisions].filter(
      ({ address }) => !this.own.has(address) || !this.theirs.has(address),
    );
    this.unlike = new Set(lone.map(({ section }) => section));
  }

  counterpartOf(amendment: Amendment): Amendment | undefined {
    return this.other.amendments.find((each) => this.corresponds(amendment, each));
  }

  /** It only brings its language into line with the other, as a label can show. */
  catchesUp({ kind, before, after }: Amendment): boolean {
    const [{ address, label }] = [...before, ...after];
    if (!label) return false;
    if (kind === "removed") return !this.theirs.has(address);
    return kind === "added" && !this.own.has(address) && this.theirs.has(address);
  }

  private corresponds(own: Amendment, theirs: Amendment): boolean {
    if (theirs.kind === "renumbered" && own.kind !== "renumbered") return false;
    const sectionsOf = ({ before, after }: Amendment): string[] =>
      (before.length > 0 ? before : after).map(({ section }) => section);
    const unlike = sectionsOf(own).filter((section) => this.unlike.has(section));
    if (overlap(unlike, sectionsOf(theirs))) return true;
    const growth = theirs.after.length - theirs.before.length;
    if (own.follows) {
      const isInSamePlace =
        own.follows.provision?.address === theirs.follows?.provision?.address &&
        own.follows.rank === theirs.follows?.rank;
      return isInSamePlace || (growth > 0 && overlap([own.address], addressesOf(theirs.after)));
    }
    if (!overlap(addressesOf(own.before), addressesOf(theirs.before))) return false;
    return own.kind === "removed" ? growth < 0 : theirs.kind !== "removed";
  }
}
