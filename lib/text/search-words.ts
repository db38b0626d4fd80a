import { withLatinDigits } from "./language";

export interface SearchWord {
  /** Without case, accents or vowel marks. */
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

/** A reference such as `11.44B` or `0,46` is one word. Each Chinese character is found alone. */
const wordPattern =
  /\p{Script=Han}|(?:(?!\p{Script=Han})[\p{L}\p{N}\p{M}]|(?<=\p{N})[.,](?=\p{N}))+/gu;

const ligatures: Readonly<Record<string, string>> = { œ: "oe", æ: "ae", ß: "ss", ى: "ي", ة: "ه" };

/** PostgreSQL's limit on a word is far above this. */
const longestWord = 100;

function fold(word: string): string {
  if (/^[a-z\d.]*$/i.test(word)) return word.toLowerCase();
  return (
    withLatinDigits(word)
      .toLowerCase()
      .normalize("NFKD")
      // The breve makes another letter of и, and is no accent.
      .replaceAll("и\u0306", "й")
      .replace(/[^\p{L}\p{N}.,]|ـ/gu, "")
      .replace(/[œæßىة]/g, (letter) => ligatures[letter])
      .replaceAll(",", ".")
      // Arabic writes its article, and the particles before it, as part of the word.
      .replace(/^[وف]?(?:[بك]?ال|لل)(?=\p{L}{3})/u, "")
  );
}

function isChinese(word: string): boolean {
  return /^\p{Script=Han}/u.test(word);
}

/** Chinese has no spaces, so each pair of neighbouring characters counts as a word too. */
export function searchWords(text: string): SearchWord[] {
  const words: SearchWord[] = [];
  let previous: SearchWord | undefined;
  for (const { 0: typed, index: start } of text.matchAll(wordPattern)) {
    const found = { word: fold(typed.slice(0, longestWord)), start, end: start + typed.length };
    if (previous?.end === start && isChinese(previous.word) && isChinese(found.word)) {
      words.push({ word: previous.word + found.word, start: previous.start, end: found.end });
    }
    if (found.word) words.push(found);
    previous = found;
  }
  return words;
}

/** What a query asks for: of Chinese, the pairs, and a character only where it stands alone. */
export function queryWords(query: string): string[] {
  const words = searchWords(query);
  const paired = (word: SearchWord): boolean =>
    words.some((other) => other !== word && other.start <= word.start && word.end <= other.end);
  return [...new Set(words.filter((word) => !paired(word)).map(({ word }) => word))];
}
