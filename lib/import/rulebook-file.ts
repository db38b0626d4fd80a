import { readWord, type WordReading } from "../formats/docx/read/read";
import { type FileWarning, leftOut, marginWarnings } from "../formats/file-text";
import { Refusal } from "../messages/refusal";
import { guessLanguage } from "../redline/guess-language";
import type { Language } from "../text/language";
import { writeMarkdown } from "../text/markdown/write";
import { isCircular } from "./circular/printing";
import { pieceWords, type RulebookPiece, splitRulebook } from "./rulebook/split";

export interface SplitRulebook {
  readonly pieces: readonly RulebookPiece[];
  /** Each footnote's sign, by its name. */
  readonly signs: ReadonlyMap<string, string>;
  readonly language: Language;
  readonly warnings: readonly FileWarning[];
}

/** Several times the number of Rules that there are. */
const mostPieces = 3000;

function rulebookIn(reading: WordReading): SplitRulebook {
  const { accepted, rejected, sources } = reading;
  const pieces = splitRulebook(sources.accepted);
  if (pieces.length > mostPieces) {
    throw new Refusal("too-large", "word.rulebook.tooMany", { limit: mostPieces });
  }
  const shown = reading.warnings.filter(({ isDeleted }) => !isDeleted);
  const warnings = [...leftOut({ ...reading, warnings: shown }), ...marginWarnings(reading)];
  if (writeMarkdown(accepted) !== writeMarkdown(rejected)) {
    warnings.unshift({ key: "word.warning.tracked", near: "" });
  }
  for (const { id } of pieces.filter((piece) => / \(\d+\)$/.test(piece.id))) {
    warnings.push({ key: "word.warning.repeated", values: { id }, near: "" });
  }
  const sample = pieces.filter(({ id }) => id).slice(0, 30);
  const language = guessLanguage((sample.length > 0 ? sample : pieces).map(pieceWords).join(" "));
  return { pieces, signs: sources.accepted.signs, language, warnings };
}

/** A Word file split into Rules. Needs no database. */
export function readRulebookFile(bytes: Uint8Array): SplitRulebook {
  const reading = readWord(bytes, { keepsTags: true });
  if (isCircular(reading.accepted)) throw new Refusal("invalid", "word.rulebook.isCircular");
  return rulebookIn(reading);
}

/** Undefined for a circular, and for a file in which no Rule is found. */
export function rulebookIfAny(bytes: Uint8Array): SplitRulebook | undefined {
  const reading = readWord(bytes, { keepsTags: true });
  const file = isCircular(reading.accepted) ? undefined : rulebookIn(reading);
  return file?.pieces.some(({ id }) => id) ? file : undefined;
}
