import type { Change, Inline, Link, Style } from "../tree";
import { sameChange, sameLink } from "./normalize-runs";

/** What a pair of signs does to the runs between them. */
export type SignPair =
  { readonly style: Style } | { readonly link: Link } | { readonly change: Change };

/** Runs, with what neighbours have in common drawn out around them. */
export type Nested = Inline | { readonly span: SignPair; readonly children: readonly Nested[] };

function spansOf(run: Inline, whole?: Change): SignPair[] {
  const spans: SignPair[] = [];
  // A mark never nests in one of its own kind, so that stripping the tags needs no parser.
  if (whole && run.change?.kind !== whole.kind) spans.push({ change: whole });
  if (run.change) spans.push({ change: run.change });
  if (run.link) spans.push({ link: run.link });
  for (const style of run.styles ?? []) spans.push({ style });
  return spans;
}

function sameSpan(one: SignPair, other: SignPair): boolean {
  if ("style" in one) return "style" in other && one.style === other.style;
  if ("link" in one) return "link" in other && sameLink(one.link, other.link);
  return "change" in other && sameChange(one.change, other.change);
}

/** Of normal runs, whatever reaches furthest goes outside. `whole` is the change of the block around the runs. */
export function nest(runs: readonly Inline[], whole?: Change): Nested[] {
  const pending = runs.map((run) => spansOf(run, whole));
  // Of two marks on one run, the run's own must stay inside.
  const isFree = (span: SignPair, at: number): boolean => {
    const place = pending[at].findIndex((each) => sameSpan(each, span));
    return place === 0 || (place > 0 && !("change" in span));
  };
  const nestBetween = (start: number, end: number): Nested[] => {
    const nested: Nested[] = [];
    for (let at = start; at < end;) {
      let widest: SignPair | undefined;
      let reach = at;
      for (const span of pending[at]) {
        let next = at;
        while (next < end && isFree(span, next)) next++;
        if (next > reach) [widest, reach] = [span, next];
      }
      const span = widest;
      if (!span) {
        nested.push(runs[at++]);
        continue;
      }
      for (let each = at; each < reach; each++) {
        pending[each] = pending[each].filter((other) => !sameSpan(other, span));
      }
      nested.push({ span, children: nestBetween(at, reach) });
      at = reach;
    }
    return nested;
  };
  return nestBetween(0, runs.length);
}
