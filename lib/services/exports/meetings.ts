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
import {
  type Fact,
  type Letterhead,
  type Part,
  type Publication,
  redlinePart,
} from "../../formats/publication";
import type { MessageKey } from "../../messages/catalogue";
import { formatDate, formatDateRange } from "../../messages/dates";
import { boardMembers } from "../../procedure/outcomes";
import { now } from "../../store/clock";
import type { Meeting } from "../../store/generated/client";
import type { Context } from "../context";
import { type AnnouncedRule, changesInWords, readAnnouncement } from "../meetings/announcement";
import { signatoriesInWords, type SummaryItem, summaryOfDecisions } from "../meetings/summary";
import { errataSinceIssued } from "./errata";
import { groupOf } from "./headings";
import type { ExportQuery } from "./kinds";

function factsOf(item: SummaryItem, { locale, translate }: ExportLocale): Fact[] {
  const { marker, title, circular, outcome, votes, effectiveDate, submissions } = item;
  const decision = [
    translate(`terms.outcome.${outcome}`),
    votes === null
      ? translate("board.consensus")
      : translate("board.vote", { count: votes, members: boardMembers }),
    effectiveDate && translate("board.takesEffect", { date: formatDate(effectiveDate, locale) }),
    item.erratumNumber && translate("errata.correctedBy", { number: item.erratumNumber }),
  ];
  const considered = submissions.map(
    (each) => `${signatoriesInWords(each, translate)} (${each.receipt})`,
  );
  const next = effectiveDate ? "approved" : outcome === "deferred" ? "deferred" : "none";
  return [
    {
      name: translate("circulars.subject"),
      value: [marker, title, `(${circular.number})`].filter(Boolean).join(" "),
    },
    { name: translate("board.tab.decision"), value: decision.filter(Boolean).join(" · ") },
    { name: translate("board.reasons"), value: item.reasons },
    {
      name: translate("board.considered"),
      value:
        considered.join(submissions.some(({ cosigners }) => cosigners.length > 0) ? "; " : ", ") ||
        translate("meetings.noneConsidered"),
    },
    {
      name: translate("board.followUp"),
      value: item.followUp || translate(`meetings.followUp.${next}`),
    },
  ];
}

export function boardLetterhead(meeting: Meeting, { locale, translate }: ExportLocale): Letterhead {
  return {
    issuer: translate("exports.board"),
    reference: translate("terms.meeting", { number: meeting.number }),
    date: formatDateRange(meeting.start, meeting.end, locale),
  };
}

export async function summaryPublication(
  context: Context,
  number: string,
  { lang = "en" }: ExportQuery,
): Promise<Publication> {
  const { meeting, items } = await summaryOfDecisions(context, number, lang);
  const exportLocale = exportLocaleOf(lang);
  const { translate } = exportLocale;
  const sitting = translate("terms.meeting", { number: meeting.number });
  const name = translate("meetings.summary");
  return newPublication(exportLocale, meeting.end, {
    title: `${sitting} · ${name}`,
    author: translate("exports.board"),
    letterhead: boardLetterhead(meeting, exportLocale),
    parts: [
      { type: "heading", level: 1, text: name },
      ...notices(items.length === 0 && translate("meetings.noDecisions")),
      ...items.flatMap((item, index): Part[] => [
        { type: "rule", name: `${index + 1}. ${translate("terms.rule", { rule: item.rule })}` },
        { type: "facts", facts: factsOf(item, exportLocale) },
      ]),
    ],
  });
}

function announcedParts(announced: AnnouncedRule, exportLocale: ExportLocale): Part[] {
  const { rule, marker, appliesFrom, title, language, markdown, redline } = announced;
  const { translate, locale } = exportLocale;
  const heading = (key: MessageKey): Part => ({ type: "heading", level: 3, text: translate(key) });
  const changed: Part[] = redline
    ? [heading("papers.whatChanged"), redlinePart(redline, language)]
    : [];
  const approved: Part[] = [
    ...(redline ? [heading("papers.asApproved")] : []),
    { type: "text", tree: treeOf(markdown), language },
  ];
  return [
    {
      type: "rule",
      group: groupOf(rule, exportLocale),
      name: rule,
      title: title || undefined,
      marker,
    },
    ...caveats(
      otherLanguage(exportLocale.language, language, exportLocale),
      announced.unverified && translate("document.unverified"),
      announced.reconstructed && translate("document.reconstructed"),
    ),
    ...notices(changesInWords(announced, translate)),
    ...(markdown ? approved : []),
    ...changed,
    ...notices(
      translate(marker === "SUP" ? "rules.status.suppressed" : "rules.status.future", {
        date: formatDate(appliesFrom, locale),
      }),
    ),
  ];
}

/** The circular of series CR that announces what the Board approved. */
export async function announcementPublication(
  context: Context,
  meetingNumber: string,
  wanted: string,
  { lang }: ExportQuery,
): Promise<Publication> {
  const { meeting, number, date, rules, errata } = await readAnnouncement(
    context,
    meetingNumber,
    wanted,
    lang,
  );
  const exportLocale = exportLocaleOf(lang ?? rules.at(0)?.language ?? "en");
  const { translate, locale } = exportLocale;
  const reference = translate("terms.circular", { number: `CR/${number ?? "…"}` });
  const dates = formatDateRange(meeting.start, meeting.end, locale);
  const letter = [
    translate("meetings.letter.approved", { number: meeting.number, dates, count: rules.length }),
    translate("meetings.letter.comments"),
    translate("meetings.letter.from"),
  ];
  const annexes = rules.flatMap((rule, index): Part[] => [
    {
      type: "annex",
      number: translate("terms.annex", { number: index + 1 }).toLocaleUpperCase(locale),
    },
    ...announcedParts(rule, exportLocale),
  ]);
  return newPublication(exportLocale, date ?? (await now(context.database)), {
    title: reference,
    headNotes: number ? [] : [translate("exports.unpublished")],
    letterhead: {
      issuer: translate("exports.bureau"),
      reference,
      date: date && formatDate(date, locale),
      addressee: translate("meetings.letter.to"),
      subject: { name: translate("exports.subject"), value: translate("meetings.announcement") },
    },
    parts: [...errataSinceIssued(errata, exportLocale), typedText(letter.join("\n")), ...annexes],
  });
}
