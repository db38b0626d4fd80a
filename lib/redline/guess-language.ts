import type { Language } from "../text/language";

/** What each language has about one of in every few words, and the others lack. */
const signs: readonly (readonly [Language, RegExp])[] = [
  ["en", /\b(?:the|of|and|shall|is|to|in|for|be|with|that|by)\b/gi],
  ["fr", /\b(?:le|les|des|du|et|est|une|dans|pour|par|sont|au|aux|il)\b|\b[dl]['’]|[èêàç]/gi],
  ["es", /\b(?:el|los|las|del|y|una|por|para|con|su|al)\b|[ñóíáú]/gi],
  ["ru", /[а-яё]{3}/gi],
  ["ar", /[\u0621-\u064a]{3}/g],
  ["zh", /[\u4e00-\u9fff]/g],
];

const sampleLength = 4000;

/** English when the text gives no sign. */
export function guessLanguage(text: string): Language {
  const sample = text.slice(0, sampleLength);
  const scores = signs.map(([, sign]) => sample.match(sign)?.length ?? 0);
  return signs[scores.indexOf(Math.max(...scores))][0];
}
