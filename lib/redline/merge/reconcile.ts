import type { Block, Tree } from "../../text/tree";
import { type Clash, labelClashes, parentClashes } from "./clashes";
import { Fates, restructures } from "./fates";
import { withSignsApart } from "./footnote-signs";
import { followRenumbering, mayRefer } from "./new-references";
import { type PlacedProposal, replacementOf } from "./proposal";
import type { MergeRules } from "./rules";
import { type AdjustedSide, type MergeSide, sideOf, wholeSide } from "./sides";

export interface Reconciled {
  readonly sides: readonly AdjustedSide[];
  readonly clashes: readonly Clash[];
}

/**
 * What sides do to each other through the structure of the text, however far apart they change it.
 * Footnote signs and new references are made to fit, and what cannot be is a clash.
 */
export function reconcile(
  base: readonly Block[],
  given: readonly MergeSide[],
  rules: MergeRules,
  fixed?: MergeSide,
): Reconciled {
  if (rules === "first")
    return { sides: given.map((side) => ({ ...side, adjustments: [] })), clashes: [] };
  const signed = withSignsApart(base, given, fixed);
  if (signed.length < 2 || !signed.some((side) => restructures(base, side))) {
    return { sides: signed, clashes: [] };
  }
  const fates = new Fates(base, signed);
  const followed = signed.map((side) =>
    fates.isEmpty || !mayRefer(side) ? { side, broken: [] } : followRenumbering(base, side, fates),
  );
  const restructuring = signed.filter((side) => restructures(base, side));
  const clashes = [
    ...labelClashes(base, restructuring, fates),
    ...(fates.isEmpty ? [] : restructuring.flatMap((side) => parentClashes(base, side, fates))),
    ...followed.flatMap(({ broken }) => broken),
  ];
  return { sides: followed.map(({ side }) => side), clashes };
}

/** Each proposal with the footnote signs and references that it has, or would have, in a final draft. */
export function fittedInto(
  circulated: Tree,
  final: Tree,
  proposals: readonly PlacedProposal[],
  rules: MergeRules = "current",
): AdjustedSide[] {
  const base = circulated.blocks;
  const draft = wholeSide(base, final.blocks, ["final"]);
  return proposals.map((proposal) => {
    const side = sideOf(base, replacementOf(circulated, proposal), [proposal.id]);
    if (!mayRefer(side)) return { ...side, adjustments: [] };
    return reconcile(base, [draft, side], rules, draft).sides[1];
  });
}
