import { pattern, word } from "../../text/circular-words";
import { excerpt, runText } from "../../text/plain";
import type { Block, Inline } from "../../text/tree";
import { isInstruction, markerCue, reasonsCue } from "../cues";
import { firstRuns, isHeading, type Piece, pieceOf } from "./pieces";
import type { Warn } from "./warnings";

/** Words that no sentence or title ends with. */
const dangling = pattern(`(?:${word("determiners")}|${word("belongingTo")}|${word("number")}|§)$`);

/** Whether a paragraph plainly goes on from the one before. */
function goesOn(last: Piece, next: Piece): boolean {
  const [before, after] = [last.blocks.at(-1), next.blocks[0]];
  if (before?.type !== "paragraph" || after.type !== "paragraph" || after.within) return false;
  if (isHeading(last) || isHeading(next) || markerCue(last.text) || markerCue(next.text))
    return false;
  if (next.label?.kind === "letter" || reasonsCue(next.text) || isInstruction(next.text))
    return false;
  const end = last.text.slice(-20);
  if (/^\p{Ll}/u.test(runText(firstRuns(next)[0]))) return /[\p{L}\d,)]$/u.test(end);
  return last.text.length > 60 && dangling.test(end) && !/(?:^| )\p{Lu}$/u.test(end);
}

function joined(parts: readonly Piece[]): Piece {
  const space: Inline = { type: "text", text: " " };
  const blocks: Block[] = [...parts[0].blocks];
  for (const part of parts.slice(1)) {
    const open = blocks.pop() as Block & { type: "paragraph" };
    blocks.push(
      { ...open, runs: [...open.runs, space, ...firstRuns(part)] },
      ...part.blocks.slice(1),
    );
  }
  return pieceOf(parts[0].line, blocks, [...new Set(parts.flatMap((part) => part.notes))]);
}

/** No paragraph runs over more pages than this. */
const mostPages = 10;

/** Joins the sentences that the end of a page cut. One cut elsewhere is only pointed out. */
export function joinCutSentences(pieces: readonly Piece[], warn: Warn): Piece[] {
  const paragraphs: Piece[][] = [];
  pieces.forEach((piece, place) => {
    const [last, open] = [pieces[place - 1], paragraphs.at(-1)];
    const isCut = open !== undefined && open.length < mostPages && goesOn(last, piece);
    if (isCut && piece.afterBreak) open.push(piece);
    else paragraphs.push([piece]);
    if (
      isCut &&
      !piece.afterBreak &&
      last.text.length > 60 &&
      dangling.test(last.text.slice(-20))
    ) {
      warn(last.line, "sentenceCut", { text: excerpt(last.text, last.text.length - 10) });
    }
  });
  return paragraphs.map((parts) => (parts.length > 1 ? joined(parts) : parts[0]));
}
