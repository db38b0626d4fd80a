import type { Cell, Inline, Row, Table } from "../tree";
import { type InlineOptions, parseInline } from "./inline";
import type { Leaf } from "./leaves";
import { normalizeParagraph, trimSpaces } from "./normalize-runs";
import { writeRuns } from "./write-runs";

/** Filling short rows must not let a small text make a huge table. */
const mostCellsPerTyped = 20;

/** GFM hides the cells that overflow the header. Here they widen the table. */
export function readPipeTable(
  { rows: sources, aligns }: Leaf & { kind: "pipes" },
  options: InlineOptions,
): Table {
  const widest = sources.reduce((width, cells) => Math.max(width, cells.length), 0);
  const typed = sources.reduce((sum, cells) => sum + cells.length, 0);
  const width = widest * sources.length > typed * mostCellsPerTyped ? 0 : widest;
  const inCell: InlineOptions = { ...options, table: "pipes" };
  const rows = sources.map((cells, index): Row => {
    return {
      cells: Array.from({ length: Math.max(width, cells.length) }, (_, column): Cell => {
        const runs = normalizeParagraph(parseInline(trimSpaces(cells[column] ?? ""), inCell));
        const align = aligns[column];
        return {
          blocks: runs.length > 0 ? [{ type: "paragraph", runs }] : [],
          ...(index === 0 && { header: true }),
          ...(align && { align }),
        };
      }),
    };
  });
  return { type: "table", rows };
}

/** A pipe cannot be escaped in a formula, where `\|` is another sign. */
function fitsPipes(run: Inline): boolean {
  if (run.type === "math") return !/(?<!\\)\||\\\\\|/.test(run.latex);
  return run.type !== "code" || !run.text.includes("\\|");
}

function isSimple({ blocks, columnSpan, rowSpan }: Cell): boolean {
  if (columnSpan || rowSpan || blocks.length > 1) return false;
  return blocks.every(
    (block) => block.type === "paragraph" && !block.within && block.runs.every(fitsPipes),
  );
}

export function isPipeTable({ rows }: Table): boolean {
  const head = rows[0]?.cells ?? [];
  const fits = (cell: Cell, column: number, isHeader: boolean): boolean =>
    isSimple(cell) && Boolean(cell.header) === isHeader && cell.align === head[column].align;
  return (
    head.length > 0 &&
    rows.every(
      ({ cells }, index) =>
        cells.length === head.length && cells.every((cell, at) => fits(cell, at, index === 0)),
    )
  );
}

const dashesFor = { left: ":--", center: ":-:", right: "--:", none: "---" };

export function writePipeTable(table: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const writeCell = ({ blocks: [block], change }: Cell, row: Row): string => {
    if (block?.type !== "paragraph") return "";
    return writeRuns(block.runs, "pipes", block.change ?? change ?? row.change ?? table.change);
  };
  const lines = table.rows.map((row) => line(row.cells.map((cell) => writeCell(cell, row))));
  lines.splice(1, 0, line(table.rows[0].cells.map(({ align }) => dashesFor[align ?? "none"])));
  return lines.join("\n");
}
