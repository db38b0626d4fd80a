import { searchWords } from "../../text/search-words";
import type { SearchTerm } from "./terms";

export interface Extract {
  /** The provision that it comes from, if any. */
  readonly address: string;
  readonly pieces: readonly { readonly text: string; readonly found: boolean }[];
}

const before = 70;
const length = 260;

interface Match {
  readonly term: number;
  readonly start: number;
  readonly end: number;
}

function matchesIn(text: string, terms: readonly SearchTerm[]): Match[] {
  return searchWords(text).flatMap(({ word, start, end }) => {
    const term = terms.findIndex((each) =>
      each.prefix ? word.startsWith(each.word) : word === each.word,
    );
    return term < 0 ? [] : [{ term, start, end }];
  });
}

function piecesOf(text: string, matches: readonly Match[]): Extract["pieces"] {
  const first = matches.at(0)?.start ?? 0;
  const space = text.indexOf(" ", first - before);
  const from = first <= before ? 0 : space >= 0 && space < first ? space + 1 : first - before;
  const lastSpace = text.lastIndexOf(" ", from + length);
  const to = text.length > from + length && lastSpace > first + before ? lastSpace : from + length;
  const pieces = [{ text: from > 0 ? "… " : "", found: false }];
  let at = from;
  for (const { start, end } of matches.filter((match) => match.end <= to)) {
    // Pairs of Chinese characters overlap.
    if (start <= at && pieces.at(-1)?.found) pieces[pieces.length - 1].text += text.slice(at, end);
    else
      pieces.push(
        { text: text.slice(at, start), found: false },
        { text: text.slice(start, end), found: true },
      );
    at = Math.max(at, end);
  }
  pieces.push({ text: text.slice(at, to) + (to < text.length ? " …" : ""), found: false });
  return pieces.filter((piece) => piece.text);
}

/** The first of the lines that hold the most terms, cut round its first match. */
export function extractOf(lines: string, terms: readonly SearchTerm[]): Extract {
  let best = { address: "", text: "", matches: [] as Match[], score: -1 };
  for (const line of lines.split("\n")) {
    const [address, text = ""] = line.split("\t");
    const matches = matchesIn(text, terms);
    const score = new Set(matches.map(({ term }) => term)).size;
    if (score > best.score) best = { address: score > 0 ? address : "", text, matches, score };
    if (score === terms.length) break;
  }
  return { address: best.address, pieces: piecesOf(best.text, best.matches) };
}
