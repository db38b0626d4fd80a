import { resolveBlock, survives } from "../../redline/resolve";
import { isBlank, runsOf, runText } from "../../text/plain";
import { isEmptyItem, trimmed } from "../../text/runs";
import type { Block, Cell, Change, Inline, Table } from "../../text/tree";
import { mapRuns } from "../../text/walk";

/** The proposed text lacks what is struck, and the former text lacks what is marked as new. */
export type Side = "proposed" | "former";

const resolutions = { proposed: "accept", former: "reject" } as const;

/** The space in "by <del>post</del> <ins>fax</ins>." is in neither text. */
function onlySeparates(runs: readonly Inline[], place: number): boolean {
  const [before, struck, space, added, after] = [-2, -1, 0, 1, 2].map(
    (step): Inline | undefined => runs[place + step],
  );
  if (struck?.change?.kind !== "delete" || added?.change?.kind !== "insert") return false;
  if (space?.type !== "text" || space.change || !isBlank(space)) return false;
  const opens = !before || (!before.change && /[ (]$/.test(runText(before).slice(-1)));
  return opens && (!after || (!after.change && /^[ .,;:)]/.test(runText(after))));
}

/** Words that go leave the spaces on both sides of them. */
function singlySpaced(runs: readonly Inline[]): Inline[] {
  const kept: Inline[] = [];
  for (const run of runs) {
    const last = kept.at(-1);
    const spaced = last?.type === "lineBreak" || (last?.type === "text" && last.text.endsWith(" "));
    const next =
      run.type === "text"
        ? { ...run, text: run.text.replace(/ {2,}/g, " ").replace(spaced ? /^ / : /^/, "") }
        : run;
    if (next.type !== "text" || next.text !== "") kept.push(next);
  }
  return trimmed(kept);
}

/** On paper a row or a column has no mark of its own, so it goes when all its words do. */
function tableOn(table: Table, side: Side): Table[] {
  const rows = table.rows
    .filter((row) => survives(row, resolutions[side]))
    .map((row) =>
      row.cells
        .filter((cell) => survives(cell, resolutions[side]))
        .map((cell) => {
          const blocks = blocksOn(cell.blocks, side);
          const emptied = blocks.length === 0 && cell.blocks.some((block) => hasChanges(block));
          return { cell: { ...cell, change: undefined, blocks }, emptied };
        }),
    );
  type Line = (typeof rows)[number];
  const isEmptied = (line: Line): boolean =>
    line.some(({ emptied }) => emptied) && line.every(({ cell }) => cell.blocks.length === 0);
  // Taking a row or a column out from under merged cells would shift its neighbours.
  const merged = rows.flat().some(({ cell }) => (cell.rowSpan ?? 1) * (cell.columnSpan ?? 1) > 1);
  if (rows.length === 0 || isEmptied(rows.flat())) return [];
  const kept = merged ? rows : rows.filter((row) => !isEmptied(row));
  const columns: Line[] = [];
  if (!merged)
    kept.forEach((row) => row.forEach((one, column) => (columns[column] ??= []).push(one)));
  const goneColumns = columns.map(isEmptied);
  const cellsIn = (row: Line): Cell[] =>
    row.filter((_, column) => !goneColumns[column]).map(({ cell }) => cell);
  return [
    { type: "table", within: table.within, rows: kept.map((row) => ({ cells: cellsIn(row) })) },
  ];
}

function blockOn(block: Block, side: Side): Block[] {
  if (block.type === "table") return survives(block, resolutions[side]) ? tableOn(block, side) : [];
  const marked = mapRuns(block, (runs) => runs.filter((_, place) => !onlySeparates(runs, place)));
  const parts = resolveBlock(marked, resolutions[side]).map((part) => mapRuns(part, singlySpaced));
  const isEmptied = parts.every((part) => "runs" in part && part.runs.length === 0);
  return isEmptied && !isEmptyItem(block) ? [] : parts;
}

/** Accepts or rejects the marks, and clears away the spaces and empty blocks that they leave. */
export function blocksOn(blocks: readonly Block[], side: Side): Block[] {
  let lost: Block["within"];
  return blocks.flatMap((block) => {
    // When an item's first paragraph goes, the next one opens the item.
    const within = block.within?.map((one, depth) =>
      lost?.[depth]?.opens ? { ...one, opens: true } : one,
    );
    const parts = blockOn({ ...block, within }, side);
    lost = parts.length > 0 ? undefined : (lost ?? block.within);
    return parts;
  });
}

export function hasChanges(block: Block, kind?: Change["kind"]): boolean {
  const counts = (change?: Change): boolean =>
    change !== undefined && (!kind || change.kind === kind);
  if (block.type === "table" && block.rows.some((row) => counts(row.change))) return true;
  return counts(block.change) || runsOf(block).some((run) => counts(run.change) && !isBlank(run));
}
