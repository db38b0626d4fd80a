import { directionOf, type Language } from "../../text/language";
import type { Words } from "../publication";
import type { PdfNotes } from "./notes";
import type { Code } from "./typst";

/** What is gathered while one file is set. */
export interface PdfFile {
  readonly words: Words;
  /** By address. Typst knows each by its place in this map. */
  readonly images: Map<string, { readonly place: number; readonly bytes: Uint8Array }>;
  /** Formulas and images, of which only Typst can tell whether it can set them. */
  readonly doubtful: Set<Code>;
  readonly unsettable: ReadonlySet<Code>;
  /** The bookmark levels of the last division, and of what the present text stands under. */
  readonly outline: { division: number; text: number };
}

export interface PdfSetting {
  readonly file: PdfFile;
  readonly language: Language;
  /** The room for a line, in points, and the size of its type. */
  readonly width: number;
  readonly size: number;
  /** Absent in a footnote, which holds no other. */
  readonly notes?: PdfNotes;
  /** In a comment, markers stay inside its frame. */
  readonly framed?: boolean;
  /** A heading in a table, a footnote or a comment is no bookmark. */
  readonly aside?: boolean;
  /** How many tables hold the text. */
  readonly tables?: number;
}

export function startSide({ language }: PdfSetting): "left" | "right" {
  return directionOf(language) === "rtl" ? "right" : "left";
}

/** Undefined where an earlier attempt showed that Typst cannot set it. */
export function ifSettable(code: Code, { file }: PdfSetting): Code | undefined {
  if (file.unsettable.has(code)) return undefined;
  file.doubtful.add(code);
  return code;
}
