import { writeAtom } from "../../formats/feeds/atom";
import { writeCalendar } from "../../formats/feeds/calendar";
import type { Locale } from "../../messages/catalogue";
import { formatInstant } from "../../messages/dates";
import { translatorFor } from "../../messages/translate";
import { asItStands, circularQuery } from "../../records/circular";
import { type CircularSummary, circularSummaryOf } from "../../records/circular-summary";
import { errataWhere } from "../../records/erratum";
import { now } from "../../store/clock";
import type { Database } from "../../store/database";

type Published = CircularSummary & {
  readonly url: string;
  readonly updatedAt: Date;
  readonly extensions: number;
};

const newest = 100;

async function published(
  database: Database,
  siteUrl: string,
  locale: Locale,
): Promise<Published[]> {
  const at = await now(database);
  const rows = await database.circular.findMany({
    where: { publishedAt: { not: null } },
    orderBy: [{ date: "desc" }, { id: "desc" }],
    take: newest,
    ...circularQuery,
  });
  return rows.map((row) => ({
    ...circularSummaryOf(asItStands(row, at), locale),
    url: `${siteUrl}/circulars/${row.id}`,
    updatedAt: row.corrigenda.at(-1)?.publishedAt ?? row.publishedAt ?? at,
    extensions: row.corrigenda.filter(({ deadline }) => deadline).length,
  }));
}

export async function deadlinesCalendar(
  database: Database,
  siteUrl: string,
  locale: Locale,
): Promise<string> {
  const translate = translatorFor(locale);
  const events = (await published(database, siteUrl, locale)).map(
    ({ id, number, subject, deadline, url, updatedAt, extensions }) => ({
      id: `${id}@${new URL(siteUrl).hostname}`,
      summary: translate("notices.feed.deadline", { number }),
      description: subject,
      at: deadline,
      sequence: extensions,
      url,
      updatedAt,
    }),
  );
  return writeCalendar(translate("frame.product"), events);
}

export async function circularsFeed(
  database: Database,
  siteUrl: string,
  locale: Locale,
): Promise<string> {
  const translate = translatorFor(locale);
  const entries = (await published(database, siteUrl, locale)).map(
    ({ number, subject, deadline, url, updatedAt }) => ({
      title: `${number} · ${subject}`,
      summary: translate("circulars.commentsBy", { deadline: formatInstant(deadline, locale) }),
      url,
      updatedAt,
    }),
  );
  const errata = (await errataWhere(database, {}))
    .slice(-newest)
    .map(({ number, reason, recordedAt }) => ({
      title: translate("errata.notice.subject", { number }),
      summary: reason,
      url: `${siteUrl}/errata/${number}`,
      updatedAt: recordedAt,
    }));
  return writeAtom({
    title: translate("frame.product"),
    language: locale,
    url: `${siteUrl}/feeds/circulars.atom`,
    entries: [...errata.toReversed(), ...entries],
  });
}
