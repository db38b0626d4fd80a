import { readWord } from "../formats/docx/read/read";
import { writeWord } from "../formats/docx/write/document";
import { comparedWith } from "../import/circular/complete";
import { readCircularFile } from "../import/circular-file";
import { readRulebookFile } from "../import/rulebook-file";
import type { RefusalData } from "../messages/refusal";

/** What `convert` can run. Arguments and results must be plain data; a Map is too. */
export const conversions = {
  word: readWord,
  circular: readCircularFile,
  preview: comparedWith,
  rulebook: readRulebookFile,
  writeWord,
};

export type Conversions = typeof conversions;

export interface ConversionJob {
  readonly name: keyof Conversions;
  readonly inputs: readonly unknown[];
}

export type ConversionAnswer =
  { readonly result: unknown } | { readonly faults: readonly RefusalData[] };
