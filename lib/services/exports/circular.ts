import type { Part, Publication } from "../../formats/publication";
import { formatDate, formatDateRange, formatInstant } from "../../messages/dates";
import { type CircularView, readCircularView } from "../circulars/read";
import type { Context } from "../context";
import { treeOf } from "../texts/parsed";
import type { ExportQuery } from "./query";
import { revisionParts } from "./revision";
import { caveats, notices, otherLanguage, publish, type Voice, voiceOf } from "./voice";

function timetable({ deadline, meeting }: CircularView, { locale, translate }: Voice): Part[] {
  return notices(
    translate("exports.deadline", { deadline: formatInstant(deadline, locale) }),
    meeting &&
      translate("exports.meeting", {
        number: meeting.number,
        dates: formatDateRange(meeting.start, meeting.end, locale),
      }),
  );
}

function annexes({ revisions, annexTitles }: CircularView, voice: Voice, full?: boolean): Part[] {
  return revisions.flatMap((revision, index): Part[] => {
    const { annex } = revision;
    const parts = revisionParts(revision, voice, { full });
    if (revisions[index - 1]?.annex === annex) return parts;
    const number = voice
      .translate("terms.annex", { number: annex })
      .toLocaleUpperCase(voice.locale);
    return [{ type: "annex", number, title: annexTitles[annex] || undefined }, ...parts];
  });
}

export async function circularPublication(
  context: Context,
  id: string,
  { lang, full }: ExportQuery,
): Promise<Publication> {
  const circular = await readCircularView(context, id, { lang });
  const { number, date, subject, language, stage } = circular;
  const voice = voiceOf(language);
  const { translate, locale } = voice;
  const reference = translate("terms.circular", { number });
  return publish(voice, date, {
    title: `${reference} – ${subject}`,
    runningHead: number,
    headNotes: stage === "preparing" ? [translate("exports.unpublished")] : [],
    letterhead: {
      issuer: translate("exports.bureau"),
      reference,
      date: formatDate(date, locale),
      addressee: translate("meetings.letter.to"),
      subject: { name: translate("exports.subject"), value: subject },
    },
    parts: [
      ...caveats(otherLanguage(lang ?? language, language, voice)),
      { type: "text", tree: treeOf(circular.letter) },
      ...timetable(circular, voice),
      ...annexes(circular, voice, full),
    ],
  });
}
