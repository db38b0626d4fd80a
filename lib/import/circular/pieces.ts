import { signOfLabel } from "../../formats/note-labels";
import { withNotesNamed } from "../../formats/notes";
import { type Label, labelOf } from "../../text/label";
import { type InlineOptions, parseInline } from "../../text/markdown/inline";
import { normalizeParagraph } from "../../text/markdown/normalize-runs";
import { parseMarkdown } from "../../text/markdown/parse";
import { isBlank, plainText } from "../../text/plain";
import { isEmptyItem, isWholly } from "../../text/runs";
import type { Block, Change, Inline, Table } from "../../text/tree";
import { type Chunk, chunksOf } from "./chunks";
import { Marks } from "./marks";
import { blocksOn, hasChanges } from "./sides";
import type { Warn } from "./warnings";

export interface Footnote {
  readonly name: string;
  readonly line: number;
  readonly blocks: readonly Block[];
}

/** A paragraph, heading, list item, table or formula of the file, with its marks as changes. */
export interface Piece {
  readonly line: number;
  readonly blocks: readonly Block[];
  /** Its words on one line: as proposed, or as they were when all are struck. */
  readonly text: string;
  readonly label?: Label;
  /** The footnotes that it calls. */
  readonly notes: readonly Footnote[];
  /** Set when it is typed as a footnote: `[^1]: …`. */
  readonly defines?: string;
  /** After a rule across the page, a page number or a footnote. */
  readonly afterBreak?: boolean;
}

export function pieceOf(
  line: number,
  blocks: readonly Block[],
  notes: readonly Footnote[] = [],
): Piece {
  const [proposed, former] = [blocksOn(blocks, "proposed"), blocksOn(blocks, "former")];
  const shown = proposed.length > 0 ? proposed : former;
  const text = shown.map(plainText).join(" ").replace(/\s+/g, " ").trim();
  const label = (shown[0] && labelOf(shown[0])) ?? (former[0] && labelOf(former[0]));
  return { line, blocks, text, label, notes };
}

export function withBlocks(piece: Piece, blocks: readonly Block[]): Piece {
  return pieceOf(piece.line, blocks, piece.notes);
}

export function firstRuns(piece: Piece): readonly Inline[] {
  const [block] = piece.blocks;
  return block?.type === "paragraph" || block?.type === "heading" ? block.runs : [];
}

export function isChanged({ blocks }: Pick<Piece, "blocks">, kind?: Change["kind"]): boolean {
  return blocks.some((block) => hasChanges(block, kind));
}

export function isItem(piece: Piece): boolean {
  return piece.blocks[0]?.within?.[0]?.type === "item";
}

/** A heading, or a short line in bold, which is how headings are typed without `#`. */
export function isHeading(piece: Piece): boolean {
  if (piece.blocks.length !== 1 || piece.blocks[0].within) return false;
  if (piece.blocks[0].type === "heading") return true;
  return (
    piece.text.length < 250 && !/[.:;,]$/.test(piece.text) && isWholly(firstRuns(piece), "strong")
  );
}

/** The number of a numbered provision: `2.3`, but not `b)`. */
export function numberOf(piece: Piece | undefined): string | undefined {
  return piece?.label?.kind === "number" ? piece.label.value : undefined;
}

function hidden(chunk: Chunk, marks: Marks): Chunk {
  if (chunk.kind === "pageBreak" || chunk.kind === "code") return chunk;
  if (chunk.kind !== "table") return { ...chunk, source: marks.hide(chunk.source, chunk.line) };
  const rows = chunk.rows.map((row) => row.map((cell) => marks.hide(cell, chunk.line)));
  return { ...chunk, rows };
}

/** A ragged table of a few long rows would otherwise unfold into millions of blank cells. */
const widestTable = 64;

function tableOf({ rows, aligns }: Chunk & { kind: "table" }): Table {
  const filled = rows.reduce(
    (most, row) => Math.max(most, row.findLastIndex(Boolean) + 1),
    aligns.length,
  );
  const width = Math.min(filled, widestTable);
  const options: InlineOptions = aligns.length > 0 ? { table: "pipes" } : {};
  return {
    type: "table",
    rows: rows.map((row, place) => ({
      cells: Array.from({ length: width }, (_, column) => {
        const source = column === width - 1 ? row.slice(column).join(" ").trim() : row[column];
        const runs = normalizeParagraph(parseInline(source ?? "", options));
        const blocks: Block[] = runs.length > 0 ? [{ type: "paragraph", runs }] : [];
        return { blocks, header: place === 0 || undefined, align: aligns[column] };
      }),
    })),
  };
}

/** `$$…$$` is a displayed formula even where marks around it made a paragraph of it. */
function displayed(block: Block): Block[] {
  const runs = block.type === "paragraph" ? block.runs.filter((run) => !isBlank(run)) : [];
  const formulas = runs.flatMap((run): Block[] =>
    run.type === "math" ? [{ type: "formula", latex: run.latex.trim(), change: run.change }] : [],
  );
  return runs.length > 0 && formulas.length === runs.length && !block.within ? formulas : [block];
}

function blocksOf(chunk: Exclude<Chunk, { kind: "pageBreak" }>, marks: Marks): Block[] {
  if (chunk.kind === "table") {
    const table = tableOf(chunk);
    const cells = table.rows.flatMap((row) => row.cells).filter((cell) => cell.blocks.length > 0);
    // The Rules print a Rule's number in a box, which converts to a table of one cell.
    return (cells.length > 1 ? [table] : (cells[0]?.blocks ?? [])).map((one) => marks.apply(one));
  }
  const blocks = parseMarkdown(chunk.source).blocks.map((block) => marks.apply(block));
  const isDisplay = /\$\$/.test(chunk.source) || chunk.source.includes("<math display");
  return (isDisplay ? blocks.flatMap(displayed) : blocks).filter(
    (block) => !("runs" in block) || !block.runs.every(isBlank) || isEmptyItem(block),
  );
}

export function piecesOf(text: string, warn: Warn, exactMarks = false): Piece[] {
  const marks = new Marks(exactMarks);
  const chunks = chunksOf(text, exactMarks).map((chunk) => hidden(chunk, marks));
  marks.reportUnpaired(warn);
  marks.reportTildes(warn);
  const signOf = (label: string): string => (exactMarks ? signOfLabel(label) : label);
  return chunks.flatMap((chunk, place): Piece[] => {
    const blocks = chunk.kind === "pageBreak" ? [] : blocksOf(chunk, marks);
    if (blocks.length === 0) return [];
    const signed = exactMarks ? blocks.map((block) => withNotesNamed(block, signOf)) : blocks;
    const defines = chunk.kind === "note" ? signOf(chunk.name) : undefined;
    const afterBreak = chunks[place - 1]?.kind === "pageBreak";
    return [{ ...pieceOf(chunk.line, signed), defines, afterBreak }];
  });
}
