import type { Block, Cell, Inline, Link, Table } from "./tree";

// A table is the only block that holds others. These functions look inside it for their callers.

export function cellsOf({ rows }: Table): Cell[] {
  return rows.flatMap((row) => row.cells);
}

/** The block itself or, of a table, the blocks in its cells, however deep. */
export function leavesOf(block: Block): Exclude<Block, Table>[] {
  if (block.type !== "table") return [block];
  return cellsOf(block).flatMap((cell) => cell.blocks.flatMap(leavesOf));
}

/** Each list of runs in a block: one for a paragraph, one for each paragraph of a table. */
export function runLists(block: Block): (readonly Inline[])[] {
  return leavesOf(block).flatMap((leaf) =>
    leaf.type === "paragraph" || leaf.type === "heading" ? [leaf.runs] : [],
  );
}

/** The same table, with each block of its cells rewritten. */
export function mapCellBlocks(table: Table, rewrite: (block: Block) => Block): Table {
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell) => ({
      ...cell,
      blocks: cell.blocks.map((block) => rewrite(block)),
    })),
  }));
  return { ...table, rows };
}

export function mapLeaves(block: Block, rewrite: (leaf: Exclude<Block, Table>) => Block): Block {
  if (block.type !== "table") return rewrite(block);
  return mapCellBlocks(block, (inner) => mapLeaves(inner, rewrite));
}

/** Rewrites each list of runs in a block, those in table cells included. */
export function mapRuns(
  block: Block,
  rewrite: (runs: readonly Inline[]) => readonly Inline[],
): Block {
  return mapLeaves(block, (leaf) =>
    leaf.type === "paragraph" || leaf.type === "heading"
      ? { ...leaf, runs: rewrite(leaf.runs) }
      : leaf,
  );
}

/** Rewrites each run of a block, those in table cells included. */
export function mapEachRun(block: Block, rewrite: (run: Inline) => Inline): Block {
  return mapRuns(block, (runs) => runs.map((run) => rewrite(run)));
}

/** Rewrites the strings of a run that are not its words: addresses, titles, a description, LaTeX. */
export function mapAttributes(run: Inline, rewrite: (value: string) => string): Inline {
  const target = ({ url, title }: Link): Link => ({
    url: rewrite(url),
    ...(title && { title: rewrite(title) }),
  });
  const linked = run.link ? { ...run, link: target(run.link) } : run;
  if (linked.type === "image") return { ...linked, ...target(linked), alt: rewrite(linked.alt) };
  return linked.type === "math" ? { ...linked, latex: rewrite(linked.latex) } : linked;
}
