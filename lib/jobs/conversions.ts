import { readWord } from "../formats/docx/read/read";
import { writeWord } from "../formats/docx/write/document";
import { comparedWith } from "../import/circular/complete";
import { readCircularFile } from "../import/circular-file";
import { readRulebookFile } from "../import/rulebook-file";

/** What `convert` can run. Arguments and results must be plain data; a Map is too. */
export const conversions = {
  word: readWord,
  circular: readCircularFile,
  preview: comparedWith,
  rulebook: readRulebookFile,
  writeWord,
};

export type Conversions = typeof conversions;
