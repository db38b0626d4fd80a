import type { Cell, Row } from "../text/tree";

/** A cell, at its column and row. */
export interface Placed {
  readonly cell: Cell;
  readonly x: number;
  readonly y: number;
  readonly colspan: number;
  readonly rowspan: number;
}

/** A span is cut short where it would cover another cell or leave the table. */
export function placeCells(rows: readonly Row[], widestSpan = Infinity): Placed[] {
  const freeFrom: number[] = [];
  return rows.flatMap(({ cells }, y) => {
    let next = 0;
    return cells.map((cell) => {
      while (freeFrom[next] > y) next++;
      const x = next;
      const rowspan = Math.min(cell.rowSpan ?? 1, rows.length - y);
      do freeFrom[next++] = y + rowspan;
      while (next < x + Math.min(cell.columnSpan ?? 1, widestSpan) && !(freeFrom[next] > y));
      return { cell, x, y, colspan: next - x, rowspan };
    });
  });
}
