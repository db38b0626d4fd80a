import type { Reason } from "../../drafting/content";
import { treeOf } from "../../drafting/parsed";
import { caveats, type ExportLocale, notices, otherLanguage } from "../../formats/export-locale";
import type { Part } from "../../formats/publication";
import { formatDateChoice } from "../../messages/dates";
import type { RevisionView } from "../../records/revision-view";
import { type Place, placesOf } from "../../redline/identity";
import { entryForReasons } from "../../redline/reason-places";
import { addressInWords } from "../../text/address-words";
import type { Language } from "../../text/language";
import { foldedForPrint } from "./folding";
import { groupOf } from "./headings";

/** What a reader must know before trusting the redline. */
export function revisionCaveats(
  { notice, imported, reconstructed, redline }: RevisionView,
  { translate }: ExportLocale,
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
function remarksOn(revision: RevisionView, exportLocale: ExportLocale, wanted: Language): Part[] {
  const { translate } = exportLocale;
  const note = (text: string): string => translate("exports.note", { text });
  const known = [
    otherLanguage(wanted, revision.language, exportLocale),
    ...revisionCaveats(revision, exportLocale),
  ];
  const text = known.filter(Boolean).join(" ");
  const instructions = (revision.imported?.instructions ?? []).map(({ provision, text: words }) =>
    note(provision ? `${addressInWords(provision, translate)} – ${words}` : words),
  );
  return [...caveats(text && note(text)), ...notices(...instructions)];
}

function reasonsPart(
  { provision, markdown }: Reason,
  { language }: RevisionView,
  { translate }: ExportLocale,
  closes?: boolean,
): Part {
  const label = provision
    ? translate("exports.reasonsFor", { provision: addressInWords(provision, translate) })
    : translate(closes ? "exports.reasonsForRule" : "exports.reasons");
  return { type: "reasons", label, tree: treeOf(markdown), language };
}

/** The entry that each follows. Those for § 3 come before § 3.1 where that has reasons of its own. */
function entriesFor(
  { reasons, redline }: RevisionView,
  places: readonly Place[],
): (number | undefined)[] {
  const starts = reasons.map(({ provision = "" }) =>
    places.findIndex(({ addresses }) => addresses.includes(provision)),
  );
  return reasons.map(({ provision }, at) => {
    const last = provision ? entryForReasons(redline, places, provision) : undefined;
    const inner = starts.filter((start) => start > starts[at]).map((start) => start - 1);
    return last === undefined ? undefined : Math.min(last, ...inner);
  });
}

function application(
  { effectiveDates }: RevisionView,
  { locale, translate }: ExportLocale,
): string {
  const dates = formatDateChoice(effectiveDates, locale);
  return dates
    ? translate("exports.appliesFrom", { dates })
    : translate("exports.appliesOnApproval");
}

interface Options {
  readonly full?: boolean;
  /** The language asked for, where the headings may be in another. */
  readonly wanted?: Language;
  /** The heading above the Rule. */
  readonly group?: string;
  /** By entry of the redline: what follows the reasons there. */
  readonly annotations?: ReadonlyMap<number, readonly Part[]>;
}

/** One Rule of a circular: its marker, its redline, the Bureau's reasons and the proposed date. */
export function revisionParts(
  revision: RevisionView,
  exportLocale: ExportLocale,
  {
    full,
    annotations,
    group = groupOf(revision.rule, exportLocale),
    wanted = exportLocale.language,
  }: Options = {},
): Part[] {
  const { rule, title, marker, redline } = revision;
  const places = placesOf(redline);
  const after = new Map<number, Part[]>();
  const follow = (entry: number, parts: readonly Part[]): unknown =>
    after.set(entry, [...(after.get(entry) ?? []), ...parts]);
  const entries = entriesFor(revision, places);
  // Reasons for the whole Rule close it, unless they introduce those for its provisions.
  const firstPlaced = entries.findIndex((entry) => entry !== undefined);
  const [opening, closing]: Part[][] = [[], []];
  revision.reasons.forEach((reason, at) => {
    const entry = entries[at];
    if (entry !== undefined) follow(entry, [reasonsPart(reason, revision, exportLocale)]);
    else if (at < firstPlaced) opening.push(reasonsPart(reason, revision, exportLocale));
    else closing.push(reasonsPart(reason, revision, exportLocale, firstPlaced >= 0));
  });
  for (const [entry, parts] of annotations ?? []) follow(entry, parts);
  return [
    { type: "rule", group, name: rule, title: title || undefined, marker },
    ...remarksOn(revision, exportLocale, wanted),
    ...opening,
    foldedForPrint(revision, places, after, full),
    ...closing,
    ...notices(application(revision, exportLocale)),
  ];
}
