import type { Note } from "../../messages/translator";
import type { BookPlace } from "../../text/book-place";
import type { Block } from "../../text/tree";
import type { TypedTag } from "../typed-tags";

/**
 * - `front`: the cover, the introduction, or whatever else comes before the first Part or Rule.
 * - `contents`: the file's own table of contents, which a printed book makes afresh.
 * - `part`, `chapter`: the heading that opens one. A file may repeat a Part's.
 * - `heading`: one between the Rules of a chapter, such as "Art. 4" with its title.
 * - `note`: text between Rules that belongs to none.
 */
export type PieceKind = "front" | "contents" | "part" | "chapter" | "heading" | "note" | "rule";

/** Why staff should look at a piece. */
export interface Doubt extends Note {
  /** A `question` is one that the file cannot answer. A `check` is probably right. */
  readonly level: "question" | "check";
}

export interface PieceTag extends TypedTag {
  /** The index of its provision in `[...body, ...notes]`. Absent when it is for the whole piece. */
  readonly block?: number;
}

/**
 * A stretch of a rulebook. Together, the pieces hold every word of the file, in order. `part` and
 * `chapter` are empty for what stands before any.
 */
export interface RulebookPiece extends BookPlace {
  readonly kind: PieceKind;
  /** Empty for what is no Rule. */
  readonly id: string;
  /** For a `heading`, what it names, the same in every language: `Art4`, `An1`, `Res2`. */
  readonly division?: string;
  /** A Rule's title or the words of a heading, in the file's language, as plain text. */
  readonly title: string;
  /** The lines that gave the id and the title, which are no part of a Rule's text. */
  readonly head: readonly Block[];
  readonly body: readonly Block[];
  /** The footnotes that it calls. Their names are unique in the whole file. */
  readonly notes: readonly Block[];
  /** The change tags that were typed in it, and are no longer in its blocks. */
  readonly tags: readonly PieceTag[];
  readonly doubts: readonly Doubt[];
}

/** For showing the doubtful pieces first: 2 with a question, 1 with a check, and otherwise 0. */
export function doubtfulness({ doubts }: Pick<RulebookPiece, "doubts">): number {
  return Math.max(0, ...doubts.map(({ level }) => (level === "question" ? 2 : 1)));
}
