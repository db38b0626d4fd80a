import { Refusal } from "../../../messages/refusal";
import { resolveBlock } from "../../../redline/resolve";
import { directionOf } from "../../../text/language";
import { plainText, runsOf } from "../../../text/plain";
import type { Cell, CellShape, Change, Row, Table } from "../../../text/tree";
import { placeCells } from "../../table-grid";
import { blocksXml, joined } from "./blocks";
import { paragraphXml } from "./paragraph";
import { isOn, stamp, tracked, type WordFile, type WordSetting } from "./setting";
import { borders } from "./styles";
import { element, group, property } from "./xml";

/** A place in Word's grid. A cell that spans rows has one in each. */
interface Slot {
  readonly cell: Cell;
  readonly column: number;
  readonly span: number;
  readonly merge?: "restart" | "continue";
}

const widestSpan = 63;
const padding = 85;

/** A few merged cells could otherwise unfold into millions. For a whole file. */
const mostAddedCells = 50_000;

function countAdded(file: WordFile, cells: number): void {
  file.addedCells += cells;
  if (file.addedCells > mostAddedCells)
    throw new Refusal("too-large", "word.refused.mergedCells", { limit: mostAddedCells });
}

function slotsOf(rows: readonly Row[], file: WordFile): Slot[][] {
  const grid: Slot[][] = rows.map(() => []);
  for (const { cell, x, y, colspan, rowspan } of placeCells(rows, widestSpan)) {
    countAdded(file, rowspan - 1);
    const slot = { cell, column: x, span: colspan };
    grid[y].push({ ...slot, merge: rowspan > 1 ? "restart" : undefined });
    for (let row = y + 1; row < y + rowspan; row++) grid[row].push({ ...slot, merge: "continue" });
  }
  return grid.map((slots) => {
    const filled: Slot[] = [];
    let column = 0;
    for (const slot of slots.sort((one, other) => one.column - other.column)) {
      // Word has no gaps, so a short row is filled up to a cell that reaches down into it.
      countAdded(file, slot.column - column);
      for (; column < slot.column; column++) filled.push({ cell: { blocks: [] }, column, span: 1 });
      filled.push(slot);
      column += slot.span;
    }
    return filled;
  });
}

/** Each column gets room for its longest word, and the rest goes by the length of its text. */
function widthsOf(grid: readonly Slot[][], total: number): number[] {
  const weights: number[] = [];
  for (const { cell, column, span } of grid.flat()) {
    const text = cell.blocks.map(plainText).join(" ");
    const longest = text.split(" ").reduce((most, word) => Math.max(most, word.length), 0);
    // LibreOffice cuts off a formula that is wider than its cell.
    const formula = cell.blocks
      .flatMap(runsOf)
      .reduce((most, run) => Math.max(most, run.type === "math" ? run.latex.length : 0), 0);
    const weight =
      (Math.max(Math.min(longest, 20), Math.min(formula, 50)) + 2 * Math.sqrt(text.length)) / span +
      2;
    for (let at = column; at < column + span; at++)
      weights[at] = Math.max(weights[at] ?? 0, weight);
  }
  const sum = weights.reduce((all, weight) => all + weight, 0);
  return weights.map((weight) => Math.floor((total * weight) / sum));
}

function widthXml(name: string, width: number): string {
  return element(name, { "w:w": width, "w:type": "dxa" });
}

