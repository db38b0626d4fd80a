import type { Block, Table } from "./tree";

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
