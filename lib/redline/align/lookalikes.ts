import { featureWeight, likeness } from "./profile";
import type { Sides } from "./side";

export interface Lookalike {
  readonly before: number;
  readonly after: number;
  readonly likeness: number;
}

/** A word that more items than this hold says nothing about any of them. */
const commonAbove = 12;
/** How many of an item's likeliest counterparts are measured. */
const shortlist = 4;
const leastLikeness = 0.35;

/** For each new item, the few old ones that are most like it, wherever they are. Linear in the text. */
export function findLookalikes<Item>(
  sides: Sides<Item>,
  former: readonly number[],
  proposed: readonly number[],
): Lookalike[] {
  const found: Lookalike[] = [];
  if (former.length === 0 || proposed.length === 0) return found;
  const size = former.reduce((sum, index) => sum + sides.before.profile(index).features.length, 0);
  // A chained hash table in flat arrays: a Map of lists takes several times the time and memory.
  const shift = Math.clz32(size) - 1;
  const heads = new Int32Array(2 ** (32 - shift));
  const counts = new Uint8Array(heads.length);
  const next = new Int32Array(size + 1);
  const holders = new Int32Array(size + 1);
  const held = new Int32Array(size + 1);
  let used = 0;
  for (const index of former) {
    let last = 0;
    for (const feature of sides.before.profile(index).features) {
      const slot = feature >>> shift;
      if (feature === last || counts[slot] > commonAbove) continue;
      counts[slot]++;
      next[++used] = heads[slot];
      heads[slot] = used;
      holders[used] = index;
      held[used] = last = feature;
    }
  }

  const votes = new Float64Array(sides.before.items.length);
  for (const after of proposed) {
    const profile = sides.after.profile(after);
    const voted: number[] = [];
    for (const feature of profile.features) {
      const slot = feature >>> shift;
      if (counts[slot] > commonAbove) continue;
      for (let entry = heads[slot]; entry > 0; entry = next[entry]) {
        if (held[entry] !== feature) continue;
        if (votes[holders[entry]] === 0) voted.push(holders[entry]);
        votes[holders[entry]] += featureWeight(feature);
      }
    }
    for (const before of voted)
      votes[before] /= profile.weight + sides.before.profile(before).weight;
    if (voted.length > shortlist) voted.sort((a, b) => votes[b] - votes[a] || a - b);
    for (const before of voted.slice(0, shortlist)) {
      if (sides.before.kind(before) !== sides.after.kind(after)) continue;
      const score = likeness(sides.before.profile(before), profile);
      if (score >= leastLikeness) found.push({ before, after, likeness: score });
    }
    for (const before of voted) votes[before] = 0;
  }
  return found;
}
