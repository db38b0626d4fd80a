import { provisionsOf } from "../../text/provisions";
import type { Block, Tree } from "../../text/tree";
import type { Conflict, NameOf } from "./brackets";
import { authorsOf, spliced } from "./clusters";
import { byCodeUnits, groupBy, keyOf } from "./content";
import { clustersOfHunks, comparedBlocks, type Hunk, hunksOf } from "./hunks";
import { brokenMoveMender, prefixMoves } from "./moves";
import { overlayCluster } from "./overlay";
import { type PlacedProposal, replacementOf } from "./proposal";
import type { MergeRules } from "./rules";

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
}

export interface TextCombination extends Combination {
  readonly passages: ProposedStretch[];
}

/** The hunks of each set of proposals that make the same changes. */
function sidesOf(tree: Tree, proposals: readonly PlacedProposal[]): [string[], Hunk[]][] {
  const replacements = proposals
    .toSorted((a, b) => byCodeUnits(a.id, b.id))
    .map((proposal) => ({ id: proposal.id, replacement: replacementOf(tree, proposal) }));
  const compared = groupBy(replacements, ({ replacement }) => keyOf(replacement)).map((same) => {
    const { start, end, blocks } = same[0].replacement;
    const authors = same.map(({ id }) => id);
    const marked = comparedBlocks(tree.blocks.slice(start, end), blocks);
    return { authors, hunks: hunksOf(marked, authors, start) };
  });
  // A proposal on the Rule can say the same as one on a provision.
  const alike = groupBy(compared, ({ hunks }) =>
    keyOf(hunks.map(({ start, end, items }) => [start, end, items])),
  );
  return alike.map((same, rank) => {
    const authors = authorsOf(same);
    const hunks = same[0].hunks.map((hunk) => ({
      ...hunk,
      authors,
      marked: hunk.marked.map((block) => prefixMoves(block, alike.length > 1 ? `${rank}-` : "")),
    }));
    return [authors, hunks];
  });
}

/** Combines every proposal on a Rule. One on the whole Rule meets the others provision by provision. */
export function combineOnText(
  tree: Tree,
  proposals: readonly PlacedProposal[],
  { nameOf = () => "" }: CombineOptions = {},
): TextCombination {
  const sides = sidesOf(tree, proposals);
  const provisions = provisionsOf(tree);
  const overlays = clustersOfHunks(sides.flatMap(([, hunks]) => hunks)).map((cluster) => ({
    ...cluster,
    ...overlayCluster(tree.blocks, cluster, nameOf),
  }));
  const mend = brokenMoveMender(overlays.flatMap(({ marked }) => marked));
  const passages = overlays.map(({ start, end, edits, marked, conflicts }) => ({
    start,
    end,
    address: provisions[start < end ? start : start - 1]?.address ?? "",
    proposals: authorsOf(edits),
    conflicts: [...conflicts],
    blocks: marked.flatMap(mend),
  }));
  const slice = (start: number, end: number): Block[] => tree.blocks.slice(start, end);
  const whole = { start: 0, end: tree.blocks.length };
  return {
    groups: sides.map(([authors]) => authors),
    conflicts: passages.flatMap(({ conflicts }) => conflicts),
    blocks: spliced(slice, whole, passages, ({ blocks }) => blocks),
    passages,
  };
}
