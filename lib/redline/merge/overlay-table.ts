import type { Block, Cell, Row, Table } from "../../text/tree";
import { shapeOf } from "../resolve";
import type { Conflict, Overlay } from "./brackets";
import type { Authors } from "./clusters";
import { type Composite, compositeOf } from "./composites";
import { groupBy, keyOf, textOf } from "./content";
import { accepted, hasMarks, type Hunk, hunksOf } from "./hunks";
import { markAll } from "./slice";

/** One part of some authors' redline. */
export interface Authored<Marked> {
  readonly authors: Authors;
  readonly marked: Marked;
}

type OverlayBlocks = (base: readonly Block[], hunks: readonly Hunk[]) => Overlay<Block[]>;

/** Rows or cells of a redline: those of the base, and those inserted before each and at the end. */
interface Lined<Part> {
  readonly kept: readonly Part[];
  readonly added: readonly (readonly Part[])[];
}

function lined<Part extends Row | Cell>(parts: readonly Part[]): Lined<Part> {
  const kept: Part[] = [];
  const added: Part[][] = [[]];
  for (const part of parts) {
    if (part.change?.kind === "insert") added[kept.length].push(part);
    else added[kept.push(part)] = [];
  }
  return { kept, added };
}

function distinct<Part>(parts: readonly Part[]): Part[] {
  return groupBy(parts, keyOf).map(([first]) => first);
}

function respans(cell: Cell): boolean {
  const former = cell.formerShape ?? cell;
  return former.columnSpan !== cell.columnSpan || former.rowSpan !== cell.rowSpan;
}

function changesColumns({ rows }: Table): boolean {
  return rows.some((row) => !row.change && row.cells.some((cell) => cell.change || respans(cell)));
}

/** A row that one adds would lack the column that another adds. */
function gridsAgree(tables: readonly Table[]): boolean {
  if (!tables.some(changesColumns)) return true;
  const grids = tables
    .filter((table) => changesColumns(table) || table.rows.some((row) => row.change))
    .map(({ rows }) =>
      rows.map((row) =>
        row.change ? row : row.cells.map((cell) => [cell.change, cell.columnSpan, cell.rowSpan]),
      ),
    );
  return distinct(grids).length === 1;
}

export function isEdited(cell: Cell): boolean {
  return !cell.change && (cell.formerShape !== undefined || cell.blocks.some(hasMarks));
}

function overlayCell(
  base: Cell,
  cells: readonly Authored<Cell>[],
  overlayBlocks: OverlayBlocks,
): Overlay<Cell> | undefined {
  const deleted = cells.find(({ marked }) => marked.change);
  const edited = cells.filter(({ marked }) => isEdited(marked));
  if (deleted) return edited.length > 0 ? undefined : { marked: deleted.marked, conflicts: [] };
  const reshaped = edited.filter(({ marked }) => marked.formerShape);
  const shapes = distinct(reshaped.map(({ marked }) => shapeOf(marked)));
  if (shapes.length > 1) return undefined;
  const hunks = edited.flatMap(({ marked, authors }) => hunksOf(marked.blocks, authors));
  const { marked: blocks, ...found } = overlayBlocks(base.blocks, hunks);
  return { marked: { ...(reshaped.at(0)?.marked ?? base), blocks }, ...found };
}

function overlayRow(
  base: Row,
  rows: readonly Authored<Row>[],
  overlayBlocks: OverlayBlocks,
): Overlay<Row> | undefined {
  const deleted = rows.find(({ marked }) => marked.change);
  const edited = rows.some(({ marked }) => !marked.change && marked.cells.some(isEdited));
  if (deleted && !edited) return { marked: deleted.marked, conflicts: [] };
  if (deleted?.marked.cells.some((cell) => cell.change)) return undefined;

  // Against an edit, deleting the row is deleting what each of its cells holds.
  const emptied = base.cells.map((cell) => ({ ...cell, blocks: markAll(cell.blocks, "delete") }));
  const sides = rows.map(({ marked, authors }) => ({
    authors,
    ...lined(marked.change ? emptied : marked.cells),
  }));
  const cells: Cell[] = [];
  const composites: Composite[] = [];
  const conflicts: Conflict[] = [];
  for (let index = 0; index <= base.cells.length; index += 1) {
    const added = distinct(sides.map((side) => side.added[index]).filter(({ length }) => length));
    if (added.length > 1) return undefined;
    cells.push(...added.flat());
    if (index === base.cells.length) break;
    const versions = sides.map(({ authors, kept }) => ({ authors, marked: kept[index] }));
    const cell = overlayCell(base.cells[index], versions, overlayBlocks);
    if (!cell) return undefined;
    cells.push(cell.marked);
    conflicts.push(...cell.conflicts);
    composites.push(...(cell.composites ?? []));
  }
  if (deleted) return conflicts.length === 0 ? undefined : { marked: { cells }, conflicts };
  // A row is read as one statement.
  const changes = base.cells
    .map((_, index) => sides.filter(({ kept }) => isEdited(kept[index])))
    .filter(({ length }) => length > 0);
  const words = cells.map((cell) => (cell.change ? "" : textOf(accepted(cell.blocks))));
  const whole = compositeOf(words.filter(Boolean).join(" | "), changes);
  return { marked: { cells }, conflicts, composites: whole.length > 0 ? whole : composites };
}

/** Two versions of one new row have the same first cell, or one list of rows holds the other's. */
function repeatsRow(lists: readonly (readonly Row[])[]): boolean {
  const heads = lists.flatMap((rows) => distinct(rows.map(({ cells }) => keyOf(cells[0]))));
  return new Set(heads).size < heads.length;
}

/** Combines redlines of one table cell by cell. Nothing where they disagree on its grid. */
export function overlayTable(
  base: Table,
  tables: readonly Authored<Table>[],
  overlayBlocks: OverlayBlocks,
): Overlay<Table> | undefined {
  if (!gridsAgree(tables.map(({ marked }) => marked))) return undefined;
  const sides = tables.map(({ marked, authors }) => ({ authors, ...lined(marked.rows) }));
  const rows: Row[] = [];
  const composites: Composite[] = [];
  const conflicts: Conflict[] = [];
  for (let index = 0; index <= base.rows.length; index += 1) {
    const added = distinct(sides.map((side) => side.added[index]).filter(({ length }) => length));
    if (repeatsRow(added)) return undefined;
    rows.push(...added.flat());
    if (index === base.rows.length) break;

    // A row that is rewritten shows as deleted, beside a new one.
    const replacements = sides
      .filter(({ kept }) => kept[index].change)
      .map((side) => [side.added[index], side.added[index + 1]]);
    if (distinct(replacements).length > 1) return undefined;
    const versions = sides.map(({ authors, kept }) => ({ authors, marked: kept[index] }));
    const row = overlayRow(base.rows[index], versions, overlayBlocks);
    if (!row) return undefined;
    rows.push(row.marked);
    conflicts.push(...row.conflicts);
    composites.push(...(row.composites ?? []));
  }
  return { marked: { ...base, rows }, conflicts, composites };
}
