import { type Profile, profileOf, roomFor } from "./profile";

/** What the aligner needs to know of blocks, rows or columns. */
export interface Nature<Item> {
  /** Equal only for identical items. */
  readonly key: (item: Item) => string;
  readonly text: (item: Item) => string;
  /** Items of different kinds are never paired. */
  readonly kind?: (item: Item) => string;
  /** Items with one label are paired even when their words differ. */
  readonly label?: (item: Item) => string | undefined;
  readonly canSplit?: (item: Item) => boolean;
  readonly canMove?: boolean;
  /** Whether what is left between two pairs is itself paired, one for one, however unlike. */
  readonly replaces?: (before: readonly Item[], after: readonly Item[]) => boolean;
}

/** One of the two lists being aligned. */
export class AlignedList<Item> {
  readonly symbols: readonly number[];
  /** 1 for each item that is already paired or moved. */
  readonly taken: Uint8Array;
  private readonly profiles: (Profile | undefined)[];
  private readonly kinds?: readonly string[];
  private room = new Int32Array(0);
  private readonly labels = new Map<number, string | undefined>();

  constructor(
    readonly items: readonly Item[],
    private readonly nature: Nature<Item>,
    intern: (key: string) => number,
  ) {
    this.symbols = items.map((item) => intern(nature.key(item)));
    this.kinds = nature.kind && items.map(nature.kind);
    this.taken = new Uint8Array(items.length);
    this.profiles = new Array<Profile | undefined>(items.length);
  }

  profile(index: number): Profile {
    return (this.profiles[index] ??= this.profileOf(this.nature.text(this.items[index])));
  }

  /** Profiles share their storage, since a typed array costs more to create than to fill. */
  private profileOf(text: string): Profile {
    const needed = roomFor(text);
    if (this.room.length < needed) {
      this.room = new Int32Array(Math.max(needed, Math.min(this.items.length * 256, 2 ** 16)));
    }
    const profile = profileOf(text, this.room);
    this.room = this.room.subarray(profile.features.length);
    return profile;
  }

  kind(index: number): string | undefined {
    return this.kinds?.[index];
  }

  label(index: number): string | undefined {
    if (!this.labels.has(index)) this.labels.set(index, this.nature.label?.(this.items[index]));
    return this.labels.get(index);
  }

  canSplit(index: number): boolean {
    return this.nature.canSplit?.(this.items[index]) ?? false;
  }

  isFree(index: number): boolean {
    return this.taken[index] === 0;
  }

  free(start = 0, end = this.items.length): number[] {
    const indexes: number[] = [];
    for (let index = start; index < end; index++) if (this.isFree(index)) indexes.push(index);
    return indexes;
  }
}

export interface Sides<Item> {
  readonly before: AlignedList<Item>;
  readonly after: AlignedList<Item>;
}

/** Neighbouring items that stand for each other. One side has several after a split or a join. */
export interface Pairing {
  readonly before: number[];
  readonly after: number[];
}
