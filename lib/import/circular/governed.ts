import { withChange, withoutLead } from "../../text/runs";
import type { Change, Inline } from "../../text/tree";
import { mapRuns } from "../../text/walk";
import { encloses } from "../citations";
import { markerCue, type MarkerCue } from "../cues";
import { isAttachment } from "./layout";
import { firstRuns, type Piece, pieceNumber, pieceOf, withBlocks } from "./pieces";

// What a marker inside a Rule governs. Labels are in the form of addresses: `2.3`, `2.3 b)`.

export function cueOf(piece: Piece | undefined): MarkerCue | undefined {
  return piece && firstRuns(piece).length > 0 ? markerCue(piece.text) : undefined;
}

export function notReproduced(line: number, label = ""): Piece {
  const omission: Inline = { type: "omission" };
  const runs: Inline[] = label ? [{ type: "text", text: `${label} ` }, omission] : [omission];
  const item = { type: "item", bullet: "-", opens: true } as const;
  return pieceOf(line, [
    { type: "paragraph", runs, within: label.endsWith(")") ? [item] : undefined },
  ]);
}

export function pieceWithChange(piece: Piece, kind: Change["kind"]): Piece {
  return { ...piece, blocks: piece.blocks.map((block) => withChange(block, kind)) };
}

function withFirstRuns(piece: Piece, rewrite: (runs: readonly Inline[]) => Inline[]): Piece {
  return withBlocks(piece, [mapRuns(piece.blocks[0], rewrite), ...piece.blocks.slice(1)]);
}

/** Takes off the words that a piece opens with. */
export function afterLead(piece: Piece, lead: string): Piece {
  return withFirstRuns(piece, (runs) => withoutLead(runs, lead));
}

/** The part of a label that is printed before its text: `b)` of `2.3 b)`. */
function printedPart(label: string): string {
  return label.slice(label.indexOf(" ") + 1);
}

export function labelledPiece(piece: Piece, label: string): Piece {
  return withFirstRuns(piece, (runs) => [
    { type: "text", text: `${printedPart(label)} ` },
    ...runs,
  ]);
}

export function printedLabel(piece: Piece | undefined): string | undefined {
  return piece?.label?.kind === "letter" ? `${piece.label.value})` : pieceNumber(piece);
}

export function isLabelled(piece: Piece | undefined, label: string): boolean {
  return printedLabel(piece) === printedPart(label);
}

/** Tells whether a piece printed after these provisions' start is still part of one of them. */
export function covering(labels: readonly string[]): (piece: Piece) => boolean {
  const named = new Set(labels.map(printedPart));
  if (labels.every((label) => label.endsWith(")"))) {
    return (piece) => named.has(printedLabel(piece) ?? "");
  }
  return (piece) => {
    const parts = pieceNumber(piece)?.split(".");
    if (!parts) return !isAttachment(piece);
    return parts.some((_, depth) => named.has(parts.slice(0, depth + 1).join(".")));
  };
}

/** A labelled heading, or "4 Other stations" where the file has no headings. */
export function isOnlyTitle(piece: Piece | undefined): boolean {
  if (!piece?.label) return false;
  if (piece.blocks[0].type === "heading") return true;
  return pieceNumber(piece) !== undefined && /^\S+ \p{Lu}[^:;]{0,150}[\p{L}\d)]$/u.test(piece.text);
}

/** Whether a piece is a title with nothing of its own text printed under it. */
export function isBareTitle(title: Piece | undefined, next: Piece | undefined): boolean {
  if (!title || !isOnlyTitle(title)) return false;
  if (!next || cueOf(next) || isAttachment(next)) return true;
  const number = pieceNumber(next);
  return (
    number !== undefined && !isAttachment(title) && !encloses(pieceNumber(title) ?? "", number)
  );
}
