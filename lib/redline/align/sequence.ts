import { diffArrays } from "diff";
import { type Candidate, heaviestChain } from "./chain";

/** A stretch that two sequences have in common. */
export interface Match {
  before: number;
  after: number;
  length: number;
}

/** Start and end in the old sequence, then in the new one. */
type Range = readonly [number, number, number, number];

/** Myers' algorithm costs the square of this. */
const maxEditLength = 80;
/** Runs of this many symbols anchor the comparison, the longest first. */
const anchorLengths = [3, 2, 1];

/** Gives equal strings the same small number. */
export function interner(): (key: string) => number {
  const numbers = new Map<string, number>();
  return (key) => {
    let number = numbers.get(key);
    if (number === undefined) numbers.set(key, (number = numbers.size));
    return number;
  };
}

/** The place of each run of `length` symbols, or -1 for one that is repeated. */
function placesOf(
  symbols: readonly number[],
  start: number,
  end: number,
  length: number,
): Map<number, number> {
  const places = new Map<number, number>();
  for (let at = start; at + length <= end; at++) {
    let hash = 0;
    for (let step = 0; step < length; step++)
      hash = Math.imul(hash + symbols[at + step] + 1, 0x9e3779b1);
    places.set(hash >> 2, places.has(hash >> 2) ? -1 : at);
  }
  return places;
}

class Matcher {
  readonly matches: Match[] = [];

  constructor(
    private readonly before: readonly number[],
    private readonly after: readonly number[],
  ) {}

  match([start, end, from, to]: Range, round: number): void {
    const { before, after } = this;
    while (start < end && from < to && before[start] === after[from]) this.keep(start++, from++);
    let tail = 0;
    while (start < end && from < to && before[end - 1] === after[to - 1]) {
      end--;
      to--;
      tail++;
    }
    if (start < end && from < to) {
      if (round < anchorLengths.length) this.anchor([start, end, from, to], round);
      else this.diff([start, end, from, to]);
    }
    for (let step = 0; step < tail; step++) this.keep(end + step, to + step);
  }

  private anchor([start, end, from, to]: Range, round: number): void {
    const length = anchorLengths[round];
    const former = placesOf(this.before, start, end, length);
    const candidates: Candidate[] = [];
    for (const [hash, after] of placesOf(this.after, from, to, length)) {
      const before = former.get(hash) ?? -1;
      if (before >= 0 && after >= 0 && this.before[before] === this.after[after]) {
        candidates.push({ before, after, weight: 1 });
      }
    }
    for (const { before, after } of heaviestChain(candidates)) {
      if (before > start && after > from) this.match([start, before, from, after], round + 1);
      this.keep(before, after);
      start = before + 1;
      from = after + 1;
    }
    this.match([start, end, from, to], round + 1);
  }

  /** Symbols that only one side has cannot match, and leaving them out spares most of the work. */
  private diff([start, end, from, to]: Range): void {
    const shared = (
      symbols: readonly number[],
      low: number,
      high: number,
      other: Set<number>,
    ): number[] => {
      const places: number[] = [];
      for (let at = low; at < high; at++) if (other.has(symbols[at])) places.push(at);
      return places;
    };
    const former = shared(this.before, start, end, new Set(this.after.slice(from, to)));
    if (former.length === 0) return;
    this.diffPlaces(former, shared(this.after, from, to, new Set(this.before.slice(start, end))));
  }

  private diffPlaces(former: readonly number[], proposed: readonly number[]): void {
    if (former.length === 0 || proposed.length === 0) return;
    const parts = diffArrays(
      former.map((at) => this.before[at]),
      proposed.map((at) => this.after[at]),
      { maxEditLength },
    );
    if (!parts) {
      // Too many edits, and nothing unique to hold on to: compare half with half.
      const [left, right] = [former.length >> 1, proposed.length >> 1];
      this.diffPlaces(former.slice(0, left), proposed.slice(0, right));
      this.diffPlaces(former.slice(left), proposed.slice(right));
      return;
    }
    let before = 0;
    let after = 0;
    for (const { added, removed, count } of parts) {
      if (added) after += count;
      else if (removed) before += count;
      else for (let step = 0; step < count; step++) this.keep(former[before++], proposed[after++]);
    }
  }

  private keep(before: number, after: number): void {
    const last = this.matches.at(-1);
    if (last && last.before + last.length === before && last.after + last.length === after)
      last.length++;
    else this.matches.push({ before, after, length: 1 });
  }
}

/** What two sequences share, in order. The work is bounded by their lengths alone. */
export function matchSequences(before: readonly number[], after: readonly number[]): Match[] {
  const matcher = new Matcher(before, after);
  matcher.match([0, before.length, 0, after.length], 0);
  return matcher.matches;
}
