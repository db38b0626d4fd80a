import { type Part, type Passage, type RedlinePart, redlinePart } from "../../formats/publication";
import type { Place } from "../../redline/identity";
import { isOmitted } from "../../text/plain";
import type { RevisionView } from "../circulars/revision-view";

/**
 * NOC stands only for whole numbered provisions, as in the Bureau's own circulars: on paper a
 * reader cannot unfold "paragraphs 2 to 5".
 */
function sectionsToPrint(
  { redline }: RevisionView,
  places: readonly Place[],
  followed: Iterable<number>,
): Set<string> {
  const printed = new Set([...followed].map((index) => places[index].provision.section));
  redline.entries.forEach(({ marker }, index) => {
    const { section, kind } = places[index].provision;
    const isApart = !section || kind === "attachment" || kind === "note";
    if (marker !== "NOC" || isApart) printed.add(section);
  });
  const parents = new Map(places.map(({ provision }) => [provision.address, provision.parent]));
  // A set's iterator also visits what is added on the way.
  for (const section of printed) printed.add(parents.get(section) ?? "");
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
    return redlinePart(redline, language, { full, after, keep });
  }
  // What an imported circular printed is all that is known of the text, so none of it is folded.
  const titled = [...behindTitles(revision, places)].filter(([, text]) => !after.has(text));
  const titles = new Set(titled.map(([title]) => entries[title]));
  const texts = new Set(titled.map(([, text]) => entries[text]));
  const keep = (index: number): boolean =>
    texts.has(entries[index]) || !isOmitted(entries[index].block);
  const part = redlinePart(redline, language, { after, keep });
  const passages = part.passages.flatMap((passage): Passage[] => {
    if (passage.type === "unchanged") return [passage];
    if (texts.has(passage.entry)) return [];
    return titles.has(passage.entry) ? [{ type: "unchanged", words: "" }, passage] : [passage];
  });
  return { ...part, passages };
}
