import { type Candidate, heaviestChain } from "./chain";
import { findLookalikes, type Lookalike } from "./lookalikes";
import { likeness, sharedWeight } from "./profile";
import { spreadOverRepeats } from "./repeats";
import { interner, matchSequences } from "./sequence";
import { AlignedList, type Nature, type Pairing, type Sides } from "./side";
import { gatherPieces } from "./splits";

/** One place in the reading order. An index on one side alone was deleted, inserted or moved. */
export interface Step {
  readonly before: readonly number[];
  readonly after: readonly number[];
  readonly identical: boolean;
}

export interface Alignment {
  readonly steps: readonly Step[];
  /** The old index of each moved item, by its new index. */
  readonly moves: ReadonlyMap<number, number>;
}

/** Likeness that pairs two items in the same place. */
const edited = 0.3;
/** Likeness that makes a move when neither end has a counterpart in its own place. */
const moved = 0.5;
/** Likeness that makes a move even if it has. */
const plainlyMoved = 0.75;
/** A lighter item, of less than a few words, is alike to others by chance. */
const telling = 50;
/** How far from its expected place an item is sought, when its words have not found it. */
const widestReach = 20;
/** The reach narrows in a gap so long that it would otherwise cost more trials than this. */
const mostTrials = 40_000;

class Aligner<Item> implements Sides<Item> {
  readonly before: AlignedList<Item>;
  readonly after: AlignedList<Item>;
  private links: Pairing[] = [];
  private readonly moves = new Map<number, number>();

  constructor(
    before: readonly Item[],
    after: readonly Item[],
    private readonly nature: Nature<Item>,
  ) {
    const intern = interner();
    this.before = new AlignedList(before, nature, intern);
    this.after = new AlignedList(after, nature, intern);
  }

  align(): Alignment {
    const lookalikes = this.anchor();
    spreadOverRepeats(this, this.links);
    gatherPieces(this, this.links);
    const strays = lookalikes.filter(
      ({ before, after }) =>
        this.nature.canMove && this.before.isFree(before) && this.after.isFree(after),
    );
    strays.sort((a, b) => b.likeness - a.likeness);
    this.move(strays.filter((pair) => pair.likeness >= plainlyMoved && this.isTelling(pair)));
    this.fillGaps((former, proposed) => this.pairAlike(former, proposed));
    gatherPieces(this, this.links);
    this.move(strays.filter((pair) => pair.likeness >= (this.isTelling(pair) ? moved : 1)));
    this.fillGaps((former, proposed) => this.pairReplaced(former, proposed));
    return { steps: this.steps(), moves: this.moves };
  }

  /** Pairs the identical and the closely alike, choosing the order that leaves most in place. Returns every such pair that it found, chosen or not. */
  private anchor(): Lookalike[] {
    const candidates: (Candidate & Lookalike)[] = [];
    const bestBefore = new Float64Array(this.before.items.length);
    const bestAfter = new Float64Array(this.after.items.length);
    for (const { before, after, length } of matchSequences(
      this.before.symbols,
      this.after.symbols,
    )) {
      for (let step = 0; step < length; step++) {
        // A short item that matches alone, such as a heading, may be another one's number.
        const pair = { before: before + step, after: after + step, likeness: 1, weight: 1 };
        const isSure = length > 1 || this.isTelling(pair);
        candidates.push(pair);
        if (isSure) bestBefore[pair.before] = bestAfter[pair.after] = 1;
        else pair.weight = 0.3;
      }
    }
    const unsure = (best: Float64Array): number[] =>
      [...best.keys()].filter((index) => !best[index]);
    const lookalikes = findLookalikes(this, unsure(bestBefore), unsure(bestAfter));
    for (const { before, after, likeness } of lookalikes) {
      bestBefore[before] = Math.max(bestBefore[before], likeness);
      bestAfter[after] = Math.max(bestAfter[after], likeness);
    }
    for (const pair of lookalikes) {
      const { before, after, likeness } = pair;
      if (likeness < 0.8 * Math.max(bestBefore[before], bestAfter[after])) continue;
      candidates.push({
        before,
        after,
        likeness,
        weight: likeness * (this.isTelling(pair) ? 1 : 0.3),
      });
    }
    this.links = heaviestChain(candidates).map((pair) => this.link(pair));
    return [...candidates, ...lookalikes];
  }

  private isTelling({ after }: Pick<Candidate, "after">): boolean {
    return this.after.profile(after).weight >= telling;
  }

  private link({ before, after }: Pick<Candidate, "before" | "after">): Pairing {
    this.before.taken[before] = this.after.taken[after] = 1;
    return { before: [before], after: [after] };
  }

