import { writeMarkdown } from "../../text/markdown/write";
import type { Block, Tree } from "../../text/tree";
import type { Redline } from "../redline";
import { resolveBlock } from "../resolve";
import { fitInPlace, standingAlone } from "./fit";
import { reopened } from "./nesting";

/** A proposed text. With no blocks it deletes; blocks after the first add provisions. */
export interface Proposal {
  readonly id: string;
  readonly blocks: readonly Block[];
}

/** What a proposal replaces in the circulated text. With neither property, the whole Rule. */
export interface Target {
  /** The provision's place among the blocks. */
  readonly index?: number;
  /** For a provision that the Bureau suppressed: it comes back before the block at `insertAt`. */
  readonly suppressed?: {
    readonly insertAt: number;
    /** As it stands in the text in force, for its nesting and heading level. */
    readonly block?: Block;
  };
}

export interface PlacedProposal extends Proposal, Target {}

/** The blocks that take the place of those from `start` up to `end`. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly blocks: readonly Block[];
}

function blockAt(tree: Tree, index: number): Block {
  const block: Block | undefined = tree.blocks[index];
  if (!block) throw new RangeError(`The text has no provision at index ${index}`);
  return block;
}

/** A provision alone, as an administration starts editing it. */
function provisionTree(tree: Tree, index: number): Tree {
  return { blocks: [standingAlone(blockAt(tree, index))] };
}

export function provisionMarkdown(tree: Tree, index: number): string {
  return writeMarkdown(provisionTree(tree, index));
}

/** The target of a comment on an entry of the circulated redline. A move is followed. */
export function targetOf({ entries }: Redline, entryIndex: number): Target {
  const { block, after } = entries[entryIndex];
  const move = block.change?.move;
  const arrival = entries.find((entry) => entry.after.length && entry.block.change?.move === move);
  const index = after.at(0) ?? (move === undefined ? undefined : arrival?.after[0]);
  if (index !== undefined) return { index };
  const insertAt = entries.slice(0, entryIndex).flatMap((entry) => entry.after).length;
  return { suppressed: { insertAt, block: resolveBlock(block, "reject")[0] } };
}

export function replacementOf(tree: Tree, proposal: Omit<PlacedProposal, "id">): Replacement {
  const { index, suppressed, blocks } = proposal;
  if (index !== undefined) {
    return { start: index, end: index + 1, blocks: fitInPlace(blockAt(tree, index), blocks) };
  }
  if (!suppressed) return { start: 0, end: tree.blocks.length, blocks };
  const { insertAt, block } = suppressed;
  if (insertAt !== 0) blockAt(tree, insertAt - 1);
  return { start: insertAt, end: insertAt, blocks: block ? fitInPlace(block, blocks) : blocks };
}

/** The whole text as one proposal would have it. */
export function withProposal(tree: Tree, proposal: Omit<PlacedProposal, "id">): Tree {
  return withReplacement(tree, replacementOf(tree, proposal));
}

export function withReplacement(tree: Tree, { start, end, blocks }: Replacement): Tree {
  return {
    blocks: reopened([...tree.blocks.slice(0, start), ...blocks, ...tree.blocks.slice(end)]),
  };
}
