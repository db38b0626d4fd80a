import { provisionsOf } from "../provisions";
import type { Tree } from "../tree";
import { addressesCited, type Citation, otherInstrument } from "./citation";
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

/** A Rule on an Appendix cites its paragraphs bare, or as those "of this Appendix". */
function isOfInstrument(citation: PlacedCitation, addresses: ReadonlySet<string>): boolean {
  const { kind, of, local, attachment, provision } = citation;
  if (of) return of === otherInstrument;
  if (kind !== "paragraph" || local || attachment) return false;
  return !addressesCited(citation, provision).some((address) => addresses.has(address));
}

/**
 * The citations of a text, in reading order. Labels and table captions are not citations.
 * Given the id of a Rule such as `AP30-4.1.1`, what names no instrument is taken to be of `AP30`.
 */
export function citationsOf(tree: Tree, rule = ""): PlacedCitation[] {
  const arabic = isArabicTree(tree);
  const provisions = provisionsOf(tree);
  const citations = provisions.flatMap(({ index, address, section }) =>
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
  const of = /^(?:AP|RES)\d+[A-Z]?/.exec(rule)?.[0];
  if (!of) return citations;
  const addresses = new Set(provisions.map(({ address }) => address));
  return citations.map((one) => (isOfInstrument(one, addresses) ? { ...one, of } : one));
}
