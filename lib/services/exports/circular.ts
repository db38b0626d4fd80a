import { treeOf } from "../../drafting/parsed";
import {
  caveats,
  type ExportLocale,
  exportLocaleOf,
  newPublication,
  notices,
  otherLanguage,
  typedText,
} from "../../formats/export-locale";
import type { NoticePart, Part, Publication } from "../../formats/publication";
import { formatDate, formatDateRange, formatInstant } from "../../messages/dates";
import { loadCircular } from "../../records/circular";
import { plainText, runsOf } from "../../text/plain";
import type { Block, Tree } from "../../text/tree";
import { type CircularView, readCircularView } from "../circulars/read";
import type { Context } from "../context";
import { headingsOf } from "./headings";
import type { ExportQuery } from "./kinds";
import { revisionParts } from "./revision";

function timetable(
  { deadline, meeting }: CircularView,
  { locale, translate }: ExportLocale,
): NoticePart[] {
  return notices(
    translate("exports.deadline", { deadline: formatInstant(deadline, locale) }),
    meeting &&
      translate("exports.meeting", {
        number: meeting.number,
        dates: formatDateRange(meeting.start, meeting.end, locale),
      }),
  );
}

/** An imported letter has a heading of its own, whose lines the letterhead would repeat. */
function without({ blocks }: Tree, lines: readonly string[]): Tree {
  const lettersOf = (text: string): string =>
    text
      .normalize("NFKD")
      .toLowerCase()
      .replace(/[^\p{L}\d]/gu, "");
  const printed = new Set(lines.map(lettersOf));
  const isRepeated = (block: Block): boolean =>
    printed.has(lettersOf(plainText(block))) &&
    runsOf(block).every(({ type }) => type !== "footnoteCall");
  return { blocks: blocks.filter((block) => block.within || !isRepeated(block)) };
}

function annexes(
  { revisions, annexTitles }: CircularView,
  exportLocale: ExportLocale,
  { full, lang }: ExportQuery,
): Part[] {
  return [...new Set(revisions.map(({ annex }) => annex))].flatMap((annex): Part[] => {
    const own = revisions.filter((revision) => revision.annex === annex);
    const { title, groups } = headingsOf(annexTitles[annex] ?? "", own, exportLocale);
    const parts = own.flatMap((revision, at) =>
      revisionParts(revision, exportLocale, { full, group: groups[at], wanted: lang }),
    );
    const number = exportLocale
      .translate("terms.annex", { number: annex })
      .toLocaleUpperCase(exportLocale.locale);
    return [{ type: "annex", number, title }, ...parts];
  });
}

export async function circularPublication(
  context: Context,
  id: string,
  { lang, full }: ExportQuery,
): Promise<Publication> {
  const circular = await readCircularView(context, id, { lang });
  const { number, date, subject, language, stage } = circular;
  const exportLocale = exportLocaleOf(language);
  const { translate, locale } = exportLocale;
  const reference = translate("terms.circular", { number });
  const letterhead = {
    issuer: translate("exports.bureau"),
    reference,
    date: formatDate(date, locale),
    addressee: translate("meetings.letter.to"),
    subject: { name: translate("exports.subject"), value: subject },
  };
  const { corrigenda } = await loadCircular(context.database, context.actor, id);
  const amended = corrigenda.flatMap(
    ({ kind, number: place, publishedAt, explanation, language: written }) => [
      ...caveats(
        translate("exports.corrigendum", {
          kind,
          number: place,
          date: formatDate(publishedAt, locale),
        }),
      ),
      typedText(explanation, written),
    ],
  );
  const closing = timetable(circular, exportLocale);
  const printed = [
    letterhead.issuer,
    reference,
    letterhead.date,
    letterhead.addressee,
    letterhead.subject.name + subject,
  ];
  const letter = without(treeOf(circular.letter), [...printed, ...closing.map(({ text }) => text)]);
  return newPublication(exportLocale, date, {
    title: `${reference} – ${subject}`,
    runningHead: number,
    headNotes: stage === "preparing" ? [translate("exports.unpublished")] : [],
    letterhead,
    exactMarks: true,
    parts: [
      ...caveats(otherLanguage(lang ?? language, language, exportLocale)),
      { type: "text", tree: letter },
      ...closing,
      ...amended,
      ...annexes(circular, exportLocale, { full, lang }),
    ],
  });
}
