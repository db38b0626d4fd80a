import {
  caveats,
  type ExportLocale,
  exportLocaleOf,
  newPublication,
  notices,
  otherLanguage,
} from "../../formats/export-locale";
import { type Part, type Publication, redlinePart } from "../../formats/publication";
import { formatInstant } from "../../messages/dates";
import type { CirculatedText } from "../../records/circulated-text";
import { deferralInWords } from "../../records/agenda";
import { type Dossier, standingTexts } from "../../records/dossier";
import { viewRevision } from "../../records/revision-view";
import type { SubmittedComment } from "../../records/submission";
import { redlineOf } from "../../redline/markers";
import { chooseText } from "../../text/language";
import {
  type CombinedText,
  conflictsElsewhere,
  entryOfPassage,
  meetsOthers,
  type PlacedPassage,
} from "../board/combined-texts";
import { compareFinal } from "../board/compare-final";
import { commentsByEntry, passagesOf } from "../board/consolidate";
import { finalLanguagesShown, standingTextIn } from "../board/final-draft";
import { groupComments } from "../board/group-comments";
import { passageNotes } from "../board/passage-notes";
import { readDossiers } from "../board/read";
import { readCircularView } from "../circulars/read";
import type { Context } from "../context";
import { readDocument } from "../meetings/read-document";
import { groupPart } from "./comments";
import { errataSinceIssued } from "./errata";
import type { ExportQuery } from "./kinds";
import { boardLetterhead } from "./meetings";
import { revisionParts } from "./revision";

function commentParts(
  dossier: Dossier,
  comments: readonly SubmittedComment[],
  exportLocale: ExportLocale,
): Part[] {
  return groupComments(dossier, comments).map((group) => groupPart(group, dossier, exportLocale));
}

function titled(text: string, parts: readonly Part[]): Part[] {
  return parts.length > 0 ? [{ type: "heading", level: 3, text }, ...parts] : [];
}

function combinedParts(
  { passage, text: { language } }: PlacedPassage,
  read: CirculatedText,
  { translate }: ExportLocale,
): Part[] {
  if (passage.withheld) return notices(translate("papers.combinedWithheld"));
  const heading = translate("board.combined", { conflicts: passage.conflicts.length });
  const merged = redlinePart(redlineOf(passage.blocks), language, { full: true });
  const notes = passageNotes(passage, translate, language === read.language ? undefined : language);
  const parts = [{ ...merged, author: heading, bare: true }, ...notices(...notes)];
  return [{ type: "comment", heading, parts }];
}

/** By entry of the redline. Those on the whole Rule, or on no provision of this text, have none. */
function placedComments(
  dossier: Dossier,
  text: CirculatedText,
  exportLocale: ExportLocale,
): Map<number | undefined, Part[]> {
  const byEntry = commentsByEntry(dossier, text);
  const placed = new Map(
    [...byEntry].map(([entry, comments]) => [entry, commentParts(dossier, comments, exportLocale)]),
  );
  const passages: readonly CombinedText[] = passagesOf(dossier, text);
  // One proposal alone is already shown on its comment.
  const own = passages
    .filter((each) => each.withheld ?? (each.proposals.length > 1 || meetsOthers(each)))
    .map((passage) => {
      const entry = entryOfPassage(text, passage);
      return { passage, text, entry: entry < 0 ? undefined : entry };
    });
  for (const each of [...own, ...conflictsElsewhere(dossier, text)]) {
    const parts = combinedParts(each, text, exportLocale);
    placed.set(each.entry, [...(placed.get(each.entry) ?? []), ...parts]);
  }
  return placed;
}

function finalParts(
  dossier: Dossier,
  { language }: CirculatedText,
  { translate }: ExportLocale,
  full?: boolean,
): Part[] {
  const shown = finalLanguagesShown(dossier, language);
  const redlines = shown.map((each) => {
    const { redline, origins } = compareFinal(
      dossier,
      standingTextIn(dossier, each),
      "circulated-final",
    );
    const after = origins.flatMap(
      ({ administrations, staff, withheld, composites = [] }, entry) => {
        const names = [
          ...administrations.map(({ name }) => name),
          ...(staff ? [translate("board.byBureau")] : []),
          ...(withheld ? [translate("papers.fromReturned")] : []),
        ].join(", ");
        const composite = composites.length > 0 && translate("merging.compositeInFinal");
        return names
          ? [[entry, notices(translate("board.origin", { names }), composite)] as const]
          : [];
      },
    );
    return redlinePart(redline, each, { full, after: new Map(after) });
  });
  return [
    ...notices(translate(shown.length === 0 ? "board.finalSame" : "exports.finalLead")),
    ...redlines,
  ];
}

