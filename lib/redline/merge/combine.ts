import { provisionsOf } from "../../text/provisions";
import type { Block, Tree } from "../../text/tree";
import type { Conflict, NameOf } from "./brackets";
import { type Authors, authorsOf, type Cluster, spliced } from "./clusters";
import type { Composite } from "./composites";
import { byCodeUnits, groupBy, keyOf } from "./content";
import { disputesAmong, inDispute } from "./disputes";
import type { Hunk } from "./hunks";
import { brokenMoveMender, prefixMoves } from "./moves";
import { overlayCluster } from "./overlay";
import { type PlacedProposal, replacementOf } from "./proposal";
import { reconcile } from "./reconcile";
import type { MergeRules } from "./rules";
import { type AdjustedSide, type Adjustment, type MergeSide, sideOf } from "./sides";

export type { Alternative, Conflict } from "./brackets";

export interface CombineOptions {
  /** Names who made these proposals, inside the square brackets. Without it nobody is named. */
  readonly nameOf?: NameOf;
  /** The current ones unless said. */
  readonly rules?: MergeRules;
}

export interface Combination {
  /** The ids of identical proposals. Each id is in one group. */
  readonly groups: string[][];
  readonly conflicts: Conflict[];
  /** A redline: rejecting every change gives the base. */
  readonly blocks: Block[];
}

/** A stretch of the text that proposals change: usually one provision. */
export interface ProposedStretch {
  /** It replaces the blocks from `start` up to `end`. They are equal where it only adds some. */
  readonly start: number;
  readonly end: number;
  /** Of its first provision, or of the one that it adds to. Empty before the first. */
  readonly address: string;
  readonly proposals: string[];
  readonly conflicts: Conflict[];
  readonly blocks: Block[];
  readonly composites?: Composite[];
  readonly adjustments?: Adjustment[];
}

export interface TextCombination extends Combination {
  readonly passages: ProposedStretch[];
}

/** One for each set of proposals that make the same changes. */
function sidesOf(tree: Tree, proposals: readonly PlacedProposal[]): MergeSide[] {
  const replacements = proposals
    .toSorted((a, b) => byCodeUnits(a.id, b.id))
    .map((proposal) => ({ id: proposal.id, replacement: replacementOf(tree, proposal) }));
  const compared = groupBy(replacements, ({ replacement }) => keyOf(replacement)).map((same) =>
    sideOf(
      tree.blocks,
      same[0].replacement,
      same.map(({ id }) => id),
    ),
  );
  // A proposal on the Rule can say the same as one on a provision.
  const alike = groupBy(compared, ({ hunks }) =>
    keyOf(hunks.map(({ start, end, items }) => [start, end, items])),
  );
  return alike.map((same) => {
    const authors = authorsOf(same);
    return { ...same[0], authors, hunks: same[0].hunks.map((hunk) => ({ ...hunk, authors })) };
  });
}

function hunksOfSides(sides: readonly MergeSide[]): Hunk[] {
  return sides.flatMap(({ hunks }, rank) =>
    hunks.map((hunk) => ({
      ...hunk,
      marked: hunk.marked.map((block) => prefixMoves(block, sides.length > 1 ? `${rank}-` : "")),
    })),
  );
}

function adjustmentsIn(
  { edits }: Cluster<Block>,
  sides: ReadonlyMap<Authors, AdjustedSide>,
): Adjustment[] {
  const made = edits.flatMap(
    ({ authors, start }) =>
      sides.get(authors)?.adjustments.filter((each) => each.start === start) ?? [],
  );
  return groupBy(made, keyOf).map(([first]) => first);
}

/** Combines every proposal on a Rule. One on the whole Rule meets the others provision by provision. */
export function combineOnText(
  tree: Tree,
  proposals: readonly PlacedProposal[],
  { nameOf = () => "", rules = "current" }: CombineOptions = {},
): TextCombination {
  const { sides, clashes } = reconcile(tree.blocks, sidesOf(tree, proposals), rules);
  const provisions = provisionsOf(tree);
  const addressOf = ({ start, end }: Cluster<Block>): string =>
    provisions[start < end ? start : start - 1]?.address ?? "";
  const { clusters, disputes } = disputesAmong(hunksOfSides(sides), clashes);
  const overlays = clusters.map((cluster) => {
    const overlay = overlayCluster(tree.blocks, cluster, { rules, nameOf });
    const dispute = disputes.get(cluster);
    const setting = { base: tree.blocks, nameOf, addressOf };
    return { cluster, ...(dispute ? inDispute(overlay, cluster, dispute, setting) : overlay) };
  });
  const mend = brokenMoveMender(overlays.flatMap(({ marked }) => marked));
  const byAuthors = new Map(sides.map((side) => [side.authors, side]));
  const passages = overlays.map(({ cluster, marked, conflicts, composites = [] }) => {
    const adjustments = adjustmentsIn(cluster, byAuthors);
    return {
      start: cluster.start,
      end: cluster.end,
      address: addressOf(cluster),
      proposals: authorsOf(cluster.edits),
      conflicts: [...conflicts],
      blocks: marked.flatMap(mend),
      ...(rules === "current" && composites.length > 0 && { composites: [...composites] }),
      ...(adjustments.length > 0 && { adjustments }),
    };
  });
  const slice = (start: number, end: number): Block[] => tree.blocks.slice(start, end);
  const whole = { start: 0, end: tree.blocks.length };
  return {
    groups: sides.map(({ authors }) => [...authors]),
    conflicts: passages.flatMap(conflictsListedAt),
    blocks: spliced(slice, whole, passages, ({ blocks }) => blocks),
    passages,
  };
}

/** A conflict that stands at several provisions is counted at the first. */
export function conflictsListedAt({ conflicts }: ProposedStretch): Conflict[] {
  return conflicts.filter(({ isRepeat }) => !isRepeat);
}
