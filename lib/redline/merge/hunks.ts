import type { Block } from "../../text/tree";
import { compareTrees } from "../compare";
import { resolveBlock } from "../resolve";
import { type Authors, type Cluster, clustersOf, type Edit } from "./clusters";
import { keyOf } from "./content";

/** An edit of whole blocks. */
export type Hunk = Edit<Block>;

/** Whether a block of a redline differs between its two texts, if only by a renumbered footnote. */
export function isMarked(block: Block): boolean {
  if (block.change || block.formerWithin) return true;
  if (block.type === "divider") return false;
  if (block.type === "formula") return block.formerLatex !== undefined;
  if (block.type === "table") {
    return block.rows.some(
      (row) =>
        row.change ||
        row.cells.some((cell) => cell.change || cell.formerShape || cell.blocks.some(isMarked)),
    );
  }
  if (block.type !== "codeBlock" && block.formerLevel !== undefined) return true;
  return block.runs.some(
    (run) => run.change || (run.type === "footnoteCall" && run.formerName !== undefined),
  );
}

export function accepted(marked: readonly Block[]): Block[] {
  return marked.flatMap((block) => resolveBlock(block, "accept"));
}

/**
 * Deleted blocks beside inserted ones were rewritten. As one hunk they meet another rewriting of
 * the same provision, where two deletions would agree and both new texts would stay.
 */
function rewritings(blocks: readonly Block[]): (readonly Block[])[] {
  const deleted = blocks.filter(({ change }) => change?.kind === "delete");
  const inserted = blocks.filter(({ change }) => change?.kind === "insert");
  if (deleted.length === 0 || inserted.length === 0) return blocks.map((block) => [block]);
  if (deleted.length !== inserted.length) return [blocks];
  return deleted.map((block, index) => [block, inserted[index]]);
}

/** The changes in the blocks of a redline, whose old text starts at `offset` in the base. */
export function hunksOf(blocks: readonly Block[], authors: Authors, offset = 0): Hunk[] {
  const hunks: Hunk[] = [];
  let start = offset;
  let whole: Block[] = [];
  const add = (marked: readonly Block[]): void => {
    const end = start + marked.flatMap((block) => resolveBlock(block, "reject")).length;
    hunks.push({ start, end, authors, items: accepted(marked), marked });
    start = end;
  };
  for (const block of blocks) {
    if (block.change && block.change.move === undefined) {
      whole.push(block);
      continue;
    }
    rewritings(whole).forEach(add);
    whole = [];
    if (isMarked(block)) add([block]);
    else start += 1;
  }
  rewritings(whole).forEach(add);
  return hunks;
}

/** The blocks of the redline that readers see, so that a merge never finds other changes. */
export function markedBlocks(base: readonly Block[], edited: readonly Block[]): Block[] {
  return compareTrees({ blocks: base }, { blocks: edited }).entries.map(({ block }) => block);
}

export function clustersOfHunks(hunks: readonly Hunk[]): Cluster<Block>[] {
  return clustersOf(hunks, (inserted, replacement) => {
    const held = new Set(replacement.map(keyOf));
    return inserted.some((block) => held.has(keyOf(block)));
  });
}
