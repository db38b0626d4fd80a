export type CitationKind =
  | "provision"
  | "article"
  | "appendix"
  | "resolution"
  | "recommendation"
  | "table"
  | "paragraph"
  | "rule";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The value of `of` for an instrument that has no id: "the Agreement", "Document 4". */
export const otherInstrument = "other";

/** What is cited, in the same form whatever the language. */
export interface Cited {
  readonly kind: CitationKind;
  /** `11.44B`, `Article 9`, `AP4`, `RES49`, `ITU-R S.741-2`, `Table 22-1A`, `§ 2.3 b)`, `B3`. */
  readonly target: string;
  /** The last target of a range. */
  readonly through?: string;
  /** The target that it belongs to: `AP30`. Absent for the Regulations and for the citing text. */
  readonly of?: string;
  /** The others, in "§ 4.1 of Appendices 30 and 30A". */
  readonly alsoOf?: readonly string[];
  /** The Annex of that instrument. */
  readonly annex?: string;
  /** The attachment of a Rule: `1` in "§ 2.1 of Attachment 1". */
  readonly attachment?: string;
  /** The id of the Rule cited, as in "the Rule concerning No. 9.27" or "§ 2 of Section B3". */
  readonly rule?: string;
  /** Set when the words leave no doubt that it is in the citing text: "above", "of this Rule". */
  readonly local?: true;
  /** Set when the parts of the number were printed last first, as Arabic texts do. */
  readonly mirrored?: true;
  /** Set when the number may be a quantity, as in "Under § 2, 3 administrations shall agree". */
  readonly doubtful?: true;
}

/** Each member of a list is one citation, and so is a range. The first takes in the keyword. */
export interface Citation extends Cited, Span {}

/** The number in a target: `2.3 b)` for `§ 2.3 b)`, `2` for `Table 2`. */
export function numberIn(target: string): string {
  return target.replace(/^(?:§ |Table |Article |AP|RES|REC)/, "");
}

/** `3.2 b)` for `2.3 b)`, and `1A-22` for `22-1A`. */
export function mirror(number: string): string {
  return number.replace(/^\S+/, (parts) =>
    parts
      .split(/([.-])/)
      .reverse()
      .join(""),
  );
}

/** The address that a paragraph has in its own Rule: `2.3 b)`, `Att1-2.1`. */
export function addressCited({ target, attachment }: Cited): string {
  return attachment ? `Att${attachment}-${numberIn(target)}` : numberIn(target);
}

/** `2.3.1 b)`, then `2.3.1`, `2.3` and `2`. */
export function withAncestors(address: string): string[] {
  const cuts = [...address.matchAll(/[ .-]/g)].map(({ index }) => address.slice(0, index));
  return [address, ...cuts.reverse()];
}

/**
 * The addresses that a paragraph cited at `from` can have, nearest first. In an attachment "§ 2"
 * is its own if it has one, and "§ b)" is an item of a provision that encloses the citation.
 */
export function addressesCited(citation: Cited, from = ""): string[] {
  const address = addressCited(citation);
  if (/^[a-z]/.test(address)) return withAncestors(from).map((one) => `${one} ${address}`.trim());
  const attachment = citation.attachment ? undefined : /^Att\d+/.exec(from)?.[0];
  return attachment ? [`${attachment}-${address}`, address] : [address];
}

/** A short name that needs no translation: `11.44B–11.44I`, `§ 1 (AP5)`. */
export function citationName({ target, through, of, attachment }: Cited): string {
  const range = through ? `${target}–${numberIn(through)}` : target;
  const owners = [of !== otherInstrument && of, attachment && `Att${attachment}`].filter(Boolean);
  return owners.length > 0 ? `${range} (${owners.join(", ")})` : range;
}
