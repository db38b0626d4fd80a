import type { PrintedPiece } from "../../formats/printed-text";
import { type Label, labelOf } from "../../text/label";
import { plainText } from "../../text/plain";
import { isWholly } from "../../text/runs";
import type { Block, Change, Inline } from "../../text/tree";
import { blocksOn, hasChanges } from "./sides";

export interface Footnote {
  readonly name: string;
  readonly line: number;
  readonly blocks: readonly Block[];
}

/** A piece of the file, with what is needed to tell its part in the circular. */
export interface Piece extends PrintedPiece {
  /** Its words on one line: as proposed, or as they were when all are struck. */
  readonly text: string;
  readonly label?: Label;
  /** The footnotes that it calls. */
  readonly notes: readonly Footnote[];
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
export function pieceNumber(piece: Piece | undefined): string | undefined {
  return piece?.label?.kind === "number" ? piece.label.value : undefined;
}
