import type { Block, Cell, CellShape, Container, Inline, Row } from "../text/tree";
import { lookOf, runContentKey } from "./runs";

// Two values have the same key only if they are the same. No text holds the NUL that separates parts.

function containerKey(container: Container): string {
  const sign =
    container.type === "item"
      ? container.bullet
      : container.type === "footnote"
        ? container.name
        : "";
  return `${container.type} ${sign}\0${container.opens}\0`;
}

export function withinKey(within: readonly Container[] | undefined): string {
  return within ? within.map(containerKey).join("") : "";
}

export function shapeKey({ header, align, columnSpan, rowSpan }: CellShape): string {
  return `${header} ${align} ${columnSpan} ${rowSpan}`;
}

function runsKey(runs: readonly Inline[]): string {
  let key = "";
  for (const run of runs) {
    const look = lookOf(run);
    key += look ? `\0look ${look}\0${runContentKey(run)}\0end\0` : runContentKey(run);
  }
  return key;
}

export function cellKey(cell: Cell): string {
  return `\0cell ${shapeKey(cell)}${cell.blocks.map((block) => `\0block\0${blockKey(block)}`).join("")}\0end\0`;
}

function rowKey(row: Row): string {
  return `\0row${row.cells.map(cellKey).join("")}`;
}

function contentKey(block: Block): string {
  switch (block.type) {
    case "paragraph":
      return runsKey(block.runs);
    case "heading":
      return `\0heading ${block.level}\0${runsKey(block.runs)}`;
    case "codeBlock":
      return `\0codeBlock ${block.info}\0${runsKey(block.runs)}`;
    case "formula":
      return `\0formula ${block.latex}`;
    case "divider":
      return "\0divider";
    case "table":
      return `\0table${block.rows.map(rowKey).join("")}`;
  }
}

export function blockKey(block: Block): string {
  return block.within?.length
    ? `\0${withinKey(block.within)}${contentKey(block)}`
    : contentKey(block);
}