function cellXml({ cell, span, merge }: Slot, width: number, outer: WordSetting): string {
  const setting = {
    ...outer,
    width: Math.max(width - 2 * padding, padding),
    whole: outer.whole ?? cell.change,
  };
  const shapeXml = (columns: number): string =>
    widthXml("w:tcW", width) +
    property("w:gridSpan", columns > 1 && columns) +
    property("w:vMerge", merge);
  const former: CellShape = cell.formerShape ?? cell;
  const formerSpan = cell.formerShape ? Math.min(former.columnSpan ?? 1, widestSpan) : span;
  const tag = cell.change?.kind === "insert" ? "w:cellIns" : "w:cellDel";
  const properties =
    shapeXml(span) +
    (cell.change ? element(tag, stamp(setting)) : "") +
    (formerSpan === span
      ? ""
      : element("w:tcPrChange", stamp(setting), group("w:tcPr", shapeXml(formerSpan))));
  const blocks = merge === "continue" ? [] : cell.blocks;
  const content =
    joined([blocksXml(blocks, setting, { cell: { former, proposed: cell } })], true) ||
    paragraphXml({ style: cell.header ? "Table_head" : "Table_text" }, "", setting, {
      mark: setting.whole,
    });
  return element("w:tc", {}, group("w:tcPr", properties) + content);
}

/** `rows` is XML. */
export function framed(
  rows: string,
  widths: readonly number[],
  lines: readonly string[],
  { language }: WordSetting,
): string {
  const properties =
    (directionOf(language) === "rtl" ? "<w:bidiVisual/>" : "") +
    widthXml(
      "w:tblW",
      widths.reduce((all, width) => all + width, 0),
    ) +
    property("w:jc", "center") +
    group("w:tblBorders", borders(lines, 0)) +
    element("w:tblLayout", { "w:type": "fixed" }) +
    group("w:tblCellMar", widthXml("w:left", padding) + widthXml("w:right", padding));
  const columns = widths.map((width) => element("w:gridCol", { "w:w": width })).join("");
  return `<w:tbl>${group("w:tblPr", properties)}${group("w:tblGrid", columns)}${rows}</w:tbl>`;
}

const everyLine = ["top", "left", "bottom", "right", "insideH", "insideV"];

function gridXml({ rows }: Table, setting: WordSetting): string {
  const grid = slotsOf(rows, setting.file);
  const widths = widthsOf(grid, setting.width);
  const body = rows.findIndex(({ cells }) => !cells.every(({ header }) => header));
  const lines = grid.map((slots, index) => {
    const whole = setting.whole ?? rows[index].change;
    const cells = slots.map((slot) => {
      const covered = widths.slice(slot.column, slot.column + slot.span);
      return cellXml(
        slot,
        covered.reduce((all, width) => all + width),
        { ...setting, whole },
      );
    });
    if (cells.length === 0) return "";
    const repeats = body < 0 ? index === 0 : index < body;
    const properties = (repeats ? "<w:tblHeader/>" : "") + tracked(whole, setting);
    return element("w:tr", {}, group("w:trPr", properties) + cells.join(""));
  });
  return widths.length > 0 ? framed(lines.join(""), widths, everyLine, setting) : "";
}

/** Word cannot track a row or a cell that comes or goes within cells merged from top to bottom. */
function canTrack({ rows }: Table): boolean {
  const isReshaped = ({ change, formerShape }: Cell): boolean => Boolean(change ?? formerShape);
  const reshaped = rows.some(({ cells }) => cells.some(isReshaped));
  return rows.every(({ cells, change }, index) =>
    cells.every(({ rowSpan = 1, formerShape }) => {
      if (Math.max(rowSpan, formerShape?.rowSpan ?? 1) === 1) return true;
      const covered = rows.slice(index, index + rowSpan);
      return !reshaped && covered.every((row) => row.change?.kind === change?.kind);
    }),
  );
}

export function tableXml(table: Table, setting: WordSetting): string {
  if (!setting.whole && canTrack(table)) return gridXml(table, setting);
  const asOne = (side: "former" | "proposed"): string[] => {
    if (!isOn(side, setting.whole)) return [];
    const whole: Change = { kind: side === "former" ? "delete" : "insert" };
    const resolved = resolveBlock(table, side === "former" ? "reject" : "accept");
    return resolved.map((each) => gridXml(each as Table, { ...setting, whole }));
  };
  return joined([...asOne("former"), ...asOne("proposed")]);
}
