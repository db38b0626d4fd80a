import { runText } from "../../text/plain";
import type { Inline } from "../../text/tree";
import { resolveRuns } from "../resolve";
import { joinRuns } from "../runs";
import { bracketRuns, type Conflict, insertedText, type NameOf, type Overlay } from "./brackets";
import { type Authors, clustersOf, type Edit, spliced, type Version, versionsOf } from "./clusters";
import { isSame, wordsIn } from "./content";
import { charactersOf, lengthOf, markAll, sliceRuns, trimRuns } from "./slice";

/** The changes in the runs of a redline, whose old text starts at `offset` in the base. */
export function editsOf(runs: readonly Inline[], authors: Authors, offset: number): Edit<Inline>[] {
  const edits: Edit<Inline>[] = [];
  let start = offset;
  let changed: Inline[] = [];
  const add = (marked: readonly Inline[]): void => {
    if (marked.length === 0) return;
    const end = start + lengthOf(resolveRuns(marked, "reject"));
    edits.push({ start, end, authors, items: resolveRuns(marked, "accept"), marked });
    start = end;
  };
  for (const run of runs) {
    if (run.change) {
      changed.push(run);
      continue;
    }
    add(changed);
    changed = [];
    if (run.type === "footnoteCall" && run.formerName !== undefined) add([run]);
    else start += lengthOf([run]);
  }
  add(changed);
  return edits;
}

/** The same insertion or deletion, taking the space on its other side. */
function slid(base: readonly Inline[], edit: Edit<Inline>, step: -1 | 1): Edit<Inline> {
  const inserts = edit.start === edit.end;
  if ((!inserts && edit.items.length > 0) || edit.start + step < 0) return edit;
  const runs = inserts ? edit.items : sliceRuns(base, edit.start, edit.end);
  const last = lengthOf(runs) - 1;
  const given = step < 0 ? sliceRuns(runs, last) : sliceRuns(runs, 0, 1);
  const place = step < 0 ? edit.start - 1 : edit.end;
  const taken = sliceRuns(base, place, place + 1);
  if (!/^\s$/.test(charactersOf(given)) || !isSame(given, taken)) return edit;
  const moved =
    step < 0 ? [...taken, ...sliceRuns(runs, 0, last)] : [...sliceRuns(runs, 1), ...taken];
  return {
    ...edit,
    start: edit.start + step,
    end: edit.end + step,
    items: inserts ? moved : [],
    marked: markAll(moved, inserts ? "insert" : "delete"),
  };
}

function echoes(inserted: readonly Inline[], replacement: readonly Inline[]): boolean {
  const held = new Set(wordsIn(charactersOf(replacement)));
  const words = wordsIn(charactersOf(inserted));
  if (words.length > 0) return words.every((word) => held.has(word));
  const sign = charactersOf(inserted).trim();
  return sign !== "" && charactersOf(replacement).includes(sign);
}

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
  const runs = spliced(slice, whole, clustersOf(edits, echoes), (cluster) => {
    const versions = versionsOf(cluster, slice);
    if (versions.length === 1) return versions[0].marked;
    const shown = disagreement(slice(cluster.start, cluster.end), versions, nameOf);
    conflicts.push(...shown.conflicts);
    return shown.marked;
  });
  return { marked: joinRuns(runs), conflicts };
}

/** Changes to neighbouring words that only share the space between them do not conflict. */
export function overlayWords(
  base: readonly Inline[],
  edits: readonly Edit<Inline>[],
  nameOf: NameOf,
): Overlay<Inline[]> {
  let best = overlaid(base, edits, nameOf);
  for (const step of [-1, 1] as const) {
    if (best.conflicts.length === 0) break;
    const other = overlaid(
      base,
      edits.map((edit) => slid(base, edit, step)),
      nameOf,
    );
    if (disputesIn(other) < disputesIn(best)) best = other;
  }
  return best;
}

function disputesIn({ conflicts }: Overlay<unknown>): number {
  return conflicts.reduce((sum, { alternatives }) => sum + alternatives.length, 0);
}
