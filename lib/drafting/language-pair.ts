import type { Provision } from "../text/provisions";
import type { AmendedText, Amendment } from "./amendments";

function addressesOf(provisions: readonly Provision[]): string[] {
  return provisions.map(({ address }) => address);
}

function slotOf({ follows }: Amendment): string[] {
  return follows ? [`follows ${follows.provision?.address} ${follows.rank}`] : [];
}

function named(name: string, provisions: readonly Provision[]): string[] {
  return provisions.map(({ address }) => `${name} ${address}`);
}

/** Finds the amendments of one language among those of another. */
export class LanguagePair<Text extends AmendedText = AmendedText> {
  private readonly own: Set<string>;
  private readonly theirs: Set<string>;
  /** The sections that the two already divided differently. They are compared whole. */
  private readonly unlike: Set<string>;
  /** The other's amendments, under each name for what they do. */
  private readonly done = new Map<string, Amendment[]>();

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
    for (const amendment of other.amendments) {
      for (const deed of this.deedsOf(amendment)) {
        if (!this.done.get(deed)?.push(amendment)) this.done.set(deed, [amendment]);
      }
    }
  }

  /** Renumbering a provision stands for no other change to it. */
  counterpartOf(amendment: Amendment): Amendment | undefined {
    const answers = ({ kind }: Amendment): boolean =>
      kind !== "renumbered" || amendment.kind === "renumbered";
    return this.askedBy(amendment)
      .map((deed) => this.done.get(deed)?.find(answers))
      .find(Boolean);
  }

  /** It only brings its language into line with the other, as a label can show. */
  catchesUp({ kind, before, after }: Amendment): boolean {
    const [{ address, label }] = [...before, ...after];
    if (!label) return false;
    if (kind === "removed") return !this.theirs.has(address);
    return kind === "added" && !this.own.has(address) && this.theirs.has(address);
  }

  /** A split also adds a provision, and a join also removes one. */
  private deedsOf(amendment: Amendment): string[] {
    const { kind, before, after } = amendment;
    return [
      ...slotOf(amendment),
      ...named("adds", after.length > before.length ? after : []),
      ...named("removes", after.length < before.length ? before : []),
      ...named("changes", kind === "removed" ? [] : before),
      ...this.unlikeSectionsOf(amendment),
    ];
  }

  /** Any one of these makes an amendment its counterpart. The first is the surest. */
  private askedBy(amendment: Amendment): string[] {
    const { kind, before, after } = amendment;
    return [
      ...slotOf(amendment),
      ...named("adds", kind === "added" ? after : []),
      ...named(kind === "removed" ? "removes" : "changes", before),
      ...this.unlikeSectionsOf(amendment),
    ];
  }

  private unlikeSectionsOf({ before, after }: Amendment): string[] {
    return (before.length > 0 ? before : after)
      .filter(({ section }) => this.unlike.has(section))
      .map(({ section }) => `section ${section}`);
  }
}
