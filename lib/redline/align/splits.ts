import { featureWeight, type Profile } from "./profile";
import type { AlignedList, Pairing, Sides } from "./side";

/** The share of a neighbour's words that must come from the whole for it to be a piece of it. */
const leastShare = 0.5;

/** The weight of a short clause. */
const clause = 60;
/** How many new paragraphs may stand between two pieces. */
const mostBetween = 2;

/** The words of a paragraph that none of its pieces has claimed yet. */
class Remainder {
  private readonly counts = new Map<number, number>();
  weight: number;

  constructor({ features, weight }: Profile) {
    this.weight = weight;
    for (const feature of features) this.counts.set(feature, (this.counts.get(feature) ?? 0) + 1);
  }

  /** Claims the words of a piece, unless they weigh less than `least`. */
  claim({ features }: Profile, least: number): boolean {
    const claimed: number[] = [];
    let weight = 0;
    for (const feature of features) {
      const count = this.counts.get(feature);
      if (!count) continue;
      this.counts.set(feature, count - 1);
      claimed.push(feature);
      weight += featureWeight(feature);
    }
    if (weight >= least) this.weight -= weight;
    else
      for (const feature of claimed) this.counts.set(feature, (this.counts.get(feature) ?? 0) + 1);
    return weight >= least;
  }
}

function gather<Item>(
  wholes: AlignedList<Item>,
  whole: number,
  side: AlignedList<Item>,
  pieces: number[],
): void {
  const canJoin = (index: number): boolean =>
    side.isFree(index) && side.canSplit(index) && side.kind(index) === wholes.kind(whole);
  if (!canJoin(pieces[0] - 1) && !canJoin(pieces[pieces.length - 1] + 1)) return;
  if (!wholes.canSplit(whole) || !side.canSplit(pieces[0])) return;
  if (wholes.symbols[whole] === side.symbols[pieces[0]]) return;

  const remainder = new Remainder(wholes.profile(whole));
  for (const piece of pieces) remainder.claim(side.profile(piece), 0);
  for (const step of [1, -1]) {
    let passed: number[] = [];
    let index = pieces[step > 0 ? pieces.length - 1 : 0] + step;
    for (; canJoin(index) && passed.length <= mostBetween; index += step) {
      const profile = side.profile(index);
      // A piece may also have grown, around a whole clause of the remainder.
      const least = Math.min(leastShare * profile.weight, Math.max(0.7 * remainder.weight, clause));
      const leastIfApart = Math.max(0.8 * profile.weight, clause);
      passed.push(index);
      if (!remainder.claim(profile, passed.length > 1 ? leastIfApart : Math.max(least, 2)))
        continue;
      for (const piece of passed) side.taken[piece] = 1;
      pieces.push(...passed);
      passed = [];
    }
    pieces.sort((a, b) => a - b);
  }
}

/** Adds to each pair the free neighbours that were split from it or joined to it. */
export function gatherPieces<Item>(sides: Sides<Item>, links: readonly Pairing[]): void {
  for (const { before, after } of links) {
    if (before.length === 1) gather(sides.before, before[0], sides.after, after);
    if (after.length === 1) gather(sides.after, after[0], sides.before, before);
  }
}
