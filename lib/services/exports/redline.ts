import { exportLocaleOf, newPublication } from "../../formats/export-locale";
import { type Part, type Publication, redlinePart } from "../../formats/publication";
import type { Redline } from "../../redline/redline";
import type { Language } from "../../text/language";

interface Comparison {
  readonly title: string;
  readonly language: Language;
  readonly redline: Redline;
  readonly full?: boolean;
}

/**
 * Two texts compared, with no store behind them. In full, the name and the marker stay in the
 * running head, so that accepting or rejecting every change gives exactly one of the texts.
 */
export function redlinePublication({ title, language, redline, full }: Comparison): Publication {
  const { marker } = redline;
  const heading: Part[] = full ? [] : [{ type: "rule", name: title, marker }];
  return newPublication(exportLocaleOf(language), new Date(), {
    title,
    author: "rop",
    runningHead: `${marker} ${title}`,
    parts: [
      ...heading,
      { ...redlinePart(redline, language, { full }), bare: full, fillable: true },
    ],
  });
}
