import type { Span } from "../../text/citations/citation";
import { expressionsIn, weightOf } from "../../text/expressions/find";
import { labelOf } from "../../text/label";
import { withLatinDigits } from "../../text/language";
import { sentenceEndsIn } from "../../text/sentences";
import type { Inline } from "../../text/tree";
import { type Authors, type Cluster, joinedClusters, versionsOf } from "./clusters";
import { sliceRuns } from "./slice";

/** Edits with no more words than this between them are read together. */
const fewWords = 3;
/** The end of a sentence parts two edits as so many words would. */
const stopWeight = 2;

/** One character for each place that `lengthOf` counts, with footnote calls made invisible. */
export function mergedProseOf(runs: readonly Inline[]): string {
  const standIns: Partial<Record<Inline["type"], string>> = {
    footnoteCall: "\u200b",
    lineBreak: " ",
    paragraphBreak: "\n",
  };
  return runs
    .map((run) => (run.type === "text" ? run.text : (standIns[run.type] ?? "\ufffc")))
    .join("");
}

export function isOnlyCalls(runs: readonly Inline[]): boolean {
  return runs.every(({ type }) => type === "footnoteCall");
}

/** How many words there are before each offset. */
function wordCounts(prose: string): Float32Array {
  const counts = new Float32Array(prose.length + 1);
  for (const { 0: token, index } of prose.matchAll(/\p{sc=Han}|[^\s\p{sc=Han}]+/gu)) {
    if (/[\p{L}\p{N}\ufffc]/u.test(token)) counts[index + 1] += weightOf(token);
  }
  for (const end of sentenceEndsIn(prose)) counts[end] += stopWeight;
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
  return counts;
}

interface PlacedChange extends Span {
  /** Its place among the clusters. */
  readonly index: number;
  readonly authors: ReadonlySet<Authors>;
  readonly isAgreed: boolean;
  /** The stretch of the expressions that it touches, or its own. */
  readonly reach: Span;
  readonly addsCall: boolean;
}

/** Whether whoever made the second change made the first too, so that they were proposed together. */
function comesWith(first: PlacedChange, second: PlacedChange): boolean {
  return first.isAgreed && [...second.authors].every((authors) => first.authors.has(authors));
}

/** Tells which edits of one paragraph cannot be judged apart, though they change different words. */
export class Closeness {
  /** Where the paragraph's own number ends. */
  readonly labelEnd: number;
  private readonly prose: string;
  private readonly counts: Float32Array;
  private readonly expressions: readonly Span[];

  constructor(
    private readonly base: readonly Inline[],
    inCell = false,
  ) {
    const text = withLatinDigits(mergedProseOf(base));
    const label = labelOf({ type: "paragraph", runs: [{ type: "text", text }] });
    this.labelEnd = inCell ? 0 : (label?.text.length ?? 0);
    this.prose = " ".repeat(this.labelEnd) + text.slice(this.labelEnd);
    this.counts = wordCounts(this.prose);
    this.expressions = expressionsIn(this.prose);
  }

  /** A new number for a provision or a footnote changes nothing that the words beside it mean. */
  isRenumbering({ start, end, edits }: Cluster<Inline>): boolean {
    if (start === end) return false;
    return end <= this.labelEnd || edits.every(({ marked }) => isOnlyCalls(marked));
  }

  /** Joins the clusters of different authors that touch one expression, or stand close together. */
  joined(clusters: readonly Cluster<Inline>[]): Cluster<Inline>[] {
    const changes = clusters.flatMap((cluster, index) =>
      this.isRenumbering(cluster) ? [] : [this.changeOf(cluster, index)],
    );
    const goesOn = clusters.map(() => false);
    changes.forEach((change, place) => {
      let from = change.index;
      for (let at = place - 1; at >= 0 && this.isInReach(changes[at], change); at--) {
        if (this.areRivals(changes[at], change)) from = changes[at].index;
      }
      goesOn.fill(true, from + 1, change.index + 1);
    });
    return joinedClusters(clusters, (index) => goesOn[index]);
  }

  private changeOf(cluster: Cluster<Inline>, index: number): PlacedChange {
    const { start, end, edits } = cluster;
    // The word beside an expression often qualifies it: "before", "at least".
    const touched = this.expressions.filter(
      (each) => each.start <= end + 1 && start - 1 <= each.end,
    );
    return {
      start,
      end,
      index,
      authors: new Set(edits.map(({ authors }) => authors)),
      isAgreed: versionsOf(cluster, (from, to) => sliceRuns(this.base, from, to)).length === 1,
      reach: {
        start: Math.min(start, touched.at(0)?.start ?? start),
        end: Math.max(end, touched.at(-1)?.end ?? end),
      },
      addsCall: edits.every(({ marked }) => isOnlyCalls(marked)),
    };
  }

  private isInReach(earlier: PlacedChange, later: PlacedChange): boolean {
    const wordsBetween = this.counts[later.start] - this.counts[earlier.end];
    return wordsBetween <= fewWords || later.reach.start < earlier.reach.end;
  }

  private areRivals(earlier: PlacedChange, later: PlacedChange): boolean {
    // A new footnote depends only on the words that it hangs on.
    const hangsOn =
      earlier.start < earlier.end &&
      !/[\p{L}\p{N}]/u.test(this.prose.slice(earlier.end, later.start));
    if (earlier.addsCall || (later.addsCall && !hangsOn)) return false;
    const together = [comesWith(earlier, later), comesWith(later, earlier)];
    // Whoever asks for "800 kHz" has not asked for "800 MHz", though another asks for both changes.
    const isOneExpression = later.reach.start < earlier.reach.end && !later.addsCall;
    return isOneExpression ? together.includes(false) : !together.includes(true);
  }
}
