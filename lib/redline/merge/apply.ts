import type { Tree } from "../../text/tree";
import { byCodeUnits } from "./content";
import { type PlacedProposal, replacementOf, withProposal, withReplacement } from "./proposal";
import { fittedInto } from "./reconcile";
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
  // Written on one provision, its new footnote may have the sign of another's.
  const [{ replacement }] = fittedInto(circulated, circulated, [proposal]);
  return carriedOver(circulated, withReplacement(circulated, replacement), current);
}

/** Two proposals that stand in a final draft, where the first rules may have let them in. */
function together(circulated: Tree, first: Tree, second: Tree): Tree | undefined {
  const merge = mergeTrees(circulated, first, second, { level: "word", rules: "first" });
  return merge.conflicts.length === 0 ? chooseMerge(merge, []) : undefined;
}

/** Takes a proposal's changes out again, except those that a proposal still accepted also makes. */
export function withdrawProposal(
  circulated: Tree,
  current: Tree,
  proposal: PlacedProposal,
  stillAccepted: readonly PlacedProposal[] = [],
): AppliedProposals {
  const { start, end } = replacementOf(circulated, proposal);
  const nearby = stillAccepted
    .filter((other) => {
      const place = replacementOf(circulated, other);
      return place.start <= end && start <= place.end;
    })
    .sort((a, b) => byCodeUnits(a.id, b.id));
  const [own, ...others] = fittedInto(circulated, current, [proposal, ...nearby]);
  let withIt = withReplacement(circulated, own.replacement);
  let without = circulated;
  for (const [index, { replacement, adjustments }] of others.entries()) {
    const fitted = withReplacement(circulated, replacement);
    // Its references may have followed the very renumbering that is taken out.
    const hasFollowed = adjustments.some(({ kind }) => kind === "reference");
    const joined = together(circulated, withIt, fitted);
    const apart = together(
      circulated,
      without,
      hasFollowed ? withProposal(circulated, nearby[index]) : fitted,
    );
    if (!joined || !apart) continue;
    withIt = joined;
    without = apart;
  }
  return carriedOver(withIt, without, current);
}
