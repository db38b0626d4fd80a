import type { Transaction } from "../../store/database";
import type { Language } from "../../text/language";
import { queryWords, searchReadingsOf } from "../../text/search-words";

/** A word to look for. As a `prefix` it finds its other endings too. */
export interface SearchTerm {
  readonly word: string;
  readonly prefix: boolean;
  /** It counts only within its phrase. */
  readonly quoted?: boolean;
}

const mostTerms = 20;
const shortestStem = 4;

function stemmerFor(word: string, language: Language): string {
  if (/\p{Script=Cyrillic}/u.test(word)) return "russian_stem";
  if (/\p{Script=Arabic}/u.test(word)) return "arabic_stem";
  return language === "fr" ? "french_stem" : language === "es" ? "spanish_stem" : "english_stem";
}

/** The index holds whole words in no particular language, so stemming is done on the query alone. */
export async function termsOf(
  database: Transaction,
  query: string,
  language: Language,
): Promise<SearchTerm[]> {
  const words = queryWords(query).slice(0, mostTerms);
  const stems = await database.$queryRaw<{ stem: string | null }[]>`
    SELECT (ts_lexize(stemmer::regdictionary, word))[1] AS stem
    FROM unnest(${words}::text[], ${words.map((word) => stemmerFor(word, language))}::text[]) AS typed (word, stemmer)`;
  return words.map((word, index) => {
    if (word.length < shortestStem || /\p{N}/u.test(word)) return { word, prefix: false };
    const stem = stems[index].stem ?? word;
    let shared = 0;
    while (shared < word.length && stem[shared] === word[shared]) shared += 1;
    return { word: shared >= shortestStem ? word.slice(0, shared) : word, prefix: true };
  });
}

/** What a query asks for. A result holds every term, and every phrase within one provision. */
export interface Sought {
  readonly terms: readonly SearchTerm[];
  /** The words of each, in order. */
  readonly phrases: readonly (readonly string[])[];
}

const quoted = /["“”„«»「『＂]([^"“”„«»「」『』＂]*)["“”«»」』＂]/g;

/** `CR/479` is one name, however it is typed, and not two words that many texts hold apart. */
const circularNumber = /(?<![\p{L}\p{N}-])(CCRR|CR)[\s/-]*(\p{Nd}+)(?![\p{L}\p{N}-])/giu;

export async function soughtBy(
  database: Transaction,
  query: string,
  language: Language,
): Promise<Sought> {
  const unquoted = query.replace(quoted, ";");
  const phrases = [
    ...Array.from(query.matchAll(quoted), ([, phrase]) => phrase),
    ...Array.from(unquoted.matchAll(circularNumber), ([, series, number]) => `${series} ${number}`),
  ];
  const loose = await termsOf(database, unquoted.replace(circularNumber, ";"), language);
  const exact = phrases.flatMap(queryWords).map((word) => ({ word, prefix: false, quoted: true }));
  return {
    terms: [...loose, ...exact.slice(0, mostTerms)],
    phrases: phrases
      .map((phrase) => searchReadingsOf(phrase)[0].map(({ word }) => word))
      .filter((words) => words.length > 0),
  };
}

/** As it stands in the `folded` text of an entry. */
export function foldedPhrase(words: readonly string[]): string {
  return ` ${words.join(" ")} `;
}

/** Words hold only letters, digits and points, so quoting them is enough. */
export function tsquery(terms: readonly SearchTerm[]): string {
  return terms.map(({ word, prefix }) => `'${word}'${prefix ? ":*" : ""}`).join(" & ");
}
