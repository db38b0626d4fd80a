import { pattern, term } from "../../text/circular-words";
import { withoutBlanket } from "../../text/runs";
import type { Heading, Inline } from "../../text/tree";
import { attachmentCue, isEllipsis, markerCue } from "../cues";
import { firstRuns, isHeading, isItem, type Piece, pieceNumber, withBlocks } from "./pieces";

const caption = pattern(`^${term("table")} ?\\d`);

/** "4 (not used)", or a whole sentence: no title, whatever a converter made of it. */
const numberedSentence = /^\S+ (?:\([^()]*\)|.{100,}[.;:])$/;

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
    const number = pieceNumber(piece);
    const isTyped = piece.blocks[0].type === "heading" && !isItem(piece);
    if (markerCue(piece.text) || isEllipsis(piece.text)) return piece;
    if (isAttachment(piece)) {
      depth = 0;
      return heading(1);
    }
    if (number) depth = number.split(".").length;
    if (isTyped && (caption.test(piece.text) || (number && numberedSentence.test(piece.text)))) {
      return withBlocks(piece, [{ type: "paragraph", runs: firstRuns(piece) }]);
    }
    if (number && isHeading(piece) && piece.text !== piece.label?.text) return heading(depth + 1);
    return isTyped ? heading(number ? depth + 1 : depth + 2) : piece;
  });
}
