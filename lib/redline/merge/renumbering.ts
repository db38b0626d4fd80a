import { labelOf } from "../../text/label";
import { placed } from "../../text/markdown/normalize";
import type { Block, Inline } from "../../text/tree";
import { joinRuns } from "../runs";
import { isSame } from "./content";

import { sliceRuns } from "./slice";

function labelLength(block: Block): number {
  return labelOf(block)?.text.length ?? 0;
}

/** A block less its label, its item's number and its footnote signs. */
function wordingOf(block: Block): unknown {
  const within = block.within?.map(({ type, opens }) => ({ type, opens }));
  if (!("runs" in block)) return { ...block, within };
  const runs = sliceRuns(block.runs, labelLength(block)).map((run) =>
    run.type === "footnoteCall" ? { ...run, name: "" } : run,
  );
  return { ...block, within, runs };
}

export function isRenumbering(base: readonly Block[], edited: readonly Block[]): boolean {
  return (
    base.length === 1 && edited.length === 1 && isSame(wordingOf(base[0]), wordingOf(edited[0]))
  );
}

function labelRuns(block: Block): Inline[] {
  return "runs" in block ? sliceRuns(block.runs, 0, labelLength(block)) : [];
}

/**
 * A provision that one side rewrote or deleted, under the number that the other side gave it.
 * Nothing where the rewriting has a number of its own, or the footnote signs changed too.
 */
export function underNewNumber(
  base: Block,
  renumbered: Block,
  rewritten: readonly Block[],
): readonly Block[] | undefined {
  if (rewritten.length === 0) return [];
  const [first, ...rest] = rewritten;
  if (rest.length > 0 || (first.type !== "paragraph" && first.type !== "heading")) return undefined;
  const keepsNumber =
    isSame(labelRuns(first), labelRuns(base)) && isSame(first.within, base.within);
  const callsNote = first.runs.some(({ type }) => type === "footnoteCall");
  const body = (block: Block): Inline[] =>
    "runs" in block ? sliceRuns(block.runs, labelLength(block)) : [];
  if (!keepsNumber || (callsNote && !isSame(body(base), body(renumbered)))) return undefined;
  const runs = joinRuns([...labelRuns(renumbered), ...body(first)]);
  return [placed({ ...first, runs }, renumbered.within ?? [])];
}
