import { exportLocaleOf, newPublication } from "@/lib/formats/export-locale";
import { writePdf } from "@/lib/formats/pdf/write";
import { type Part, type Publication, redlinePart } from "@/lib/formats/publication";
import { compareTrees } from "@/lib/redline/compare";
import type { Language } from "@/lib/text/language";
import { parseMarkdown } from "@/lib/text/markdown/parse";

export function pdfOf(
  parts: Part[],
  particulars: Partial<Publication> = {},
  longestSection?: number,
) {
  const exportLocale = exportLocaleOf(particulars.language ?? "en");
  return writePdf(
    newPublication(exportLocale, "2005-01-01", {
      title: "Title",
      runningHead: "",
      parts,
      ...particulars,
    }),
    longestSection,
  );
}

export function textPart(markdown: string): Part {
  return { type: "text", tree: parseMarkdown(markdown) };
}

export function changes(before: string, after: string, language: Language = "en"): Part {
  const redline = compareTrees(parseMarkdown(before), parseMarkdown(after));
  return redlinePart(redline, language, { full: true });
}

/** One grey pixel. */
export const png =
  "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==";

/** Each would stop Typst, or print something else, if it were taken for code. */
export const typstLookalikes = [
  '#panic("x")',
  '"+panic()+"',
  '\\"+read("/package.json")+\\"',
  "]#panic()[",
  "$#panic()$",
  "/*",
  "//",
  "\\u{41}\\",
  "@a<b>",
];
