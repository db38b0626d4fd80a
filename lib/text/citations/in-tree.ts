import { provisionsOf } from "../provisions";
import type { Tree } from "../tree";
import type { Citation } from "./citation";
import { isArabicTree, readingsOf } from "./runs";

/** Its offsets count in its own paragraph, which may be in a table cell. */
export interface PlacedCitation extends Citation {
  /** The index of the top-level block. */
  readonly block: number;
  /** The address of that block: `2.3 b)`. */
  readonly provision: string;
  /** The numbered provision that the block is or falls under: `2.3`. */
  readonly section: string;
  /** As printed. */
  readonly text: string;
}

/** The citations of a text, in reading order. Labels and table captions are not citations. */
export function citationsOf(tree: Tree): PlacedCitation[] {
  const arabic = isArabicTree(tree);
  return provisionsOf(tree).flatMap(({ index, address, section }) =>
    readingsOf(tree.blocks[index], arabic).flatMap(({ text, citations }) =>
      citations.map((citation) => ({
        ...citation,
        block: index,
        provision: address,
        section,
        text: text.slice(citation.start, citation.end).replaceAll("\u200b", ""),
      })),
    ),
  );
}
