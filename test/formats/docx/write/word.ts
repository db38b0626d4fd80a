import { strFromU8, unzipSync } from "fflate";
import { readWord } from "@/lib/formats/docx/read/read";
import { writeWord } from "@/lib/formats/docx/write/document";
import { exportLocaleOf, newPublication } from "@/lib/formats/export-locale";
import type { Part } from "@/lib/formats/publication";
import { compareTrees } from "@/lib/redline/compare";
import { redlinePublication } from "@/lib/services/exports/redline";
import type { Language } from "@/lib/text/language";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import type { Tree } from "@/lib/text/tree";

export function wordOf(parts: Part[], language: Language = "en") {
  return writeWord(
    newPublication(exportLocaleOf(language), "2026-01-01", { title: "Test", parts }),
  );
}

export function wordOfText(markdown: string, language?: Language) {
  return wordOf([{ type: "text", tree: parseMarkdown(markdown) }], language);
}

export function wordOfRedline(before: Tree, after: Tree, language: Language = "en") {
  const redline = compareTrees(before, after);
  return writeWord(redlinePublication({ title: "Test", language, redline, full: true }));
}

export function partOf(bytes: Uint8Array, path = "word/document.xml") {
  return strFromU8(unzipSync(bytes)[path]);
}

/** Checks both laws through a Word file, and gives the XML of its body. */
export function expectWordLaws(before: string, after: string) {
  const trees = [before, after].map((text) => parseMarkdown(text));
  const bytes = wordOfRedline(trees[0], trees[1]);
  const { rejected, accepted } = readWord(bytes);
  expect([rejected, accepted].map(writeMarkdown)).toEqual(trees.map(writeMarkdown));
  return partOf(bytes);
}
