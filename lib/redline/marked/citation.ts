import { ordinalPattern } from "../../text/label";
import { printedNumberOf, type Provision } from "../../text/provisions";
import { vocabularies } from "../fold/vocabulary";

const part = String.raw`\d+[A-Z]?${ordinalPattern}`;
const letter = String.raw`[(（]?((?:\d{1,3}|[ivx]{1,6}|\p{L}ـ?)${ordinalPattern}) ?[)）]`;
const label = new RegExp(String.raw`${letter}|(${part}(?:\.${part})*)`, "gu");
const unnumbered = Object.values(vocabularies)
  .flatMap(({ footnote, attachment }) => [footnote, attachment])
  .map((words) => words.replace(/ ?#/, String.raw`\s?\d+`));
const headings = Object.values(vocabularies).map(({ heading }) => String.raw`\(${heading}\)`);
/** Quoted headings, ranks of paragraphs, footnotes and attachments. */
const notLabels = new RegExp(
  String.raw`“[^“”]*”|«[^«»]*»|\((?:\p{L}{5}|第)[^()]*\)|Att\d+-|${[...headings, ...unnumbered].join("|")}`,
  "giu",
);

/** The numbers and letters in `§§ 1-5` or `§ 2.3 a) and b)`, in order. A letter keeps its bracket. */
export function labelsIn(citation: string): string[] {
  const found = citation.replace(/\s/g, " ").replace(notLabels, " ").matchAll(label);
  const labels = Array.from(found, ([, item, number]) =>
    (item ? `${item})` : number).replaceAll(" ", ""),
  );
  // In `2.3 a)`, the number only says where the letter is.
  return labels.filter((each, at) => each.endsWith(")") || !labels[at + 1]?.endsWith(")"));
}

export function sameLabel(provision: Provision, cited: string): boolean {
  const { kind, address, label } = provision;
  const own = address.replace(/ \(\d+\)$/, "");
  if (kind === "number") return printedNumberOf(provision) === cited;
  if (kind !== "letter") return false;
  const printed = label?.text.replace(/[(（ ]/g, "").replace("）", ")");
  return printed === cited || ` ${own}`.endsWith(` ${cited}`);
}
