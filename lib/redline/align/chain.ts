export interface Candidate {
  readonly before: number;
  readonly after: number;
  readonly weight: number;
}

/** The heaviest choice of candidates that rises in both texts, in O(n log n). */
export function heaviestChain<Pair extends Candidate>(candidates: readonly Pair[]): Pair[] {
  if (candidates.length < 2) return [...candidates];
  const sorted = candidates.toSorted((a, b) => a.before - b.before || b.after - a.after);
  let first = Infinity;
  let last = 0;
  for (const { after } of sorted) {
    first = Math.min(first, after);
    last = Math.max(last, after);
  }
  // A Fenwick tree over the new text, of the best chain that ends at or before each place.
  const best = new Int32Array(last - first + 2).fill(-1);
  const totals = new Float64Array(sorted.length);
  const previous = new Int32Array(sorted.length);
  const heavier = (a: number, b: number): number =>
    b >= 0 && (a < 0 || totals[b] > totals[a]) ? b : a;

  let end = -1;
  sorted.forEach(({ after, weight }, index) => {
    let tail = -1;
    for (let at = after - first; at > 0; at -= at & -at) tail = heavier(tail, best[at]);
    previous[index] = tail;
    totals[index] = weight + (tail < 0 ? 0 : totals[tail]);
    for (let at = after - first + 1; at < best.length; at += at & -at) {
      best[at] = heavier(best[at], index);
    }
    end = heavier(end, index);
  });

  const chain: Pair[] = [];
  for (let index = end; index >= 0; index = previous[index]) chain.push(sorted[index]);
  return chain.reverse();
}