  /** A heading or a short item goes along with the text that moves beside it. */
  private move(pairs: readonly Lookalike[]): void {
    const isFree = (before: number, after: number): boolean =>
      this.before.isFree(before) && this.after.isFree(after);
    const made = pairs.filter((pair) => {
      if (!isFree(pair.before, pair.after) || this.staysInPlace(pair)) return false;
      this.link(pair);
      this.moves.set(pair.after, pair.before);
      return true;
    });
    for (const pair of made) {
      for (const step of [1, -1]) {
        let { before, after } = pair;
        while (isFree((before += step), (after += step))) {
          if (this.before.kind(before) !== this.after.kind(after)) break;
          if (likeness(this.before.profile(before), this.after.profile(after)) < moved) break;
          this.link({ before, after });
          this.moves.set(after, before);
        }
      }
    }
  }

  /** Pairs two items that no other pair separates: they have not moved. */
  private staysInPlace(pair: Lookalike): boolean {
    const { links } = this;
    let low = 0;
    let high = links.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (links[middle].before[0] < pair.before) low = middle + 1;
      else high = middle;
    }
    const fits =
      (low === 0 || links[low - 1].after[0] < pair.after) &&
      (low === links.length || links[low].after[0] > pair.after);
    if (fits) links.splice(low, 0, this.link(pair));
    return fits;
  }

  private fillGaps(pairs: (former: number[], proposed: number[]) => Candidate[]): void {
    const links: Pairing[] = [];
    let start = 0;
    let from = 0;
    const fill = (end: number, to: number): void => {
      if (start === end || from === to) return;
      const former = this.before.free(start, end);
      const proposed = this.after.free(from, to);
      if (former.length === 0 || proposed.length === 0) return;
      for (const pair of pairs(former, proposed)) links.push(this.link(pair));
    };
    for (const link of this.links) {
      fill(link.before[0], link.after[0]);
      links.push(link);
      start = link.before[0] + link.before.length;
      from = link.after[0] + link.after.length;
    }
    fill(this.before.items.length, this.after.items.length);
    this.links = links;
  }

  private pairAlike(former: readonly number[], proposed: readonly number[]): Candidate[] {
    const candidates: Candidate[] = [];
    const slope = proposed.length / former.length;
    const reach = Math.min(
      Math.max(mostTrials / 2 / Math.max(former.length, proposed.length), 2),
      widestReach,
    );
    former.forEach((before, place) => {
      const first = Math.max(Math.floor(place * slope - reach * Math.max(slope, 1)), 0);
      const last = Math.ceil((place + 1) * slope + reach * Math.max(slope, 1));
      for (const after of proposed.slice(first, last)) {
        const weight = this.affinity(before, after);
        if (weight > 0) candidates.push({ before, after, weight });
      }
    });
    return heaviestChain(candidates);
  }

  private affinity(before: number, after: number): number {
    if (this.before.kind(before) !== this.after.kind(after)) return 0;
    const former = this.before.profile(before);
    const proposed = this.after.profile(after);
    const shared = sharedWeight(former, proposed);
    if (this.before.symbols[before] === this.after.symbols[after]) return shared + 10;
    const label = this.before.label(before);
    if (label !== undefined && label === this.after.label(after)) return shared + 5;
    const isAlike = 2 * shared >= edited * (former.weight + proposed.weight);
    const isPart = shared >= Math.max(0.6 * Math.min(former.weight, proposed.weight), 12);
    return (isAlike && shared > 1) || isPart || shared === Math.max(former.weight, proposed.weight)
      ? shared
      : 0;
  }

  private pairReplaced(former: readonly number[], proposed: readonly number[]): Candidate[] {
    const replaces =
      former.length === proposed.length &&
      former.every(
        (before, place) => this.before.kind(before) === this.after.kind(proposed[place]),
      ) &&
      this.nature.replaces?.(
        former.map((index) => this.before.items[index]),
        proposed.map((index) => this.after.items[index]),
      );
    return replaces
      ? former.map((before, place) => ({ before, after: proposed[place], weight: 1 }))
      : [];
  }

  private steps(): Step[] {
    const steps: Step[] = [];
    let start = 0;
    let from = 0;
    const passTo = (end: number, to: number): void => {
      while (start < end) steps.push({ before: [start++], after: [], identical: false });
      while (from < to) steps.push({ before: [], after: [from++], identical: false });
    };
    for (const { before, after } of this.links) {
      passTo(before[0], after[0]);
      const identical =
        before.length === after.length &&
        this.before.symbols[before[0]] === this.after.symbols[after[0]];
      steps.push({ before, after, identical });
      start += before.length;
      from += after.length;
    }
    passTo(this.before.items.length, this.after.items.length);
    return steps;
  }
}

/** Says which items of two lists stand for each other. */
export function align<Item>(
  before: readonly Item[],
  after: readonly Item[],
  nature: Nature<Item>,
): Alignment {
  return new Aligner(before, after, nature).align();
}
