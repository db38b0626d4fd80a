import { sameChange, normalizeRuns } from "../../text/markdown/normalize-runs";
import { withoutChange } from "../../text/markdown/read-html";
import { runsOf } from "../../text/plain";
import type { Block, Cell, Change, Inline, Row, Table } from "../../text/tree";

// Marks go around words only. A block, row or column is inserted or deleted if all its words are.

/** `around` is a mark that goes around the runs that have none. */
export function wholeChangeOf(runs: readonly Inline[], around?: Change): Change | undefined {
  if (!around && runs.some((run) => !run.change)) return undefined;
  const changes = runs.map((run) => run.change ?? around);
  const change = changes.find((each) => each?.move) ?? changes.at(0);
  return change?.move || changes.every((each) => sameChange(each, change)) ? change : undefined;
}

function mapCells(table: Table, map: (cell: Cell, row: Row) => Cell): Table {
  const rows = table.rows.map((row) => ({ cells: row.cells.map((cell) => map(cell, row)) }));
  return { type: "table", rows };
}

/** A pipe table, or a paragraph in it, as its marks alone show it. */
function spread(block: Block, around?: Change): Block {
  const whole = block.change ?? around;
  if (block.type === "table") {
    return mapCells(block, (cell, row) => ({
      blocks: cell.blocks.map((inner) => spread(inner, cell.change ?? row.change ?? whole)),
    }));
  }
  const runs = runsOf(block);
  return {
    type: "paragraph",
    runs: whole ? runs.map((run) => ({ ...run, change: run.change ?? whole })) : runs,
  };
}

/** Takes off the marks that only repeat the change of the whole. */
export function unmarked(block: Block, whole: Change | undefined): Block {
  if (!whole) return block;
  if (block.type === "table") {
    const rows = block.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell) => unmarkedCell(cell, whole)),
    }));
    return { ...block, rows };
  }
  if (block.type !== "paragraph" && block.type !== "heading") return block;
  return { ...block, runs: normalizeRuns(withoutChange(block.runs, whole)) };
}

function unmarkedCell(cell: Cell, whole: Change | undefined): Cell {
  return { ...cell, blocks: cell.blocks.map((block) => unmarked(block, whole)) };
}

function changeOfCells(cells: readonly Cell[]): Change | undefined {
  return wholeChangeOf(cells.flatMap((cell) => cell.blocks.flatMap(runsOf)));
}

function gatheredCell(cell: Cell, ofRow?: Change, ofColumn?: Change): Cell {
  // A row of one text has a blank cell under a column of the other.
  const isOwn = ofColumn && (!ofRow || (ofRow.kind !== ofColumn.kind && cell.blocks.length === 0));
  if (isOwn) return { ...unmarkedCell(cell, ofColumn), change: ofColumn };
  if (ofRow) return unmarkedCell(cell, ofRow);
  const change = changeOfCells([cell]);
  if (!change) return cell;
  return { ...cell, blocks: cell.blocks.map((block) => ({ ...unmarked(block, change), change })) };
}

/** Finds the rows, columns and cells of a pipe table that changed as a whole. */
export function gathered(table: Table): Table {
  const ofRows = table.rows.map(({ cells }) => changeOfCells(cells));
  const kept = table.rows.filter((_, index) => !ofRows[index]);
  const ofColumns = (kept.at(0)?.cells ?? []).map((head, column) =>
    changeOfCells([head])
      ? changeOfCells(kept.flatMap(({ cells }) => cells[column] ?? []))
      : undefined,
  );
  const rows = table.rows.map(({ cells }, index): Row => {
    const change = ofRows[index];
    return {
      cells: cells.map((cell, column) => gatheredCell(cell, change, ofColumns[column])),
      ...(change && { change }),
    };
  });
  return { ...table, rows };
}

function changesOf({ rows }: Table): string {
  const name = ({ change }: { readonly change?: Change }): string =>
    change ? `${change.kind} ${change.move}` : "";
  const ofCell = (cell: Cell): string => `${name(cell)}/${cell.blocks.map(name).join()}`;
  return rows.map((row) => `${name(row)}|${row.cells.map(ofCell).join("|")}`).join("\n");
}

/** Whether marks around words say all that changed in a pipe table. */
export function marksSuffice(table: Table): boolean {
  const shown = spread(table);
  if (!sameChange(wholeChangeOf(runsOf(shown)), table.change)) return false;
  return changesOf(gathered(unmarked(shown, table.change) as Table)) === changesOf(table);
}
