import type { Span } from "./citations/citation";

const abbreviation = String.raw`(?<!\p{L})(?:[Nn]os?|[Nn]úms?|R[eé][csv]|[Aa]rts?|App|Doc|Fig|[Pp]aras?|cf|пп?|ст|[Рр]е[зк]|\p{L}\.\p{L})`;
const closing = String.raw`["”»)\u200b]*`;
const ending = new RegExp(
  String.raw`(?<!${abbreviation})[.!?؟]${closing}(?=\s*$|\s+[^\s\p{Ll}\p{Nd}])|[。！？]${closing}|\n`,
  "gu",
);

/** Where each sentence of a text ends, in any of the six languages. A last one may have no end. */
export function sentenceEndsIn(text: string): number[] {
  return [...text.matchAll(ending)].map((match) => match.index + match[0].length);
}

/** Without the spaces between them. */
export function sentencesIn(text: string): Span[] {
  const bounds = [0, ...sentenceEndsIn(text), text.length];
  return bounds.slice(1).flatMap((end, index) => {
    const start = end - text.slice(bounds[index], end).trimStart().length;
    return start < end ? [{ start, end }] : [];
  });
}
