import type { RulebookPiece } from "./piece";

export interface OutlineChapter<Piece> {
  readonly key: string;
  /** In the file's language. Empty where the file gives none: see `defaultChapterHeading`. */
  readonly heading: string;
  /** Its own heading, if it has one, then its Rules and the headings and notes between them. */
  readonly pieces: readonly Piece[];
}

export interface OutlinePart<Piece> {
  readonly key: string;
  readonly heading: string;
  /** Its heading, and any note that stands before its chapters. */
  readonly pieces: readonly Piece[];
  readonly chapters: readonly OutlineChapter<Piece>[];
}

export interface BookOutline<Piece> {
  readonly front: readonly Piece[];
  readonly parts: readonly OutlinePart<Piece>[];
}

type Placed = Pick<RulebookPiece, "kind" | "id" | "title" | "part" | "chapter">;

function groupedBy<Piece extends Placed>(
  pieces: readonly Piece[],
  level: "part" | "chapter",
): [string, Piece[]][] {
  const keys = [...new Set(pieces.map((piece) => piece[level]))].filter(Boolean);
  return keys.map((key) => [key, pieces.filter((piece) => piece[level] === key)]);
}

/** A chapter that is one Rule may have no heading but that Rule's title. */
function headingOf(key: string, pieces: readonly Placed[]): string {
  const own = pieces.find(({ kind }) => kind === "chapter");
  return (own ?? pieces.find(({ id }) => id === key))?.title ?? "";
}

/** The pieces of a file by Part and chapter, each where the file first has it. */
export function bookOutlineOf<Piece extends Placed>(pieces: readonly Piece[]): BookOutline<Piece> {
  const parts = groupedBy(pieces, "part").map(([key, inPart]) => ({
    key,
    heading: inPart.find(({ kind }) => kind === "part")?.title ?? "",
    pieces: inPart.filter(({ chapter }) => !chapter),
    chapters: groupedBy(inPart, "chapter").map(([chapter, own]) => {
      return { key: chapter, heading: headingOf(chapter, own), pieces: own };
    }),
  }));
  return { front: pieces.filter(({ part }) => !part), parts };
}
