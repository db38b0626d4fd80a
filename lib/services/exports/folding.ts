import { type Part, type Passage, type RedlinePart, redlinePart } from "../../formats/publication";
import type { RevisionView } from "../../records/revision-view";
import { isRenumbered } from "../../redline/fold";
import { outlineOf } from "../../redline/fold/outline";
import type { Place } from "../../redline/identity";
import { isOmitted } from "../../text/plain";

/** The numbers that a text uses more than once: `2` where there is a `2 (2)`. */
function repeatedNumbers(places: readonly Place[]): Set<string> {
  const addresses = places.flatMap(({ address, formerAddress = "" }) => [address, formerAddress]);
  const repeats = addresses.filter((address) => / \(\d+\)$/.test(address));
  return new Set(repeats.flatMap((address) => [address, address.replace(/ \(\d+\)$/, "")]));
}

/**
 * NOC stands only for whole provisions that their number names beyond doubt, as in the Bureau's own
 * circulars: neither a reader of paper nor an import can unfold "paragraphs 2 to 5".
 */
function sectionsToPrint(
  { redline }: RevisionView,
  places: readonly Place[],
  followed: Iterable<number>,
): Set<string> {
  const outline = outlineOf(redline);
  const repeated = repeatedNumbers(places);
  const sectionOf = (index: number): string => places[index].provision.section;
  const printed = new Set([...followed].map(sectionOf));
  const needs = new Map<string, Set<string>>();
  redline.entries.forEach(({ marker, block }, index) => {
    const { address, formerAddress, provision } = places[index];
    const { section, kind, parent = "" } = provision;
    const isApart = !section || kind === "attachment" || kind === "note";
    // The number of a list item is an address only in a text that has no other numbers.
    const isItem = address === section && block.within !== undefined;
    const isNameless =
      outline[index].provision.kind === "heading" || repeated.has(section) || isItem;
    const hasMoved = address !== formerAddress || isRenumbered(block);
    if (marker !== "NOC" || isApart || isNameless || hasMoved) printed.add(section);
    const needed = needs.get(section) ?? new Set<string>();
    if (address === section) needed.add(parent);
    for (const leadIn of outline[index].context) needed.add(sectionOf(leadIn));
    needs.set(section, needed);
  });
  // A set's iterator also visits what is added on the way.
  for (const section of printed) for (const needed of needs.get(section) ?? []) printed.add(needed);
  return printed;
}

/** The entries that stand for the text of a provision of which a circular gave only the title. */
function behindTitles(
  { redline: { entries }, imported }: RevisionView,
  places: readonly Place[],
): Map<number, number> {
  const declared = new Set(imported?.unchanged);
  const byTitle = new Map<number, number>();
  places.forEach(({ address }, title) => {
    if (!declared.has(address) || entries[title].block.type !== "heading") return;
    let next = title + 1;
    const isWithin = (): boolean =>
      places.at(next)?.provision.section === address && entries[next].marker === "NOC";
    while (isWithin() && entries[next].block.type === "heading") next++;
    if (isWithin() && isOmitted(entries[next].block)) byTitle.set(title, next);
  });
  return byTitle;
}

/** A revision's redline as a circular prints it, with `after` following its entries. */
export function foldedForPrint(
  revision: RevisionView,
  places: readonly Place[],
  after: ReadonlyMap<number, readonly Part[]>,
  full?: boolean,
): RedlinePart {
  const { redline, language, imported, reconstructed } = revision;
  const { entries } = redline;
  if (!imported || !reconstructed) {
    const sections = sectionsToPrint(revision, places, after.keys());
    const keep = (index: number): boolean => sections.has(places[index].provision.section);
    return redlinePart(redline, language, { full, after, keep, citing: "outermost" });
  }
  // What an imported circular printed is all that is known of the text, so none of it is folded.
  const titled = [...behindTitles(revision, places)].filter(([, text]) => !after.has(text));
  const titles = new Set(titled.map(([title]) => entries[title]));
  const texts = new Set(titled.map(([, text]) => entries[text]));
  const keep = (index: number): boolean =>
    texts.has(entries[index]) || !isOmitted(entries[index].block);
  const part = redlinePart(redline, language, { after, keep, citing: "each" });
  const passages = part.passages.flatMap((passage): Passage[] => {
    if (passage.type === "unchanged") return [passage];
    if (texts.has(passage.entry)) return [];
    if (!titles.has(passage.entry)) return [passage];
    return [{ type: "unchanged", words: "", entries: [] }, passage];
  });
  return { ...part, passages };
}
