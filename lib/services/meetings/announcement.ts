import { storedRedlineOf } from "../../drafting/parsed";
import { Refusal } from "../../messages/refusal";
import type { Translate } from "../../messages/translator";
import { demand } from "../../procedure/roles";
import { notReplaced } from "../../records/erratum";
import { parseRow } from "../../records/json";
import { loadMeeting } from "../../records/meeting";
import type { ProvisionChanges } from "../../records/version";
import { placesOf } from "../../redline/identity";
import type { Redline } from "../../redline/redline";
import type { Transaction } from "../../store/database";
import type { Meeting } from "../../store/generated/client";
import { addressInWords } from "../../text/address-words";
import { chooseText, type Language, languagesOf } from "../../text/language";
import { compareRuleIds } from "../../text/rule-id";
import type { Context } from "../context";
import { type AsIssued, asIssuedAt } from "./as-issued";

export interface AnnouncedRule {
  readonly rule: string;
  readonly marker: "ADD" | "MOD" | "SUP";
  readonly appliesFrom: string;
  readonly title: string;
  readonly language: Language;
  readonly languages: readonly Language[];
  readonly markdown: string;
  readonly unverified: boolean;
  /** By address, what this decision did to each provision that it changed. */
  readonly changes: ReadonlyMap<string, ProvisionChanges[string]>;
  /** `RRB21/479`, with which each changed provision is tagged. */
  readonly reference: string;
  /** Against the text before, as stored with the decision. A new Rule has none. */
  readonly redline?: Redline;
  /** The text before is known only from a circular. */
  readonly reconstructed: boolean;
}

/** A circular of series CR. It has no number or date until it is issued. */
export interface AnnouncementView extends AsIssued {
  readonly number?: number;
  readonly date?: string;
  readonly rules: readonly AnnouncedRule[];
}

/** `§ 2.4 (MOD RRB21/479); § 3 (SUP RRB21/479)`. Empty where the whole Rule is new or suppressed. */
export function changesInWords(announced: AnnouncedRule, translate: Translate): string {
  const { marker, redline, reference } = announced;
  if (!redline || marker !== "MOD") return "";
  const places = placesOf(redline);
  const changed = redline.entries.flatMap((entry, index) =>
    entry.marker === "NOC"
      ? []
      : `${addressInWords(places[index].address, translate)} (${entry.marker} ${reference})`,
  );
  return changed.join("; ");
}

/** The meeting's approvals that no circular has announced yet. */
export async function unannounced(
  database: Transaction,
  { number: meetingNumber }: Meeting,
): Promise<string[]> {
  const announcements = await database.announcement.findMany({ where: { meetingNumber } });
  // An erratum gives a decision a new id, and does not make it news again.
  const announced = { id: { in: announcements.flatMap(({ decisionIds }) => decisionIds) } };
  const decisions = await database.decision.findMany({
    where: {
      meetingNumber,
      version: { isNot: null },
      revision: { decisions: { none: announced } },
      ...notReplaced,
    },
  });
  return decisions.map(({ id }) => id);
}

async function rulesOf(
  database: Transaction,
  decisionIds: string[],
  reference: string,
  wanted?: Language,
): Promise<AnnouncedRule[]> {
  const versions = await database.version.findMany({
    where: { decisionId: { in: decisionIds } },
    include: {
      texts: true,
      decision: {
        select: {
          revision: {
            select: {
              marker: true,
              imported: true,
              texts: { select: { language: true, reconstructed: true } },
            },
          },
        },
      },
    },
  });
  return versions
    .map(parseRow)
    .map(({ rule, suppressed, appliesFrom, texts, decision, ...version }): AnnouncedRule => {
      const byId = version.changes;
      const changes = Object.entries(version.provisionIds)
        .filter(([, id]) => byId[id])
        .map(([address, id]) => [address, byId[id]] as const);
      const { title, language, markdown, marked } = chooseText(texts, wanted);
      const marker = suppressed ? "SUP" : decision?.revision.marker === "ADD" ? "ADD" : "MOD";
      const imported = decision && parseRow(decision.revision).imported;
      const unverified = !suppressed && imported?.verified === false;
      const stored = marked && marker !== "ADD" ? storedRedlineOf(marked) : undefined;
      const redline = stored?.entries.length ? stored : undefined;
      const circulated = decision?.revision.texts.find((text) => text.language === language);
      return {
        rule,
        marker,
        unverified,
        changes: new Map(changes),
        reference,
        redline,
        reconstructed: Boolean(redline && circulated?.reconstructed),
        appliesFrom: appliesFrom ?? "",
        title,
        language,
        languages: languagesOf(texts),
        markdown,
      };
    })
    .sort((first, second) => compareRuleIds(first.rule, second.rule));
}

function seriesOf({ start }: Meeting): string {
  return `RRB${start.slice(2, 4)}`;
}

/** An issued one by its number, or for BR staff the `next` one as it would be. */
export async function readAnnouncement(
  { database, actor }: Context,
  meetingNumber: string,
  wanted: string,
  language?: Language,
): Promise<AnnouncementView> {
  const meeting = await loadMeeting(database, meetingNumber);
  if (wanted === "next") {
    demand(actor, "decide");
    return {
      meeting,
      errata: [],
      rules: await rulesOf(
        database,
        await unannounced(database, meeting),
        seriesOf(meeting),
        language,
      ),
    };
  }
  const all = await database.announcement.findMany({ where: { meetingNumber: meeting.number } });
  const found = all.find(({ number }) => String(number) === wanted);
  if (!found) throw new Refusal("not-found", "meetings.unknownDocument");
  // It bears only a date, and its audit entry has the instant.
  const { at } = await database.auditEntry.findFirstOrThrow({
    where: { action: "announcement.issue", subject: `CR/${found.number}` },
  });
  const issued = await asIssuedAt(database, meeting, at, found.decisionIds);
  return {
    ...issued,
    number: found.number,
    date: found.date,
    rules: await rulesOf(
      database,
      found.decisionIds,
      `${seriesOf(issued.meeting)}/${found.number}`,
      language,
    ),
  };
}
