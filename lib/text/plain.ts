import type { Block, Inline } from "./tree";

/** The words of a run, without their styles. */
export function runText(run: Inline): string {
  switch (run.type) {
    case "text":
    case "code":
      return run.text;
    case "math":
      return run.latex;
    case "image":
      return run.alt;
    case "lineBreak":
    case "paragraphBreak":
      return "\n";
    case "footnoteCall":
      return "";
    case "omission":
      return "[…]";
  }
}

/** The words of a block. A table's cells are separated by tabs, and its rows by line ends. */
export function plainText(block: Block): string {
  switch (block.type) {
    case "paragraph":
    case "heading":
    case "codeBlock":
      return block.runs.map(runText).join("");
    case "formula":
      return block.latex;
    case "divider":
      return "";
    case "table":
      return block.rows
        .map((row) => row.cells.map((cell) => cell.blocks.map(plainText).join(" ")).join("\t"))
        .join("\n");
  }
}

/** Every run of a block, those in table cells included. */
export function runsOf(block: Block): readonly Inline[] {
  if (block.type === "table") {
    return block.rows.flatMap((row) => row.cells.flatMap((cell) => cell.blocks.flatMap(runsOf)));
  }
  return "runs" in block ? block.runs : [];
}

/** A table is never omitted as a whole, even where a cell is: see `hasOmission`. */
export function isOmitted(block: Block): boolean {
  return "runs" in block && block.runs.some((run) => run.type === "omission");
}

export function hasOmission(block: Block): boolean {
  return runsOf(block).some((run) => run.type === "omission");
}

/** The sign of the footnote that a block is in. */
export function noteOf(block: Block): string | undefined {
  return block.within?.find((container) => container.type === "footnote")?.name;
}

export function isNote(block: Block): boolean {
  return noteOf(block) !== undefined;
}

export function isBlank(run: Inline): boolean {
  return run.type === "lineBreak" || (run.type === "text" && run.text.trim() === "");
}

/** Enough of a text, around a place in it, to find that place. */
export function excerpt(text: string, from = 0, to = from + 40): string {
  const margin = 24;
  const [start, end] = [Math.max(from - margin, 0), Math.min(to, from + 80) + margin];
  let shown = text.slice(start, end);
  if (start > 0) shown = `…${shown.replace(/^\S{0,12}\s/, "")}`;
  if (end < text.length) shown = `${shown.replace(/\s\S{0,12}$/, "")}…`;
  return shown.replace(/\s+/g, " ").trim();
}

/** Matches a sticky pattern at one place. */
export function matchAt(sticky: RegExp, text: string, offset: number): RegExpExecArray | null {
  sticky.lastIndex = offset;
  return sticky.exec(text);
}
