import { plainText } from "../text/plain";
import { provisionsOf } from "../text/provisions";
import { searchReadingsOf, withChinesePairs } from "../text/search-words";
import { treeOf } from "./parsed";

interface SearchLine {
  readonly address: string;
  readonly text: string;
}

/** Plain text, or Markdown. That has each provision under its own address, unless one is given. */
export type SearchPart = SearchLine | { readonly address?: string; readonly markdown: string };

export interface SearchText {
  /** What it is also found by: its title, its number, who sent it. */
  readonly names: readonly string[];
  readonly parts: readonly SearchPart[];
}

/** The columns of a `SearchEntry` that are worked out from its text. */
export interface IndexedText {
  readonly lines: string;
  readonly folded: string;
  readonly words: string;
}

/** A tsvector holds 1 MB, which no text written by people comes near. */
const mostCharacters = 200_000;

function linesOf(part: SearchPart): SearchLine[] {
  if ("text" in part) return [part];
  const tree = treeOf(part.markdown);
  return provisionsOf(tree).map(({ address, index }) => {
    const block = tree.blocks[index];
    const text = plainText(block);
    // The figures of two cells must not read as one.
    const parted = block.type === "table" ? text.replace(/\s*[\t\n]\s*/g, " · ") : text;
    return { address: part.address ?? address, text: parted };
  });
}

export function indexedText({ names, parts }: SearchText): IndexedText {
  const lines = parts.flatMap(linesOf).map(({ address, text }) => ({
    address,
    // A no-break space stays, since it tells that a figure goes on.
    text: text.replace(/\s{2,}|[^\S\p{Zs}]/gu, " "),
  }));
  const readings = [
    names.flatMap(searchReadingsOf),
    ...lines.map(({ text }) => searchReadingsOf(text)),
  ];
  const words = new Set(
    readings.flat().flatMap((each) => withChinesePairs(each).map(({ word }) => word)),
  );
  return {
    lines: lines.map(({ address, text }) => `${address}\t${text}`).join("\n"),
    folded: readings
      .map((line) => line.map((each) => ` ${each.map(({ word }) => word).join(" ")} `).join("|"))
      .join("\n"),
    words: [...words]
      .join(" ")
      .slice(0, mostCharacters)
      .replace(/ $|\p{Surrogate}/u, ""),
  };
}
