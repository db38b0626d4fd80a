import { htmlCommentsIn } from "../../text/markdown/comments";
import { parseMarkdown } from "../../text/markdown/parse";
import { withNotesNamed } from "../../text/notes";
import { isBlank, runsOf } from "../../text/plain";
import type { Block, Inline, Table } from "../../text/tree";
import { cellsOf } from "../../text/walk";
import { signOfLabel } from "../note-labels";
import {
  type Cues,
  exactMarksLine,
  isPrinted,
  type PrintedPiece,
  type PrintedText,
  type PrintedWarning,
} from "../printed-text";
import { type Chunk, chunksOf } from "./chunks";
import { HiddenMarks } from "./marks";

function hidden(chunk: Chunk, marks: HiddenMarks): Chunk {
  if (chunk.kind === "pageBreak" || chunk.kind === "code") return chunk;
  if (chunk.kind !== "table") return { ...chunk, source: marks.hide(chunk.source, chunk.line) };
  const rows = chunk.rows.map((row) => row.map((cell) => marks.hide(cell, chunk.line)));
  return { ...chunk, rows };
}

/** A ragged table of a few long rows would otherwise unfold into millions of blank cells. */
const widestTable = 64;

/** Each cell is parsed as a heading, in which nothing can open another block. */
function cellRuns(sources: readonly string[], inPipes: boolean): (readonly Inline[])[] {
  const { blocks } = parseMarkdown(sources.map((source) => `# ${source} #\n`).join(""));
  const unescaped = (run: Inline): Inline =>
    inPipes && run.type === "code" ? { ...run, text: run.text.replaceAll("\\|", "|") } : run;
  return blocks.map((block) => runsOf(block).map(unescaped));
}

function tableOf({ rows, aligns }: Chunk & { kind: "table" }): Table {
  const filled = rows.reduce(
    (most, row) => Math.max(most, row.findLastIndex(Boolean) + 1),
    aligns.length,
  );
  const width = Math.min(filled, widestTable);
  return {
    type: "table",
    rows: rows.map((row, place) => {
      const sources = [...row.slice(0, width - 1), row.slice(width - 1).join(" ")];
      const parsed = cellRuns(sources, aligns.length > 0);
      const cells = Array.from({ length: width }, (_, column) => {
        const runs = parsed[column] ?? [];
        const blocks: Block[] = runs.length > 0 ? [{ type: "paragraph", runs }] : [];
        return { blocks, header: place === 0 || undefined, align: aligns[column] };
      });
      return { cells };
    }),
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

function blocksOf(chunk: Exclude<Chunk, { kind: "pageBreak" }>, marks: HiddenMarks): Block[] {
  if (chunk.kind === "table") {
    const table = tableOf(chunk);
    const cells = cellsOf(table).filter((cell) => cell.blocks.length > 0);
    // The Rules print a Rule's number in a box, which converts to a table of one cell.
    return (cells.length > 1 ? [table] : (cells[0]?.blocks ?? [])).map((one) => marks.apply(one));
  }
  const blocks = parseMarkdown(chunk.source).blocks.map((block) => marks.apply(block));
  const isDisplay = /\$\$/.test(chunk.source) || chunk.source.includes("<math display");
  return (isDisplay ? blocks.flatMap(displayed) : blocks).filter(isPrinted);
}

/** A comment on a line of its own is a converter's sign for a page's end. Any other stays as text. */
function commentWarnings(text: string, chunks: readonly Chunk[]): PrintedWarning[] {
  const breaks = new Set(chunks.flatMap(({ kind, line }) => (kind === "pageBreak" ? line : [])));
  return htmlCommentsIn(text.replace(/[\f\v\u2028\u2029]/g, "\n")).map(({ line, text }) => ({
    line,
    key: breaks.has(line) ? "importer.htmlCommentLeftOut" : "importer.htmlComment",
    values: { text },
  }));
}

/** Cuts up Markdown, typed or converted by machine, so that each piece keeps its line and its marks. */
export function printedMarkdown(text: string, cues: Cues): PrintedText {
  const exactMarks = text.trimStart().startsWith(exactMarksLine);
  const marks = new HiddenMarks(exactMarks);
  const chunks = chunksOf(text, exactMarks, cues).map((chunk) => hidden(chunk, marks));
  const signOf = (label: string): string => (exactMarks ? signOfLabel(label) : label);
  const pieces = chunks.flatMap((chunk, place): PrintedPiece[] => {
    const blocks = chunk.kind === "pageBreak" ? [] : blocksOf(chunk, marks);
    if (blocks.length === 0) return [];
    const signed = exactMarks ? blocks.map((block) => withNotesNamed(block, signOf)) : blocks;
    const defines = chunk.kind === "note" ? signOf(chunk.name) : undefined;
    const afterBreak = chunks[place - 1]?.kind === "pageBreak";
    return [{ line: chunk.line, blocks: signed, defines, afterBreak }];
  });
  return { pieces, exactMarks, warnings: [...marks.warnings(), ...commentWarnings(text, chunks)] };
}
