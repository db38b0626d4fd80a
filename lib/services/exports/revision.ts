import { type Part, redlinePart } from "../../formats/publication";
import { formatDate } from "../../messages/dates";
import { type Place, placesOf } from "../../redline/identity";
import { entryForReasons } from "../../redline/reason-places";
import { addressInWords } from "../../text/address-words";
import { isOmitted } from "../../text/plain";
import type { RevisionView } from "../circulars/revision-view";
import type { Reason } from "../drafts/draft";
import { treeOf } from "../texts/parsed";
import { caveats, notices, otherLanguage, type Voice } from "./voice";

/** The heading under which the Bureau's circulars put a Rule. */
export function groupOf(rule: string, { translate }: Voice): string {
  const article = /^(\d+)\./.exec(rule)?.[1];
  return article
    ? translate("exports.ofArticle", { number: article })
    : translate("exports.ofRule", { rule });
}

/** What a reader must know before trusting the redline. */
export function caveatsOn(
  { notice, imported, reconstructed, redline }: RevisionView,
  { translate }: Voice,
): string[] {
  const isRebuilt = reconstructed && redline.entries.length > 0;
  return [
    notice,
    imported && !imported.verified && translate("document.unverified"),
    isRebuilt && translate("document.reconstructed"),
    isRebuilt && imported && translate("exports.changesUnknown"),
  ].flatMap((caveat) => caveat || []);
}

/** In square brackets and by the Bureau, so that neither a reader nor an import takes them for text. */
function remarksOn(revision: RevisionView, voice: Voice): Part[] {
  const { translate, language } = voice;
  const note = (text: string): string => translate("exports.note", { text });
  const known = [otherLanguage(language, revision.language, voice), ...caveatsOn(revision, voice)];
  const text = known.filter(Boolean).join(" ");
  const instructions = (revision.imported?.instructions ?? []).map(({ provision, text: words }) =>
    note(provision ? `${addressInWords(provision, translate)} – ${words}` : words),
  );
  return [...caveats(text && note(text)), ...notices(...instructions)];
}

function reasonsPart(
  { provision, markdown }: Reason,
  { language, reasons }: RevisionView,
  { translate }: Voice,
): Part {
  const label = provision
    ? translate("exports.reasonsFor", { provision: addressInWords(provision, translate) })
    : translate(
        reasons.some((each) => each.provision) ? "exports.reasonsForRule" : "exports.reasons",
      );
  return { type: "reasons", label, tree: treeOf(markdown), language };
}

function application({ effectiveDates }: RevisionView, { locale, translate }: Voice): string {
  const each = effectiveDates.map((date) => formatDate(date, locale));
  const dates = new Intl.ListFormat(locale, { type: "disjunction" }).format(each);
  return dates
    ? translate("exports.appliesFrom", { dates })
    : translate("exports.appliesOnApproval");
}

/**
 * NOC stands only for whole numbered provisions, as in the Bureau's own circulars: on paper a
 * reader cannot unfold "paragraphs 2 to 5".
 */
function entriesToPrint(
  revision: RevisionView,
  places: readonly Place[],
  followed: Iterable<number>,
): (index: number) => boolean {
  const { redline, imported, reconstructed } = revision;
  const printed = new Set([...followed].map((index) => places[index].provision.section));
  redline.entries.forEach(({ marker }, index) => {
    const { section, kind } = places[index].provision;
    if (marker !== "NOC" || !section || kind === "attachment") printed.add(section);
  });
  const parents = new Map(places.map(({ provision }) => [provision.address, provision.parent]));
  // A set's iterator also visits what is added on the way.
  for (const section of printed) printed.add(parents.get(section) ?? "");
  return (index) => {
    const { section } = places[index].provision;
    // What an imported circular printed is all that is known of the text.
    if (imported && reconstructed) return !isOmitted(redline.entries[index].block);
    return printed.has(section) || section.startsWith("note ");
  };
}

interface Options {
  readonly full?: boolean;
  /** By entry of the redline: what follows the reasons there. */
  readonly annotations?: ReadonlyMap<number, readonly Part[]>;
}

/** One Rule of a circular: its marker, its redline, the Bureau's reasons and the proposed date. */
export function revisionParts(
  revision: RevisionView,
  voice: Voice,
  { full, annotations }: Options = {},
): Part[] {
  const { rule, title, marker, redline, language } = revision;
  const places = placesOf(redline);
  const after = new Map<number, Part[]>();
  const follow = (entry: number, parts: readonly Part[]): unknown =>
    after.set(entry, [...(after.get(entry) ?? []), ...parts]);
  const closing: Part[] = [];
  for (const reason of revision.reasons) {
    const entry = reason.provision ? entryForReasons(redline, places, reason.provision) : undefined;
    if (entry === undefined) closing.push(reasonsPart(reason, revision, voice));
    else follow(entry, [reasonsPart(reason, revision, voice)]);
  }
  for (const [entry, parts] of annotations ?? []) follow(entry, parts);
  const keep = entriesToPrint(revision, places, after.keys());
  return [
    { type: "rule", group: groupOf(rule, voice), name: rule, title: title || undefined, marker },
    ...remarksOn(revision, voice),
    redlinePart(redline, language, { full, after, keep }),
    ...closing,
    ...notices(application(revision, voice)),
  ];
}