async function dossierParts(
  { database }: Context,
  dossiers: readonly Dossier[],
  exportLocale: ExportLocale,
  full?: boolean,
): Promise<Part[]> {
  const { translate } = exportLocale;
  const all: Part[][] = [];
  for (const [index, dossier] of dossiers.entries()) {
    const revision = await viewRevision(database, dossier.revision, exportLocale.language);
    const { rule } = revision;
    const text = standingTextIn(dossier, revision.language);
    const placed = placedComments(dossier, text, exportLocale);
    const annotations = new Map(
      [...placed].flatMap(([entry, parts]) =>
        entry === undefined ? [] : [[entry, parts] as const],
      ),
    );
    const late = commentParts(dossier, dossier.late, exportLocale);
    const name = `${translate("terms.rule", { rule })} (${dossier.circular.number})`;
    all.push([
      { type: "heading", level: 2, text: name, newPage: index > 0 },
      ...notices(deferralInWords(dossier, translate)),
      ...revisionParts(revision, exportLocale, { full, annotations }),
      ...notices(dossier.comments.length === 0 && translate("board.noComments")),
      ...titled(translate("board.onWholeRule"), placed.get(undefined) ?? []),
      ...titled(
        translate("meetings.finalOf", { rule }),
        finalParts(dossier, text, exportLocale, full),
      ),
      ...titled(translate("board.late"), [
        ...caveats(late.length > 0 && translate("board.lateLead")),
        ...late,
      ]),
    ]);
  }
  return all.flat();
}

/** What the Board has before it on one circular, as it stands now. */
export async function consolidatedPublication(
  context: Context,
  id: string,
  { lang, full }: ExportQuery,
): Promise<Publication> {
  const { number, subject, language, now } = await readCircularView(context, id, { lang });
  const exportLocale = exportLocaleOf(language);
  const { translate, locale } = exportLocale;
  const dossiers = await readDossiers(context, id, language);
  const title = `${translate("circulars.consolidated")} · ${number}`;
  return newPublication(exportLocale, now, {
    title,
    headNotes: [translate("exports.unpublished")],
    letterhead: {
      issuer: translate("exports.bureau"),
      reference: title,
      subject: { name: translate("exports.subject"), value: subject },
    },
    parts: [
      ...notices(translate("exports.asItStands", { time: formatInstant(now, locale) })),
      ...(await dossierParts(context, dossiers, exportLocale, full)),
    ],
  });
}

/** An issued Board document, as it was on that day. */
export async function boardPublication(
  context: Context,
  number: string,
  wanted: string,
  { lang, full }: ExportQuery,
): Promise<Publication> {
  const asked = await readDocument(context, number, wanted, lang);
  const { language } = chooseText(asked.dossiers.flatMap(standingTexts), lang);
  // The administrations are named in the language of the headings, which may not be that asked for.
  const { meeting, revision, latest, issuedAt, dossiers, errata } =
    language === lang ? asked : await readDocument(context, number, wanted, language);
  const exportLocale = exportLocaleOf(language);
  const { translate, locale } = exportLocale;
  const name = translate("meetings.document", { revision });
  const sitting = translate("terms.meeting", { number: meeting.number });
  return newPublication(exportLocale, issuedAt, {
    title: `${sitting} · ${name}`,
    letterhead: boardLetterhead(meeting, exportLocale),
    parts: [
      { type: "heading", level: 1, text: name },
      ...notices(translate("meetings.documentLead", { time: formatInstant(issuedAt, locale) })),
      ...caveats(
        otherLanguage(lang ?? language, language, exportLocale),
        revision < latest && translate("meetings.superseded", { latest }),
      ),
      ...errataSinceIssued(errata, exportLocale),
      ...(await dossierParts(context, dossiers, exportLocale, full)),
    ],
  });
}
