import type { Cell } from "../tree";
import { trimSpaces } from "./normalize-runs";

/** The source of each cell in a row of a pipe table. */
export function splitCells(row: string): string[] {
  const text = trimSpaces(row);
  const cells: string[] = [];
  let start = text[0] === "|" ? 1 : 0;
  for (const { 0: sign, index } of text.matchAll(/\\[\\|]|\|/g)) {
    if (sign !== "|" || index < start) continue;
    cells.push(trimSpaces(text.slice(start, index)));
    start = index + 1;
  }
  if (start < text.length) cells.push(trimSpaces(text.slice(start)));
  return cells;
}

export function isTableHead(header: string, dashes: string): boolean {
  if (!/^[-|: \t]+$/.test(dashes) || !/[|:]/.test(dashes)) return false;
  const cells = splitCells(dashes);
  if (cells.length === 0 || !cells.every((cell) => /^:?-+:?$/.test(cell))) return false;
  return splitCells(header).length === cells.length;
}

export function alignmentOf(dashes: string): Cell["align"] {
  if (dashes.endsWith(":")) return dashes.startsWith(":") ? "center" : "right";
  return dashes.startsWith(":") ? "left" : undefined;
}
