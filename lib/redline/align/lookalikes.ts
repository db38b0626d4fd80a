import { featureWeight, likeness, type Profile } from "./profile";
import type { AlignedList, Sides } from "./side";

export interface Lookalike {
  readonly before: number;
  readonly after: number;
  readonly likeness: number;
}

/** A word that more items than this hold says nothing about any of them. */
const commonAbove = 12;
/** How many of an item's likeliest counterparts are measured. */
const shortlist = 3;
const leastLikeness = 0.35;

/** Which items hold which words: a chained hash table in flat arrays, for time and for memory. */
class WordIndex<Item> {
  private readonly shift: number;
  /** For each slot, its first entry and its number of entries. */
  private readonly slots: Int32Array;
  /** For each entry, its feature, its item and the next entry. */
  private readonly entries: Int32Array;
  private readonly weights: Int32Array;
  private readonly votes: Int32Array;
  private used = 0;

  constructor(side: AlignedList<Item>, indexes: readonly number[]) {
    const size = indexes.reduce((sum, index) => sum + side.profile(index).features.length, 0);
    this.shift = Math.clz32(size);
    this.slots = new Int32Array(2 ** (33 - this.shift));
    this.entries = new Int32Array(3 * size + 3);
    this.weights = new Int32Array(side.items.length);
    this.votes = new Int32Array(side.items.length);
    for (const index of indexes) this.add(index, side.profile(index));
  }

  private add(item: number, { features, weight }: Profile): void {
    const { slots, entries } = this;
    this.weights[item] = weight;
    for (let at = 0; at < features.length; at++) {
      const feature = features[at];
      const slot = 2 * (feature >>> this.shift);
      if ((at > 0 && feature === features[at - 1]) || slots[slot + 1] > commonAbove) continue;
      const entry = (this.used += 3);
      entries[entry] = feature;
      entries[entry + 1] = item;
      entries[entry + 2] = slots[slot];
      slots[slot] = entry;
      slots[slot + 1]++;
    }
  }

  /** The items that share most with a text, for their length. */
  likeliest({ features, weight }: Profile): number[] {
    const { slots, entries, votes, weights } = this;
    const voted: number[] = [];
    for (let at = 0; at < features.length; at++) {
      const feature = features[at];
      const slot = 2 * (feature >>> this.shift);
      if (slots[slot + 1] > commonAbove) continue;
      for (let entry = slots[slot]; entry > 0; entry = entries[entry + 2]) {
        if (entries[entry] !== feature) continue;
        const item = entries[entry + 1];
        if (votes[item] === 0) voted.push(item);
        votes[item] += featureWeight(feature);
      }
    }
    const best: number[] = [];
    const scores: number[] = [];
    for (const item of voted) {
      const score = votes[item] / (weight + weights[item]);
      votes[item] = 0;
      let rank = best.length;
      for (; rank > 0 && scores[rank - 1] <= score; rank--) {
        if (rank === shortlist) continue;
        best[rank] = best[rank - 1];
        scores[rank] = scores[rank - 1];
      }
      if (rank === shortlist) continue;
      best[rank] = item;
      scores[rank] = score;
    }
    return best;
  }
}

/** For each new item, the few old ones that are most like it, wherever they are. Linear in the text. */
export function findLookalikes<Item>(
  sides: Sides<Item>,
  former: readonly number[],
  proposed: readonly number[],
): Lookalike[] {
  const found: Lookalike[] = [];
  if (former.length === 0 || proposed.length === 0) return found;
  const index = new WordIndex(sides.before, former);
  for (const after of proposed) {
    const profile = sides.after.profile(after);
    for (const before of index.likeliest(profile)) {
      const score = likeness(sides.before.profile(before), profile);
      if (score < leastLikeness || sides.before.kind(before) !== sides.after.kind(after)) continue;
      found.push({ before, after, likeness: score });
    }
  }
  return found;
}
