import { byCodeUnits, groupBy, keyOf } from "./content";

/** Whoever made a set of changes: the ids of identical proposals, or one side of a merge. */
export type Authors = readonly string[];

/** Replaces the base from `start` up to `end`. They are equal for an insertion. */
export interface Edit<Item> {
  readonly start: number;
  readonly end: number;
  readonly authors: Authors;
  /** What takes that place. */
  readonly items: readonly Item[];
  /** The same as a redline. */
  readonly marked: readonly Item[];
}

/** Edits that cannot be made apart from each other. */
export interface Cluster<Item> {
  readonly start: number;
  readonly end: number;
  readonly edits: readonly Edit<Item>[];
}

/** What some authors make of a cluster's stretch of the base. */
export interface Version<Item> extends Edit<Item> {
  readonly edits: readonly Edit<Item>[];
}

/** Whether a replacement already holds what is inserted next to it, which would then show twice. */
export type RepetitionTest<Item> = (
  inserted: readonly Item[],
  replacement: readonly Item[],
) => boolean;

export type Slice<Item> = (start: number, end: number) => readonly Item[];

function meets<Item>(
  cluster: Cluster<Item>,
  edit: Edit<Item>,
  isRepeatedIn: RepetitionTest<Item>,
): boolean {
  if (edit.start !== cluster.end) return edit.start < cluster.end;
  if (edit.end === cluster.start) return true;
  const isInsertion = ({ start, end }: Edit<Item>): boolean => start === end;
  return cluster.edits.some((other) => {
    if (other.end !== edit.start || other.authors === edit.authors) return false;
    if (isInsertion(edit)) return isInsertion(other) || isRepeatedIn(edit.items, other.items);
    return isInsertion(other) && isRepeatedIn(other.items, edit.items);
  });
}

export function clustersOf<Item>(
  edits: readonly Edit<Item>[],
  isRepeatedIn: RepetitionTest<Item>,
): Cluster<Item>[] {
  const clusters: { start: number; end: number; edits: Edit<Item>[] }[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = clusters.at(-1);
    if (last && meets(last, edit, isRepeatedIn)) {
      last.end = Math.max(last.end, edit.end);
      last.edits.push(edit);
    } else clusters.push({ start: edit.start, end: edit.end, edits: [edit] });
  }
  return clusters;
}

/** Makes one cluster of each row of them that `goesOn` from the one before. */
export function joinedClusters<Item>(
  clusters: readonly Cluster<Item>[],
  goesOn: (index: number) => boolean,
): Cluster<Item>[] {
  const rows: Cluster<Item>[][] = [];
  clusters.forEach((cluster, index) => {
    if (index > 0 && goesOn(index)) rows[rows.length - 1].push(cluster);
    else rows.push([cluster]);
  });
  return rows.map((row) => ({
    start: row[0].start,
    end: row[row.length - 1].end,
    edits: row.flatMap(({ edits }) => edits),
  }));
}

/** The base from `start` to `end`, with each of the ordered edits replaced by its part. */
export function spliced<Item, Part extends { readonly start: number; readonly end: number }>(
  slice: Slice<Item>,
  { start, end }: { readonly start: number; readonly end: number },
  edits: readonly Part[],
  partOf: (edit: Part) => readonly Item[],
): Item[] {
  const parts = edits.flatMap((edit, index) => [
    slice(index === 0 ? start : edits[index - 1].end, edit.start),
    partOf(edit),
  ]);
  return [...parts, slice(edits.at(-1)?.end ?? start, end)].flat() as Item[];
}

export function authorsOf(parts: readonly { readonly authors: Authors }[]): string[] {
  return [...new Set(parts.flatMap(({ authors }) => authors))].sort(byCodeUnits);
}

/** The distinct versions of a cluster, in the order of their first authors. */
export function versionsOf<Item>(cluster: Cluster<Item>, slice: Slice<Item>): Version<Item>[] {
  const { start, end } = cluster;
  const versions = groupBy(cluster.edits, ({ authors }) => authors)
    .map((edits) => ({
      start,
      end,
      edits,
      authors: edits[0].authors,
      items: spliced(slice, cluster, edits, ({ items }) => items),
      marked: spliced(slice, cluster, edits, ({ marked }) => marked),
    }))
    .sort((a, b) => byCodeUnits(a.authors[0], b.authors[0]));
  if (versions.length === 1) return versions;
  // As `runs`, so that it does not matter where a text was cut.
  const alike = groupBy(versions, ({ items }) => keyOf({ runs: items }));
  return alike.map((same) => ({ ...same[0], authors: authorsOf(same) }));
}
