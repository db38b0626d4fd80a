import { readWord } from "../../formats/docx/read/read";
import { writeWord } from "../../formats/docx/write/document";
import type { Refusal } from "../../messages/refusal";
import { comparedWith, readCircularFile } from "../circulars/understand";
import { readRulebookFile } from "./rulebook";

/** What `convert` can run. Arguments and results must be plain data; a Map is too. */
export const conversions = {
  word: readWord,
  circular: readCircularFile,
  preview: comparedWith,
  rulebook: readRulebookFile,
  writeWord,
};

export type Conversions = typeof conversions;

export interface Job {
  readonly name: keyof Conversions;
  readonly inputs: readonly unknown[];
}

export type Answer =
  | { readonly result: unknown }
  | { readonly refusal: Pick<Refusal, "kind" | "key" | "values" | "field"> };
