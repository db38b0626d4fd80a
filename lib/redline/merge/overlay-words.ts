import { runText } from "../../text/plain";
import type { Inline } from "../../text/tree";
import { joinRuns } from "../runs";
import { bracketRuns, type Conflict, insertedText, type NameOf, type Overlay } from "./brackets";
import { clustersOf, type Edit, spliced, type Version, versionsOf } from "./clusters";
import { charactersOf, lengthOf, markAll, sliceRuns, trimRuns } from "./slice";
import { besideRepetitions, slid, wordForWord, wordsAreRepeatedIn } from "./word-edits";

function wordsOf(runs: readonly Inline[]): string {
  return runs.map(runText).join("").trim();
}

function disagreement(
  original: readonly Inline[],
  versions: readonly Version<Inline>[],
  nameOf: NameOf,
): Overlay<Inline[]> {
  const spaceWhere = (edge: RegExp): Inline[] =>
    versions.some(({ items }) => edge.test(charactersOf(items))) ? [insertedText(" ")] : [];
  const bracketed = versions.flatMap(({ items, authors }, index) => [
    ...(index > 0 ? [insertedText(" ")] : []),
    ...bracketRuns(markAll(trimRuns(items), "insert"), nameOf(authors)),
  ]);
  const alternatives = versions.map(({ items, authors }) => ({
    text: wordsOf(items),
    proposals: [...authors],
  }));
  return {
    marked: [
      ...markAll(original, "delete"),
      ...spaceWhere(/^\s/),
      ...bracketed,
      ...spaceWhere(/\s$/),
    ],
    conflicts: [{ original: wordsOf(original), alternatives }],
  };
}

function overlaid(
  base: readonly Inline[],
  edits: readonly Edit<Inline>[],
  nameOf: NameOf,
): Overlay<Inline[]> {
  const slice = (start: number, end: number): Inline[] => sliceRuns(base, start, end);
  const conflicts: Conflict[] = [];
  const whole = { start: 0, end: lengthOf(base) };
  const runs = spliced(
    slice,
    whole,
    clustersOf(besideRepetitions(base, edits), wordsAreRepeatedIn),
    (cluster) => {
      const versions = versionsOf(cluster, slice);
      if (versions.length === 1) return versions[0].marked;
      const shown = disagreement(slice(cluster.start, cluster.end), versions, nameOf);
      conflicts.push(...shown.conflicts);
      return shown.marked;
    },
  );
  return { marked: joinRuns(runs), conflicts };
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
  nameOf: NameOf,
): Overlay<Inline[]> {
  const shown = overlaid(base, edits, nameOf);
  if (shown.conflicts.length === 0) return shown;
  const separate = edits.flatMap((edit) => wordForWord(base, edit));
  const readings = [edits, separate].flatMap((reading) => [
    reading,
    reading.map((edit) => slid(base, edit, -1)),
    reading.map((edit) => slid(base, edit, 1)),
  ]);
  return readings
    .slice(1)
    .map((reading) => overlaid(base, reading, nameOf))
    .reduce((best, other) => (disputesIn(other) < disputesIn(best) ? other : best), shown);
}
