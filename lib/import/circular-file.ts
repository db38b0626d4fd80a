import { printedWord } from "../formats/docx/read/printed";
import { readWord } from "../formats/docx/read/read";
import { equationWarnings, isWordFile, leftOut } from "../formats/file-text";
import { printedMarkdown } from "../formats/markdown/read";
import type { WordPlace } from "../formats/printed-text";
import { Refusal } from "../messages/refusal";
import { checkFileSize } from "../procedure/limits";
import { decodeText } from "../text/decode";
import { checkSize } from "../text/markdown/limits";
import { circularCues, numberInMargins } from "./circular/printing";
import { readPrintedCircular } from "./circular/read";
import type { CircularReading, Warning } from "./circular/reading";
import { located } from "./circular/warnings";

export interface CircularFile {
  /** The Markdown that is kept of the file, to which the warnings' lines refer. */
  readonly source: string;
  readonly reading: CircularReading;
  /** For a Word file: where the lines of `source` are in it. */
  readonly places?: readonly WordPlace[];
}

function checkSource(markdown: string): void {
  checkSize(markdown);
  if (markdown.trim() === "") throw new Refusal("invalid", "importer.empty");
}

/** Reads a circular letter from its Markdown, whether typed or converted by machine. */
export function readCircular(text: string): CircularReading {
  checkSource(text);
  return readPrintedCircular(printedMarkdown(text, circularCues));
}

function readWordCircular(bytes: Uint8Array): CircularFile {
  const word = readWord(bytes, { asCircular: true });
  const printed = printedWord(word, circularCues, numberInMargins(word.accepted, word.margins));
  const { markdown: source, places } = printed;
  checkSource(source);
  const reading = readPrintedCircular(printed);
  const lines = new Map(places.map(({ near, line }) => [near, line]));
  const own: Warning[] = [...leftOut(word), ...equationWarnings(word)].map((each) => ({
    ...each,
    line: lines.get(each.near) ?? 1,
  }));
  if (word.isMarkedByHand) own.unshift({ key: "word.warning.byHand", line: 1, near: "" });
  const warnings = located([...own, ...reading.warnings], places);
  return { source, reading: { ...reading, warnings }, places };
}

/** Word or Markdown. Needs no database. */
export function readCircularFile(bytes: Uint8Array, name?: string): CircularFile {
  checkFileSize(bytes.length);
  if (isWordFile(bytes, name)) return readWordCircular(bytes);
  const source = decodeText(bytes);
  return { source, reading: readCircular(source) };
}
