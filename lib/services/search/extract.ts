import { searchReadingsOf, type SearchWord, withChinesePairs } from "../../text/search-words";
import { foldedPhrase, type Sought } from "./terms";

export interface Extract {
  /** The provision that it comes from, if any. */
  readonly address: string;
  /** The other provisions that hold the phrases sought. */
  readonly alsoAt: readonly string[];
  readonly pieces: readonly { readonly text: string; readonly found: boolean }[];
}

const before = 70;
const length = 260;

interface Match {
  readonly term: number;
  readonly start: number;
  readonly end: number;
}

function matchesAmong(words: readonly SearchWord[], { terms, phrases }: Sought): Match[] {
  const loose = withChinesePairs(words).flatMap(({ word, start, end }) => {
    const term = terms.findIndex(
      (each) => !each.quoted && (each.prefix ? word.startsWith(each.word) : word === each.word),
    );
    return term < 0 ? [] : [{ term, start, end }];
  });
  const whole = phrases.flatMap((phrase, number) =>
    words.flatMap(({ start }, index) =>
      phrase.every((word, offset) => words[index + offset]?.word === word)
        ? [{ term: terms.length + number, start, end: words[index + phrase.length - 1].end }]
        : [],
    ),
  );
  return [...loose, ...whole];
}

/** The matches from the first place where the most terms stand close together. */
function densest(matches: readonly Match[]): readonly Match[] {
  let best = { index: 0, count: 0 };
  for (const [index, { start }] of matches.entries()) {
    const near = matches
      .slice(index, index + length)
      .filter(({ end }) => end - start <= length - before);
    const count = new Set(near.map(({ term }) => term)).size;
    if (count > best.count) best = { index, count };
  }
  return matches.slice(best.index);
}

function piecesOf(text: string, sought: Sought): Extract["pieces"] {
  const all = searchReadingsOf(text).flatMap((words) => matchesAmong(words, sought));
  const matches = densest(all.sort((one, other) => one.start - other.start));
  const first = matches.at(0)?.start ?? 0;
  const space = text.indexOf(" ", first - before);
  const from = first <= before ? 0 : space >= 0 && space < first ? space + 1 : first - before;
  const lastSpace = text.lastIndexOf(" ", from + length);
  const cut = text.length > from + length && lastSpace > first + before ? lastSpace : from + length;
  const to = Math.max(cut, matches.at(0)?.end ?? 0);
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

/** A Chinese pair is folded as two words. */
function foldedTerm({ word, prefix }: Sought["terms"][number]): string {
  return ` ${word.replace(/^\p{Script=Han}(?=.)/u, "$& ")}${prefix ? "" : " "}`;
}

/** The first of the lines that hold the most phrases, then the most terms, cut round its matches. */
export function extractOf(lines: string, folded: string, sought: Sought): Extract {
  const phrases = sought.phrases.map(foldedPhrase);
  const terms = sought.terms.filter(({ quoted }) => !quoted).map(foldedTerm);
  const [, ...foldedLines] = folded.split("\n");
  const scored = lines.split("\n").map((line, index) => {
    const [address, text = ""] = line.split("\t");
    const held = (wanted: readonly string[]): number =>
      wanted.filter((each) => foldedLines[index]?.includes(each)).length;
    return { address, text, phrases: held(phrases), terms: held(terms) };
  });
  const [best] = scored.toSorted(
    (one, other) => other.phrases - one.phrases || other.terms - one.terms,
  );
  const others = scored.filter((line) => line.phrases > 0 && line.address !== best.address);
  // What was found by its name alone has no provision, unless all of it is about one.
  const placed =
    best.phrases + best.terms > 0 || scored.every(({ address }) => address === best.address);
  return {
    address: placed ? best.address : "",
    alsoAt: [...new Set(others.map(({ address }) => address).filter(Boolean))],
    pieces: piecesOf(best.text, sought),
  };
}
