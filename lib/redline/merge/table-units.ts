import { expressionsIn, unitsIn } from "../../text/expressions/find";
import type { Cell, Table } from "../../text/tree";
import type { Authors } from "./clusters";
import { textOf } from "./content";
import { accepted } from "./hunks";
import { type Authored, isEdited } from "./overlay-table";

interface CellEdit {
  readonly authors: Authors;
  readonly row: number;
  readonly column: number;
  readonly before: string;
  readonly after: string;
}

function cellEditsOf(base: Table, { authors, marked }: Authored<Table>): CellEdit[] {
  const kept = <Part extends Pick<Cell, "change">>(parts: readonly Part[]): Part[] =>
    parts.filter(({ change }) => change?.kind !== "insert");
  return kept(marked.rows).flatMap(({ cells }, row) =>
    kept(cells).flatMap((cell, column) => {
      if (!isEdited(cell)) return [];
      const before = textOf(base.rows[row].cells[column].blocks);
      return { authors, row, column, before, after: textOf(accepted(cell.blocks)) };
    }),
  );
}

/**
 * Whether one author changes a bare figure, and another its unit: in the head of its column or
 * row, or in the cell beside it.
 */
export function splitsQuantity(base: Table, tables: readonly Authored<Table>[]): boolean {
  const edits = tables.flatMap((table) => cellEditsOf(base, table));
  const units = edits.filter(
    ({ before, after }) => unitsIn(before).join() !== unitsIn(after).join(),
  );
  const figures = edits.filter(
    ({ before }) => unitsIn(before).length === 0 && expressionsIn(before).length > 0,
  );
  const makes = (authors: Authors, { row, column, after }: CellEdit): boolean =>
    units.some(
      (each) =>
        each.authors === authors &&
        each.row === row &&
        each.column === column &&
        each.after === after,
    );
  return units.some((unit) =>
    figures.some(
      ({ authors, row, column }) =>
        (row === unit.row || (column === unit.column && row > unit.row)) && !makes(authors, unit),
    ),
  );
}
