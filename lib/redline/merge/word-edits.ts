import type { Inline } from "../../text/tree";
import { resolveRuns } from "../resolve";
import { tokenize } from "../words";
import type { Authors, Edit } from "./clusters";
import { isSame, wordsIn } from "./content";
import { charactersOf, lengthOf, markAll, sliceRuns } from "./slice";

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
export function slid(base: readonly Inline[], edit: Edit<Inline>, step: -1 | 1): Edit<Inline> {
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

/** Whether a replacement holds the words, or the sign, inserted beside it. */
export function wordsAreRepeatedIn(
  inserted: readonly Inline[],
  replacement: readonly Inline[],
): boolean {
  const held = new Set(wordsIn(charactersOf(replacement)));
  const words = wordsIn(charactersOf(inserted));
  if (words.length > 0) return words.every((word) => held.has(word));
  const sign = charactersOf(inserted).trim();
  return sign !== "" && charactersOf(replacement).includes(sign);
}

/** Brings an insertion across a space, up to another author's edit that already holds its words. */
export function besideRepetitions(
  base: readonly Inline[],
  edits: readonly Edit<Inline>[],
): Edit<Inline>[] {
  return edits.map((edit) => {
    const { start, end, authors, items } = edit;
    const isRepeated = (touches: (other: Edit<Inline>) => boolean): boolean =>
      edits.some(
        (other) =>
          touches(other) && other.authors !== authors && wordsAreRepeatedIn(items, other.items),
      );
    if (start < end) return edit;
    if (isRepeated((other) => other.end === start - 1)) return slid(base, edit, -1);
    return isRepeated((other) => other.start === end + 1 && other.start < other.end)
      ? slid(base, edit, 1)
      : edit;
  });
}

/** The offsets at which each word, and the space before it, starts and ends. */
function boundsOf(runs: readonly Inline[]): number[] {
  const bounds = [0];
  let offset = 0;
  for (const token of tokenize(charactersOf(runs))) {
    if (token.trim()) bounds.push(offset, offset + token.length);
    offset += token.length;
  }
  return [...bounds, offset];
}

/**
 * A redline shows nearby changes as one replacement, to read well. Where it replaces word for
 * word, these are the separate changes.
 */
export function wordForWord(base: readonly Inline[], edit: Edit<Inline>): Edit<Inline>[] {
  const original = sliceRuns(base, edit.start, edit.end);
  const [before, after] = [boundsOf(original), boundsOf(edit.items)];
  if (before.length !== after.length || before.length <= 4) return [edit];
  return before.slice(1).flatMap((end, index) => {
    const deleted = sliceRuns(original, before[index], end);
    const items = sliceRuns(edit.items, after[index], after[index + 1]);
    if (isSame(deleted, items)) return [];
    const marked = [...markAll(deleted, "delete"), ...markAll(items, "insert")];
    return [{ ...edit, start: edit.start + before[index], end: edit.start + end, items, marked }];
  });
}
