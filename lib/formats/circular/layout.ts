import { plainText } from "../../text/plain";
import type { Block, Heading, Inline } from "../../text/tree";
import { attachmentCue, isEllipsis, markerCue } from "./cues";
import { firstRuns, isHeading, isItem, numberOf, type Piece, withBlocks } from "./pieces";
import { hasStyle, isBlank, mapRuns, runLists, withoutBlanket, withoutStyle } from "./runs";
import { excerpt, type Warn } from "./warnings";
import { pattern, term } from "./words";

const caption = pattern(`^${term("table")} ?\\d`);

function headingRuns(piece: Piece): Inline[] {
  return withoutBlanket(firstRuns(piece), "strong").map((run) =>
    run.type === "lineBreak" ? { ...run, type: "text", text: " " } : run,
  );
}

export function isAttachment(piece: Piece): boolean {
  const cue =
    isItem(piece) || firstRuns(piece).length === 0 ? undefined : attachmentCue(piece.text);
  if (!cue) return false;
  return cue.rest === "" || isHeading(piece) || /^\P{Ll}{4}.{0,200}[^.:;]$/u.test(piece.text);
}

/** The file's own heading levels mean nothing, so a heading's level comes from its label. */
export function withHeadingLevels(pieces: readonly Piece[]): Piece[] {
  let depth = 0;
  return pieces.map((piece) => {
    const heading = (level: number): Piece =>
      withBlocks(piece, [
        {
          type: "heading",
          level: Math.min(level, 6) as Heading["level"],
          runs: headingRuns(piece),
        },
        ...piece.blocks.slice(1),
      ]);
    const number = numberOf(piece);
    const isTyped = piece.blocks[0].type === "heading" && !isItem(piece);
    if (markerCue(piece.text) || isEllipsis(piece.text)) return piece;
    if (isAttachment(piece)) {
      depth = 0;
      return heading(1);
    }
    if (number) depth = number.split(".").length;
    if (isTyped && caption.test(piece.text)) {
      return withBlocks(piece, [{ type: "paragraph", runs: firstRuns(piece) }]);
    }
    if (number && isHeading(piece) && piece.text !== piece.label?.text) return heading(depth + 1);
    return isTyped ? heading(number ? depth + 1 : depth + 2) : piece;
  });
}

function isUnderlined(run: Inline): boolean {
  return hasStyle(run, "underline") && !run.change;
}

/** The underlined stretches of a paragraph, as text. */
function stretchesOf(runs: readonly Inline[]): string[] {
  const stretches: Inline[][] = [];
  let open = false;
  for (const run of runs) {
    if (isUnderlined(run) && !open) stretches.push([]);
    open = isUnderlined(run) || (open && isBlank(run));
    if (open) stretches.at(-1)?.push(run);
  }
  return stretches.map((stretch) => plainText({ type: "paragraph", runs: stretch }));
}

/** Underlining is how a printed circular shows new text, though it may be mere emphasis. */
export function underlinedAsInserted(block: Block, line: number, warn: Warn): Block {
  const stretches = runLists(block).flatMap(stretchesOf);
  if (block.type === "table" && stretches.length > 0) warn(line, "underlinedTable");
  else for (const text of stretches) warn(line, "underlined", { text: excerpt(text) });
  return mapRuns(block, (runs) =>
    runs.map((run) =>
      hasStyle(run, "underline")
        ? { ...withoutStyle(run, "underline"), change: run.change ?? { kind: "insert" } }
        : run,
    ),
  );
}
