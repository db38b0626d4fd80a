import { runText } from "../../text/plain";
import type { Inline } from "../../text/tree";
import { joinRuns } from "../runs";
import {
  bracketRuns,
  type Conflict,
  insertedText,
  type NameOf,
  type Overlay,
  type OverlayOptions,
} from "./brackets";
import { Closeness, isOnlyCalls } from "./closeness";
import { type Cluster, clustersOf, type Edit, spliced, type Version, versionsOf } from "./clusters";
import { compositesIn } from "./composites";
import { byCodeUnits } from "./content";
import { charactersOf, lengthOf, markAll, sliceRuns, trimRuns } from "./slice";
import { besideRepetitions, slid, wordForWord, wordsAreRepeatedIn } from "./word-edits";

function wordsOf(runs: readonly Inline[]): string {
  return runs.map(runText).join("").trim();
}

function bySign(first: Inline, second: Inline): number {
  const order = (run: Inline): string => ("name" in run ? run.name.padStart(8) : "");
  return byCodeUnits(order(first), order(second));
}

function bracketed(
  original: readonly Inline[],
  versions: readonly Version<Inline>[],
  nameOf: NameOf,
): Inline[] {
  const spaceWhere = (edge: RegExp): Inline[] =>
    versions.some(({ items }) => edge.test(charactersOf(items))) ? [insertedText(" ")] : [];
  const alternatives = versions.flatMap(({ items, authors }, index) => [
    ...(index > 0 ? [insertedText(" ")] : []),
    ...bracketRuns(markAll(trimRuns(items), "insert"), nameOf(authors)),
  ]);
  return [
    ...markAll(original, "delete"),
    ...spaceWhere(/^\s/),
    ...alternatives,
    ...spaceWhere(/\s$/),
  ];
}

/** Kept together, additions follow each other, and words outweigh their deletion. */
function shownAs(
  original: readonly Inline[],
  versions: readonly Version<Inline>[],
  { nameOf, keeps }: OverlayOptions,
): readonly Inline[] {
  if (!keeps) return bracketed(original, versions, nameOf);
  const kept = versions.filter(({ authors }) => keeps(authors));
  if (original.length === 0) return kept.flatMap(({ marked }) => marked);
  const worded = kept.filter(({ items }) => items.length > 0);
  return worded.length > 1 ? bracketed(original, worded, nameOf) : (worded.at(0) ?? kept[0]).marked;
}

function overlaid(
  base: readonly Inline[],
  edits: readonly Edit<Inline>[],
  options: OverlayOptions,
  closeness?: Closeness,
): Overlay<Inline[]> {
  const slice = (start: number, end: number): Inline[] => sliceRuns(base, start, end);
  const conflicts: Conflict[] = [];
  const markedOf = (cluster: Cluster<Inline>): readonly Inline[] => {
    const versions = versionsOf(cluster, slice);
    const original = slice(cluster.start, cluster.end);
    const addCalls = original.length === 0 && versions.every(({ items }) => isOnlyCalls(items));
    if (versions.length === 1) return versions[0].marked;
    if (closeness && addCalls) return versions.flatMap(({ marked }) => marked).sort(bySign);
    const alternatives = versions.map(({ items, authors }) => ({
      text: wordsOf(items),
      proposals: [...authors],
    }));
    conflicts.push({ original: wordsOf(original), alternatives });
    return shownAs(original, versions, options);
  };
  const apart = clustersOf(besideRepetitions(base, edits), wordsAreRepeatedIn);
  const changes = (closeness?.joined(apart) ?? apart).map((cluster) => ({
    ...cluster,
    marked: markedOf(cluster),
    isRenumbering: closeness?.isRenumbering(cluster) ?? false,
  }));
  const whole = { start: 0, end: lengthOf(base) };
  const marked = joinRuns(spliced(slice, whole, changes, (change) => change.marked));
  return { marked, conflicts, composites: closeness && compositesIn(marked, changes) };
}

function disputesIn({ conflicts }: Overlay<unknown>): number {
  return conflicts.reduce((sum, { alternatives }) => sum + alternatives.length, 0);
}

/**
 * The edits stay as each redline shows them, unless they conflict only through the space between
 * two words, or through a word that a redline replaces with itself.
 */
export function overlayWords(
  base: readonly Inline[],
  edits: readonly Edit<Inline>[],
  options: OverlayOptions,
): Overlay<Inline[]> {
  const closeness = options.rules === "first" ? undefined : new Closeness(base, options.inCell);
  const shown = overlaid(base, edits, options, closeness);
  if (shown.conflicts.length === 0) return shown;
  const separate = edits.flatMap((edit) => wordForWord(base, edit));
  const readings = [edits, separate].flatMap((reading) => [
    reading,
    reading.map((edit) => slid(base, edit, -1)),
    reading.map((edit) => slid(base, edit, 1)),
  ]);
  return readings
    .slice(1)
    .map((reading) => overlaid(base, reading, options, closeness))
    .reduce((best, other) => (disputesIn(other) < disputesIn(best) ? other : best), shown);
}
