import type { Transaction } from "../../store/database";
import type { Language } from "../../text/language";
import { queryWords } from "../../text/search-words";

/** A word to look for. As a `prefix` it finds its other endings too. */
export interface SearchTerm {
  readonly word: string;
  readonly prefix: boolean;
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

/** Words hold only letters, digits and points, so quoting them is enough. */
export function tsquery(terms: readonly SearchTerm[]): string {
  return terms.map(({ word, prefix }) => `'${word}'${prefix ? ":*" : ""}`).join(" & ");
}
