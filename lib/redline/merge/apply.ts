import type { Tree } from "../../text/tree";
import { byCodeUnits } from "./content";
import { type PlacedProposal, replacementOf, withProposal } from "./proposal";
import { chooseMerge, type MergeResult, mergeTrees } from "./three-way";

export { type Attribution, attributeChanges } from "./attribute";

/** In a conflict, "ours" is the final draft and "theirs" what was asked for: see `chooseMerge`. */
export type AppliedProposals =
  | { readonly kind: "applied"; readonly tree: Tree }
  | { readonly kind: "conflict"; readonly merge: MergeResult };

function carriedOver(from: Tree, to: Tree, current: Tree): AppliedProposals {
  const merge = mergeTrees(from, current, to, { level: "word" });
  if (merge.conflicts.length > 0) return { kind: "conflict", merge };
  return { kind: "applied", tree: chooseMerge(merge, []) };
}

/** Makes a proposal's changes in a final draft that may have been edited or renumbered since. */
export function applyProposal(
  circulated: Tree,
  current: Tree,
  proposal: PlacedProposal,
): AppliedProposals {
  return carriedOver(circulated, withProposal(circulated, proposal), current);
}

/** Takes a proposal's changes out again, except those that a proposal still accepted also makes. */
export function withdrawProposal(
  circulated: Tree,
  current: Tree,
  proposal: PlacedProposal,
  stillAccepted: readonly PlacedProposal[] = [],
): AppliedProposals {
  let withIt = withProposal(circulated, proposal);
  let without = circulated;
  const { start, end } = replacementOf(circulated, proposal);
  const nearby = stillAccepted.filter((other) => {
    const place = replacementOf(circulated, other);
    return place.start <= end && start <= place.end;
  });
  for (const other of nearby.sort((a, b) => byCodeUnits(a.id, b.id))) {
    const joined = applyProposal(circulated, withIt, other);
    const apart = applyProposal(circulated, without, other);
    if (joined.kind === "conflict" || apart.kind === "conflict") continue;
    withIt = joined.tree;
    without = apart.tree;
  }
  return carriedOver(withIt, without, current);
}
