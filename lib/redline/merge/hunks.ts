import type { Block, Change } from "../../text/tree";
import { compareTrees } from "../compare";
import { resolveBlock } from "../resolve";
import { type Authors, type Cluster, clustersOf, type Edit } from "./clusters";
import { keyOf } from "./content";

/** An edit of whole blocks. */
export type Hunk = Edit<Block>;

/** Whether a block of a redline differs between its two texts, if only by a renumbered footnote. */
export function hasMarks(block: Block): boolean {
  if (block.change || block.formerWithin) return true;
  if (block.type === "divider") return false;
  if (block.type === "formula") return block.formerLatex !== undefined;
  if (block.type === "table") {
    return block.rows.some(
      (row) =>
        row.change ||
        row.cells.some((cell) => cell.change || cell.formerShape || cell.blocks.some(hasMarks)),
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
  const deletes = blocks.some(({ change }) => change?.kind === "delete");
  const inserts = blocks.some(({ change }) => change?.kind === "insert");
  return deletes && inserts ? [blocks] : blocks.map((block) => [block]);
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
    if (hasMarks(block)) add([block]);
    else start += 1;
  }
  rewritings(whole).forEach(add);
  return hunks;
}

/** The blocks of the redline that readers see, so that a merge never finds other changes. */
export function comparedBlocks(base: readonly Block[], edited: readonly Block[]): Block[] {
  return compareTrees({ blocks: base }, { blocks: edited }).entries.map(({ block }) => block);
}

export function wholeBlocks({ marked }: Hunk, kind: Change["kind"]): Block[] {
  return marked.filter(({ change }) => change?.kind === kind);
}

export function moveOf({ marked }: Hunk): string | undefined {
  return marked[0].change?.move;
}

/** Provisions rewritten one for one, as a hunk each. */
function oneForOne(hunk: Hunk): Hunk[] {
  const [deleted, inserted] = [wholeBlocks(hunk, "delete"), wholeBlocks(hunk, "insert")];
  if (deleted.length < 2 || deleted.length !== inserted.length) return [hunk];
  return deleted.map((block, index) => ({
    authors: hunk.authors,
    start: hunk.start + index,
    end: hunk.start + index + 1,
    items: [hunk.items[index]],
    marked: [block, inserted[index]],
  }));
}

function blockIsRepeatedIn(inserted: readonly Block[], replacement: readonly Block[]): boolean {
  const held = new Set(replacement.map(keyOf));
  return inserted.some((block) => held.has(keyOf(block)));
}

/** A hunk is only taken apart where it meets another, so that alone it reads as in its redline. */
export function clustersOfHunks(hunks: readonly Hunk[]): Cluster<Block>[] {
  return clustersOf(hunks, blockIsRepeatedIn).flatMap((cluster) =>
    cluster.edits.length > 1
      ? clustersOf(cluster.edits.flatMap(oneForOne), blockIsRepeatedIn)
      : cluster,
  );
}
