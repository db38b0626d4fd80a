import { normalizeParagraph } from "../../text/markdown/normalize-runs";
import { hasOmission, isBlank, plainText } from "../../text/plain";
import type { Block, Cell, Inline, Row, Table } from "../../text/tree";
import type { Nature } from "../align/side";
import { blockKey } from "../keys";
import { paired, wordsOf } from "./pieces";

/** One block, row or cell as it is stored, and as a circular prints it before and after. */
interface Versions<Item> {
  readonly held: Item;
  readonly former: Item;
  readonly proposed: Item;
}

export type Report = (kind: "differs" | "unmentioned") => void;

function isOmission({ type }: Inline): boolean {
  return type === "omission";
}

/** One run for each character that counts, with the spaces and footnote calls that precede it. */
function unitsOf(runs: readonly Inline[]): { units: Inline[][]; signs: string } {
  const units: Inline[][] = [[]];
  let signs = "";
  for (const run of runs) {
    const parts =
      run.type === "text" ? run.text.split("").map((text) => ({ ...run, text })) : [run];
    for (const part of parts) {
      units[signs.length].push(part);
      if (isBlank(part) || part.type === "footnoteCall") continue;
      signs += part.type === "text" ? part.text : isOmission(part) ? "\0" : "\ufffc";
      units.push([]);
    }
  }
  return { units, signs };
}

/** What each omission stands for. Undefined unless the printed words lie in the stored ones one way only. */
function omittedRuns(held: readonly Inline[], former: readonly Inline[]): Inline[][] | undefined {
  const { units, signs } = unitsOf(held);
  const [first, ...others] = unitsOf(former).signs.split("\0");
  const last = others.pop() ?? "";
  const end = signs.length - last.length;
  if (!signs.startsWith(first) || !signs.endsWith(last)) return undefined;
  const stretches: Inline[][] = [];
  let from = first.length;
  for (const words of others) {
    const at = signs.indexOf(words, from);
    if (at < 0 || at !== signs.lastIndexOf(words, end - words.length)) return undefined;
    stretches.push(units.slice(from, at).flat());
    from = at + words.length;
  }
  if (from > end) return undefined;
  return [...stretches, units.slice(from, last ? end : undefined).flat()];
}

function filledWords({ held, former, proposed }: Versions<Block>, report: Report): Block {
  const isProse = (block: Block): block is Block & { type: "paragraph" | "heading" } =>
    block.type === "paragraph" || block.type === "heading";
  const stretches = isProse(held) && isProse(former) && omittedRuns(held.runs, former.runs);
  if (!stretches) report("differs");
  if (blockKey(former) === blockKey(proposed)) return held;
  if (!stretches || !isProse(proposed) || !hasOmission(proposed)) return proposed;
  if (proposed.runs.filter(isOmission).length !== stretches.length) return proposed;
  let next = 0;
  const runs = proposed.runs.flatMap((run) => {
    if (!isOmission(run)) return [run];
    const stretch = stretches[next++];
    return stretch.slice(
      Math.max(
        stretch.findIndex((part) => !isBlank(part)),
        0,
      ),
    );
  });
  return { ...held, runs: normalizeParagraph(runs) };
}

function isOmittedCell({ blocks }: Cell): boolean {
  return blocks.some(hasOmission);
}

function cellWords({ blocks }: Cell): string {
  return blocks.map(wordsOf).join("");
}

function isGap({ cells }: Row): boolean {
  return cells.some(isOmittedCell) && cells.every((cell) => /^(?:\[…\])?$/.test(cellWords(cell)));
}

const rows: Nature<Row> = {
  key: (row) => (isGap(row) ? "gap" : `row ${row.cells.map(cellWords).join("\t")}`),
  text: ({ cells }) => cells.flatMap(({ blocks }) => blocks.map(plainText)).join(" "),
  kind: (row) => String(isGap(row)),
  label: ({ cells }) => (cells[0] && !isOmittedCell(cells[0]) && cellWords(cells[0])) || undefined,
};

function filledCell({ held, former, proposed }: Versions<Cell>, report: Report): Cell {
  if ([held, former, proposed].every(({ blocks }) => blocks.length === 1)) {
    const [one, two, three] = [held, former, proposed].map(({ blocks }) => blocks[0]);
    return { ...proposed, blocks: [filled({ held: one, former: two, proposed: three }, report)] };
  }
  if (cellWords(former) !== "[…]") report("differs");
  return cellWords(former) === cellWords(proposed) ? held : proposed;
}

function filledRow({ held, former, proposed }: Versions<Row>, report: Report): Row {
  const fits = (cell: Cell, at: number): boolean =>
    isOmittedCell(cell) || cellWords(cell) === cellWords(held.cells[at]);
  const hasWidth = held.cells.length === former.cells.length;
  if (!hasWidth || !former.cells.every(fits)) report("differs");
  const omitted = former.cells.flatMap((cell, at) => (isOmittedCell(cell) ? [at] : []));
  if (!hasWidth)
    return omitted.length > 0 && rows.key(former) === rows.key(proposed) ? held : proposed;
  const inOrder = omitted.length === proposed.cells.filter(isOmittedCell).length;
  const cells = proposed.cells.map((cell, column) => {
    if (!isOmittedCell(cell)) return cell;
    const inPlace = proposed.cells.length === former.cells.length ? column : undefined;
    const at = inOrder ? omitted.shift() : inPlace;
    if (at === undefined) return cell;
    return filledCell({ held: held.cells[at], former: former.cells[at], proposed: cell }, report);
  });
  return { ...proposed, cells };
}

/** Rows that are not printed stay, at the gap that stands for them or else before the next row that is. */
function filledTable({ held, former, proposed }: Versions<Table>, report: Report): Table {
  const places = new Map(held.rows.map((row, at) => [row, at]));
  const homes = new Map<Row | undefined, number | undefined>();
  for (const [row, home] of paired(former.rows, held.rows, { ...rows, replaces: () => true })) {
    if (row && home && !isGap(row)) homes.set(row, places.get(home));
  }
  const anchored = new Set(homes.values());
  const result: Row[] = [];
  let next = 0;
  const passOver = (): boolean => {
    const from = next;
    for (; next < held.rows.length && !anchored.has(next); next++) result.push(held.rows[next]);
    return next > from;
  };
  for (const [before, after] of paired(former.rows, proposed.rows, {
    ...rows,
    replaces: () => true,
  })) {
    const home = homes.get(before);
    if (before && isGap(before)) {
      if (!passOver() || !after || after.cells.length !== before.cells.length) report("differs");
    } else if (before && home !== undefined) {
      if (passOver()) report("unmentioned");
      const row = filledRow(
        { held: held.rows[next++], former: before, proposed: after ?? before },
        report,
      );
      if (after) result.push(row);
    } else {
      if (before) report("differs");
      if (after) result.push(after);
    }
  }
  if (passOver()) report("unmentioned");
  return { ...proposed, rows: result };
}

/** The proposed block, with the stored words in place of those that it does not reproduce. */
export function filled(versions: Versions<Block>, report: Report): Block {
  const { held, former, proposed } = versions;
  if (wordsOf(held) === wordsOf(former)) return proposed;
  if (held.type === "table" && former.type === "table" && proposed.type === "table") {
    return filledTable({ held, former, proposed }, report);
  }
  if (hasOmission(former)) return filledWords(versions, report);
  report("differs");
  return proposed;
}
