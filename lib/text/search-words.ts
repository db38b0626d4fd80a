import { withLatinDigits } from "./language";

export interface SearchWord {
  /** Without case, accents or vowel marks. */
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

const letter = String.raw`(?!\p{Script=Han})[\p{L}\p{N}\p{M}\u00ad]`;
const unit = String.raw`(?:[kmgt]?hz|[кмгт]?гц|db[imw]?|дб(?:вт|[им])?|km|км|kw|квт)(?!${letter})`;

/**
 * A reference such as `11.44B` or `0,46` is one word, but a figure and its unit are two even where
 * no space parts them. Each Chinese character is found alone.
 */
const wordPattern = String.raw`\p{Script=Han}|\p{Nd}+(?:[.,٫]\p{Nd}+)?(?=${unit})|(?:${letter}|(?<=\p{N})[.,٫](?=\p{N}))+`;

/**
 * A figure printed in groups of three: `2 025`, or `156.762 5`. One digit before the point makes a
 * provision's number, such as 5.388, and what follows that is another figure.
 */
function groupedFigure(gap: string): string {
  const group = String.raw`${gap}\p{Nd}{3}`;
  const lastDecimals = String.raw`[.,٫]\p{Nd}{3}(?:${group})*${gap}\p{Nd}{1,3}(?![.,٫]\p{Nd}|${group})`;
  const thousands = String.raw`\p{Nd}{1,3}(?:${group})+(?:${lastDecimals}|[.,٫]\p{Nd}+)?`;
  return String.raw`(?:${thousands}|\p{Nd}{2,}${lastDecimals})(?=${unit}|(?!${letter}))`;
}

const noBreakGap = String.raw`[\u00a0\u2007\u2009\u200a\u202f٬]`;
const anyGap = String.raw`[\p{Zs}٬][\u200e\u200f]?`;
/** No figure of its own begins with a nought. */
const sureGap = String.raw`(?:${noBreakGap}|${anyGap}(?=[0٠۰]))`;

const joined = new RegExp(`${groupedFigure(anyGap)}|${wordPattern}`, "giu");
const parted = new RegExp(`${groupedFigure(sureGap)}|${wordPattern}`, "giu");

const ligatures: Readonly<Record<string, string>> = { œ: "oe", æ: "ae", ß: "ss", ى: "ي", ة: "ه" };

/** PostgreSQL's limit on a word is far above this. */
const longestWord = 100;

function fold(word: string): string {
  if (/^[a-z\d.]*$/i.test(word)) return word.toLowerCase();
  return (
    withLatinDigits(word)
      .replace(/[۰-۹]/g, (digit) => String(digit.charCodeAt(0) - 0x6f0))
      .toLowerCase()
      .normalize("NFKD")
      // The breve makes another letter of и, and is no accent.
      .replaceAll("и\u0306", "й")
      .replace(/[,٫]/g, ".")
      .replace(/[^\p{L}\p{N}.]|ـ/gu, "")
      .replace(/[œæßىة]/g, (letter) => ligatures[letter])
      // Arabic writes its article, and the particles before it, as part of the word.
      .replace(/^[وف]?(?:[بك]?ال|لل)(?=\p{L}{3})/u, "")
  );
}

function wordsBy(pattern: RegExp, text: string): SearchWord[] {
  const words: SearchWord[] = [];
  for (const { 0: typed, index: start } of text.matchAll(pattern)) {
    const word = fold(typed.slice(0, longestWord));
    if (word) words.push({ word, start, end: start + typed.length });
  }
  return words;
}

/**
 * A text's words in order. `3 470` with an ordinary space may be one figure, or Region 3 and then
 * 470 MHz, so a text that has such a figure has a second reading, in which it is two.
 */
export function searchReadingsOf(text: string): SearchWord[][] {
  const first = wordsBy(joined, text);
  if (!/\p{Nd}\p{Zs}\p{Nd}/u.test(text)) return [first];
  const second = wordsBy(parted, text);
  return second.length === first.length ? [first] : [first, second];
}

function isChinese(word: string): boolean {
  return /^\p{Script=Han}/u.test(word);
}

/** Chinese has no spaces, so each pair of neighbouring characters counts as a word too. */
export function withChinesePairs(words: readonly SearchWord[]): SearchWord[] {
  return words.flatMap((found, index) => {
    const previous = words[index - 1];
    return previous?.end === found.start && isChinese(previous.word) && isChinese(found.word)
      ? [{ word: previous.word + found.word, start: previous.start, end: found.end }, found]
      : found;
  });
}

export function searchWords(text: string): SearchWord[] {
  return withChinesePairs(wordsBy(joined, text));
}

/** What a query asks for: of Chinese, the pairs, and a character only where it stands alone. */
export function queryWords(query: string): string[] {
  const words = searchWords(query);
  const paired = (word: SearchWord): boolean =>
    words.some((other) => other !== word && other.start <= word.start && word.end <= other.end);
  return [...new Set(words.filter((word) => !paired(word)).map(({ word }) => word))];
}
