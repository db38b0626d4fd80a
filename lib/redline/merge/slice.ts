import type { Change, Inline } from "../../text/tree";

/** A text counts its characters. Anything else is never cut, and counts one. */
export function lengthOf(runs: readonly Inline[]): number {
  return runs.reduce((sum, run) => sum + (run.type === "text" ? run.text.length : 1), 0);
}

export function sliceRuns(runs: readonly Inline[], start: number, end = Infinity): Inline[] {
  const slice: Inline[] = [];
  let offset = 0;
  for (const run of runs) {
    if (offset >= end || start >= end) break;
    const next = offset + lengthOf([run]);
    if (next > start && run.type !== "text") slice.push(run);
    if (next > start && run.type === "text") {
      slice.push({ ...run, text: run.text.slice(Math.max(start - offset, 0), end - offset) });
    }
    offset = next;
  }
  return slice;
}

/** One character for each place that `lengthOf` counts. */
export function charactersOf(runs: readonly Inline[]): string {
  return runs.map((run) => (run.type === "text" ? run.text : "\ufffc")).join("");
}

export function trimRuns(runs: readonly Inline[]): Inline[] {
  const text = charactersOf(runs);
  return sliceRuns(runs, text.length - text.trimStart().length, text.trimEnd().length);
}

export function markAll<Part extends { readonly change?: Change }>(
  parts: readonly Part[],
  kind: Change["kind"],
): Part[] {
  return parts.map((part) => ({ ...part, change: { kind } }));
}
