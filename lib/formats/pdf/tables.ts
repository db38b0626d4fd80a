import { plainText, runsOf } from "../../text/plain";
import type { Block, Cell, Change, Row, Table } from "../../text/tree";
import { placeCells, type Placed } from "../table-grid";
import { letterWidth } from "./runs";
import type { PdfSetting } from "./setting";
import { measures } from "./template";
import { array, call, type Code, points, sequence } from "./typst";

/** Typst limits nesting, so the cells of a table deeper than this follow one another without rules. */
const deepestTable = 3;

const smallestSize = 6.5;

/** In letters. A longer word is broken sooner than let it take the room of other columns. */
const longestWord = 24;

/** In points. A taller cell may cross pages, and a taller head is not repeated. */
const tallestUnbroken = 200;

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** A Chinese character is as wide as two letters, and a line may break after any. */
function linesOf({ blocks }: Cell): string[] {
  return blocks.flatMap((block) =>
    plainText(block)
      .replace(/\p{sc=Han}/gu, "x ")
      .split("\n"),
  );
}

function holdsPicture({ blocks }: Cell): boolean {
  return blocks.flatMap(runsOf).some(({ type }) => type === "image");
}

/** As a browser does: each column gets its longest word, and shares the rest by its longest line. */
function columnsOf(
  placed: readonly Placed[],
  setting: PdfSetting,
): { widths: number[]; size: number } {
  const least: number[] = [];
  const most: number[] = [];
  for (const { cell, x, colspan } of placed) {
    const lines = linesOf(cell);
    const longest = (texts: string[]): number =>
      texts.reduce((length, text) => Math.max(length, text.length), holdsPicture(cell) ? 12 : 2);
    const word = Math.min(longest(lines.flatMap((line) => line.split(/[ \t]/))), longestWord);
    for (let column = x; column < x + colspan; column++) {
      least[column] = Math.max(least[column] ?? 0, word / colspan);
      most[column] = Math.max(most[column] ?? 0, Math.min(longest(lines), 120) / colspan);
    }
  }
  const insets = 2 * measures.cellInset;
  const room = Math.max(setting.width - least.length * insets, least.length);
  const fitting = room / (sum(least) * letterWidth);
  const size = Math.max(Math.min(measures.tableSize, setting.size, fitting), smallestSize);
  const letter = Math.min(size, fitting) * letterWidth;
  const spare = room - sum(least) * letter;
  const wants = most.map((length, column) => length - least[column] + 2);
  const share = spare / sum(wants);
  return { widths: least.map((word, at) => insets + word * letter + wants[at] * share), size };
}

/** The rows at the top that hold only headings, with those that their cells reach into. */
function headRows(rows: readonly Row[], placed: readonly Placed[]): number {
  let count = rows.findIndex(({ cells }) => !cells.every(({ header }) => header));
  for (const { y, rowspan } of placed) if (y < count) count = Math.max(count, y + rowspan);
  return count < rows.length ? Math.max(count, 0) : 0;
}

export function tableCode(
  { rows }: Table,
  setting: PdfSetting,
  blockCode: (block: Block, setting: PdfSetting, inherited?: Change) => Code,
  whole?: Change,
): Code {
  const placed = placeCells(rows);
  const tables = (setting.tables ?? 0) + 1;
  const changeOf = ({ cell, y }: Placed): Change | undefined =>
    cell.change ?? rows[y].change ?? whole;
  const contentOf = (place: Placed, inner: PdfSetting): Code =>
    sequence(place.cell.blocks.map((block) => blockCode(block, inner, changeOf(place))));
  if (placed.length === 0 || tables > deepestTable) {
    return sequence(placed.map((place) => contentOf(place, setting)));
  }
  const { widths, size } = columnsOf(placed, setting);
  const widthOf = ({ x, colspan }: Placed): number =>
    sum(widths.slice(x, x + colspan)) - 2 * measures.cellInset;
  const heightOf = (place: Placed): number => {
    const { blocks } = place.cell;
    if (holdsPicture(place.cell) || blocks.some(({ type }) => type === "table")) return Infinity;
    const perLine = Math.max(widthOf(place) / (size * letterWidth), 1);
    return sum(linesOf(place.cell).map(({ length }) => Math.ceil(length / perLine + 0.5))) * size;
  };
  const tallRows = new Set(
    placed.filter((place) => heightOf(place) > tallestUnbroken).map(({ y }) => y),
  );
  const cellCode = (place: Placed): Code => {
    const { cell, ...position } = place;
    const change = changeOf(place);
    const content = contentOf(place, {
      ...setting,
      width: widthOf(place),
      size,
      aside: true,
      tables,
    });
    const tint = change && `inks.${change.kind}.lighten(93%)`;
    const named = {
      ...position,
      align: cell.header ? `${cell.align ?? "center"}+horizon` : cell.align,
      fill: tint ?? (cell.header ? "luma(240)" : undefined),
      breakable: place.rowspan > 1 || tallRows.has(place.y),
    };
    return call("table.cell", named, cell.header ? call("strong", {}, content) : content);
  };
  const head = headRows(rows, placed);
  const inHead = placed.filter(({ y }) => y < head);
  const repeat = head <= 4 && !inHead.some(({ y }) => tallRows.has(y));
  const cells = [
    ...(inHead.length > 0 ? [call("table.header", { repeat }, ...inHead.map(cellCode))] : []),
    ...placed.slice(inHead.length).map(cellCode),
  ];
  const columns = array(widths.map((width) => `${width.toFixed(1)}fr`));
  return call("ruled", { columns }, points(size), `..${array(cells)}`);
}
