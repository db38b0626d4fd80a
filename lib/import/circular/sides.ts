import { resolveBlock } from "../../redline/resolve";
import { isBlank, runsOf, runText } from "../../text/plain";
import { isEmptyItem, mapRuns, trimmed } from "../../text/runs";
import type { Block, Change, Inline, Table } from "../../text/tree";

/** The proposed text lacks what is struck, and the former text lacks what is marked as new. */
export type Side = "proposed" | "former";

export const lacking = { proposed: "delete", former: "insert" } as const;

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

function runsOn(runs: readonly Inline[], side: Side): Inline[] {
  const kept: Inline[] = [];
  for (const [place, { change, ...run }] of runs.entries()) {
    if (onlySeparates(runs, place)) continue;
    if (change?.kind === lacking[side]) continue;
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

function tableOn(table: Table, side: Side): Table | undefined {
  const isGone = (part: { readonly change?: Change }): boolean =>
    part.change?.kind === lacking[side];
  const rows = table.rows
    .filter((row) => !isGone(row))
    .map((row) =>
      row.cells
        .filter((cell) => !isGone(cell))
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
  if (rows.length === 0 || isEmptied(rows.flat())) return undefined;
  const kept = merged ? rows : rows.filter((row) => !isEmptied(row));
  const columns: Line[] = [];
  if (!merged)
    kept.forEach((row) => row.forEach((one, column) => (columns[column] ??= []).push(one)));
  const goneColumns = columns.map(isEmptied);
  return {
    type: "table",
    within: table.within,
    rows: kept.map((row) => ({
      cells: row.filter((_, column) => !goneColumns[column]).map(({ cell }) => cell),
    })),
  };
}

function blockOn(block: Block, side: Side): Block | undefined {
  if (block.change?.kind === lacking[side]) return undefined;
  if (block.type === "table") return tableOn(block, side);
  const kept = mapRuns({ ...block, change: undefined }, (runs) => runsOn(runs, side));
  return "runs" in kept && kept.runs.length === 0 && !isEmptyItem(block) ? undefined : kept;
}

function splitAtBreaks(block: Block): Block[] {
  const breaks = "runs" in block && block.runs.some((run) => run.type === "paragraphBreak");
  return breaks ? resolveBlock(block, "accept").map((part) => mapRuns(part, trimmed)) : [block];
}

export function blocksOn(blocks: readonly Block[], side: Side): Block[] {
  const kept: Block[] = [];
  let lost: Block["within"];
  for (const block of blocks) {
    const shown = blockOn(block, side);
    if (!shown) {
      lost ??= block.within;
      continue;
    }
    // When an item's first paragraph goes, the next one opens the item.
    const within = shown.within?.map((one, depth) =>
      lost?.[depth]?.opens ? { ...one, opens: true } : one,
    );
    for (const part of splitAtBreaks(within ? { ...shown, within } : shown)) kept.push(part);
    lost = undefined;
  }
  return kept;
}

export function hasChanges(block: Block, kind?: Change["kind"]): boolean {
  const counts = (change?: Change): boolean =>
    change !== undefined && (!kind || change.kind === kind);
  if (block.type === "table" && block.rows.some((row) => counts(row.change))) return true;
  return counts(block.change) || runsOf(block).some((run) => counts(run.change) && !isBlank(run));
}

/** Gives a change to all that has none yet. */
export function changed(block: Block, kind: Change["kind"]): Block {
  if (block.type === "formula" || block.type === "codeBlock" || isEmptyItem(block)) {
    return { ...block, change: block.change ?? { kind } };
  }
  return mapRuns(block, (runs) => runs.map((run) => ({ ...run, change: run.change ?? { kind } })));
}
