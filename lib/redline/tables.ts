import { plainText } from "../text/plain";
import type { Block, Cell, Change, Row } from "../text/tree";
import { type Step, align } from "./align/align";
import type { Nature } from "./align/side";
import { cellKey, shapeKey } from "./keys";
import { shapeOf } from "./resolve";

type CompareBlocks = (before: readonly Block[], after: readonly Block[]) => Block[];

/** A cell with the first and last column that it covers. */
interface Seat {
  readonly cell: Cell;
  readonly first: number;
  readonly last: number;
}

/** Spans are followed only this far, so that a few cells cannot cost millions of columns. */
const widestGrid = 1000;
/** Past this many, blank cells would multiply the rows by the columns. */
const mostBlanks = 16;

function cellText(cell: Cell): string {
  return cell.blocks.map(plainText).join(" ");
}

function cellsText(cells: readonly Cell[]): string {
  return cells.map(cellText).join(" ");
}

function cellsKey(cells: readonly Cell[]): string {
  return cells.map(cellKey).join("");
}

function firstText(cells: readonly Cell[]): string | undefined {
  return (cells.length > 0 && cellText(cells[0])) || undefined;
}

const rowNature: Nature<readonly Cell[]> = {
  key: cellsKey,
  text: cellsText,
  label: firstText,
  // A header stays the header. Other rows are the same row if any cell stays as it was.
  replaces: (before, after) =>
    before.every((cells, row) =>
      cells.some((cell, column) => {
        const other = after[row].at(column);
        if (!other || cells.length === 1) return other !== undefined;
        return (
          (cell.header && other.header) ||
          (cellText(cell) !== "" && cellText(cell) === cellText(other))
        );
      }),
    ),
};

const columnNature: Nature<readonly Cell[]> = {
  key: (cells) => (cells[0]?.header && firstText(cells)) || cellsKey(cells),
  text: cellsText,
  label: firstText,
  replaces: () => true,
};

function seatsOf(rows: readonly Row[]): Seat[][] {
  const coveredUntil = new Int32Array(widestGrid);
  return rows.map(({ cells }, row) => {
    let column = 0;
    return cells.map((cell) => {
      while (coveredUntil[column] > row) column++;
      const first = column;
      const end = Math.max(Math.min(first + (cell.columnSpan ?? 1), widestGrid), first + 1);
      coveredUntil.fill(row + (cell.rowSpan ?? 1), first, end);
      column = end;
      return { cell, first, last: end - 1 };
    });
  });
}

/** A column is known by its unmerged cells. */
function columnsOf(seats: readonly Seat[][]): Cell[][] {
  const width = seats.reduce((widest, row) => Math.max(widest, (row.at(-1)?.last ?? -1) + 1), 0);
  const columns = Array.from({ length: width }, (): Cell[] => []);
  for (const row of seats) {
    for (const { cell, first, last } of row) if (first === last) columns[first].push(cell);
  }
  return columns;
}

/** Seats a table in the columns of the redline, which has both tables' columns. */
function reseated(
  seats: readonly Seat[][],
  columns: readonly Step[],
  side: "before" | "after",
): Seat[][] {
  const places = [...columns.keys()].filter((place) => columns[place][side].length > 0);
  return seats.map((row) =>
    row.map(({ cell, first, last }) => ({ cell, first: places[first], last: places[last] })),
  );
}

function compareCells(
  before: readonly Seat[],
  after: readonly Seat[],
  compare: CompareBlocks,
): Cell[] {
  const cells: Cell[] = [];
  let next = 0;
  for (const { cell: former, first, last } of before) {
    while (next < after.length && after[next].last < first) {
      cells.push({ ...after[next++].cell, change: { kind: "insert" } });
    }
    if (next === after.length || after[next].first > last) {
      cells.push({ ...former, change: { kind: "delete" } });
      continue;
    }
    const { cell } = after[next++];
    const reshaped = shapeKey(former) === shapeKey(cell) ? {} : { formerShape: shapeOf(former) };
    cells.push({ ...cell, blocks: compare(former.blocks, cell.blocks), ...reshaped });
  }
  for (const { cell } of after.slice(next)) cells.push({ ...cell, change: { kind: "insert" } });
  return cells;
}

/** A row of one table gets blank cells under the other's columns, so that the grid stays straight. */
function wholeRow(seats: readonly Seat[], foreign: readonly number[], kind: Change["kind"]): Row {
  const blank: Cell = { blocks: [], change: { kind: kind === "insert" ? "delete" : "insert" } };
  const cells: Cell[] = [];
  let next = 0;
  for (const { cell, first, last } of seats) {
    for (; foreign[next] < last; next++) if (foreign[next] < first) cells.push(blank);
    cells.push(cell);
  }
  return { cells: [...cells, ...foreign.slice(next).map(() => blank)], change: { kind } };
}

/** Aligns the columns, then the rows by the columns that stay, then compares the cells where they cross. */
export function compareRows(
  before: readonly Row[],
  after: readonly Row[],
  compare: CompareBlocks,
): Row[] {
  const formerSeats = seatsOf(before);
  const proposedSeats = seatsOf(after);
  const columns = align(columnsOf(formerSeats), columnsOf(proposedSeats), columnNature).steps;
  const former = reseated(formerSeats, columns, "before");
  const proposed = reseated(proposedSeats, columns, "after");
  const lackedBy = (side: "before" | "after"): number[] => {
    const places = [...columns.keys()].filter((place) => columns[place][side].length === 0);
    return places.length > mostBlanks ? [] : places;
  };
  const inserted = lackedBy("before");
  const deleted = lackedBy("after");

  const isInBoth = ({ first, last }: Seat): boolean =>
    first < last || (columns[first].before.length > 0 && columns[first].after.length > 0);
  const sharedCells = (row: readonly Seat[]): Cell[] =>
    row.filter(isInBoth).map(({ cell }) => cell);

  return align(former.map(sharedCells), proposed.map(sharedCells), rowNature).steps.map((step) => {
    if (step.after.length === 0) return wholeRow(former[step.before[0]], inserted, "delete");
    if (step.before.length === 0) return wholeRow(proposed[step.after[0]], deleted, "insert");
    return { cells: compareCells(former[step.before[0]], proposed[step.after[0]], compare) };
  });
}
