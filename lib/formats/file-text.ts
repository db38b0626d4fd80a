import type { Note } from "../messages/translator";
import type { Resolution } from "../redline/resolve";
import { decodeText } from "../text/decode";
import { splitFrontMatter } from "../text/front-matter";
import { parseMarkdown } from "../text/markdown/parse";
import { writeMarkdown } from "../text/markdown/write";
import { runsOf } from "../text/plain";
import type { Block } from "../text/tree";
import { wordsNear } from "./docx/read/places";
import { isWord, readWord, type WordReading } from "./docx/read/read";
import { filledFromBase } from "./docx/read/unchanged";

/** `near` holds words to search for in Word. It is empty for the file as a whole. */
export interface FileWarning extends Note {
  readonly near: string;
}

export interface FileText {
  readonly markdown: string;
  readonly format: "word" | "text";
  readonly warnings: readonly FileWarning[];
}

/** A file named as Word goes to that reader whatever it holds, which says what is wrong with it. */
export function isWordFile(bytes: Uint8Array, name = ""): boolean {
  return isWord(bytes) || /\.doc[xm]?$/i.test(name);
}

const longestExcerpt = 200;

function excerpt(text: string): string {
  const signs = [...text.slice(0, 2 * longestExcerpt + 2).replace(/\s+/g, " ")];
  return signs.length > longestExcerpt
    ? `${signs.slice(0, longestExcerpt).join("")}…`
    : signs.join("");
}

/** All that a Word file holds and its text does not: what could not be converted, and comments. */
export function leftOut({ warnings, comments, accepted }: WordReading): FileWarning[] {
  return [
    ...warnings.map(({ key, values, near }) => ({ key, values, near })),
    ...comments.map(({ author, text, block }): FileWarning => {
      const values = { author, text: excerpt(text) };
      return { key: "word.warning.comment", values, near: wordsNear(accepted.blocks, block) };
    }),
  ];
}

export function marginWarnings({ margins }: WordReading): FileWarning[] {
  const values = { text: excerpt(margins.join(" / ")) };
  return margins.length > 0 ? [{ key: "word.warning.margins", values, near: "" }] : [];
}

/** LibreOffice keeps both the old and the new equation of a change that it did not make itself. */
export function equationWarnings({ isFromLibreOffice, accepted }: WordReading): FileWarning[] {
  const hasFormula = (block: Block): boolean =>
    block.type === "formula" || runsOf(block).some(({ type }) => type === "math");
  const isDoubtful = isFromLibreOffice && accepted.blocks.some(hasFormula);
  return isDoubtful ? [{ key: "word.warning.untracked", near: "" }] : [];
}

interface Options {
  readonly name?: string;
  readonly resolution?: Resolution;
  /** The old text, from which the NOC lines of a Word file are filled in. */
  readonly base?: string;
}

/** A file's text as Markdown: a text file as it is, a Word file with its changes resolved. */
export function markdownOf(
  bytes: Uint8Array,
  { name, resolution = "accept", base }: Options = {},
): FileText {
  if (!isWordFile(bytes, name))
    return { markdown: decodeText(bytes), format: "text", warnings: [] };
  const reading = readWord(bytes);
  const printed = resolution === "accept" ? reading.accepted : reading.rejected;
  const old = base === undefined ? undefined : parseMarkdown(splitFrontMatter(base).body);
  const markdown = writeMarkdown(old ? filledFromBase(reading, resolution, old) : printed);
  const shown = reading.warnings.filter(({ isDeleted }) => resolution === "reject" || !isDeleted);
  const warnings = [
    ...leftOut({ ...reading, warnings: shown }),
    ...marginWarnings(reading),
    ...equationWarnings(reading),
  ];
  return { markdown, format: "word", warnings };
}
