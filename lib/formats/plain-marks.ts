import { resolveBlock } from "../redline/resolve";
import type { Block, Cell, Inline, Table } from "../text/tree";

function isPlainRun(run: Inline): boolean {
  if (run.type === "paragraphBreak") return !run.within;
  return run.type !== "footnoteCall" || run.formerName === undefined;
}

function isPlainTable({ rows }: Table): boolean {
  const cells = rows.flatMap((row) => row.cells);
  const isWorded = ({ blocks }: Cell): boolean => blocks.length > 0;
  // A row that comes or goes is known by its words, and only where no cells are merged.
  const isMerged = cells.some(({ rowSpan = 1, columnSpan = 1 }) => rowSpan * columnSpan > 1);
  return (
    rows.every((row) => !row.change || (!isMerged && row.cells.some(isWorded))) &&
    cells.every((cell) => !cell.change && !cell.formerShape && cell.blocks.every(isPlain))
  );
}

/** Whether `<del>` and `<ins>` around words can say all that happened to a block. */
function isPlain(block: Block): boolean {
  if (block.formerWithin || block.change?.move !== undefined) return false;
  if (block.type === "table") return isPlainTable(block);
  if (block.type === "formula") return block.formerLatex === undefined;
  if (block.type === "codeBlock") return block.runs.every((run) => !run.change);
  return (
    block.type === "divider" || (block.formerLevel === undefined && block.runs.every(isPlainRun))
  );
}

function asReplaced(block: Block): Block[] {
  return [
    ...resolveBlock(block, "reject").map((each): Block => ({
      ...each,
      change: { kind: "delete" },
    })),
    ...resolveBlock(block, "accept").map((each): Block => ({
      ...each,
      change: { kind: "insert" },
    })),
  ];
}

/** A block of a redline, deleted and inserted whole where marks on its words cannot say all. */
export function plainlyMarked(block: Block): Block[] {
  return isPlain(block) ? [block] : asReplaced(block);
}
