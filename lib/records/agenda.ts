import type { Translate } from "../messages/translator";
import { dateOf } from "../procedure/calendar";
import { now } from "../store/clock";
import type { Transaction } from "../store/database";
import type { Meeting } from "../store/generated/client";
import type { Language } from "../text/language";
import { asItStands, circularQuery, type LoadedCircular, type RevisionRow } from "./circular";
import { type Dossier, loadDossier } from "./dossier";

export interface MeetingItem {
  readonly circular: LoadedCircular;
  readonly revision: RevisionRow;
}

/** The Rules before a meeting: those of its circulars, and those that an earlier meeting deferred. */
export async function itemsOf(database: Transaction, { number }: Meeting): Promise<MeetingItem[]> {
  const at = await now(database);
  const rows = await database.circular.findMany({
    where: {
      publishedAt: { not: null },
      OR: [
        { meetingNumber: number },
        {
          revisions: {
            some: {
              decisions: { some: { OR: [{ outcome: "deferred" }, { meetingNumber: number }] } },
            },
          },
        },
      ],
    },
    orderBy: [{ date: "asc" }, { id: "asc" }],
    ...circularQuery,
  });
  const toCome = await database.meeting.findMany({
    where: { number: { lt: number }, end: { gte: dateOf(at) } },
  });
  const isCarriedHere = ({ decisions }: RevisionRow): boolean => {
    const last = decisions.at(-1);
    const from = last?.meetingNumber ?? 0;
    return (
      last?.outcome === "deferred" && from < number && !toCome.some((other) => other.number > from)
    );
  };
  return rows.flatMap((row) => {
    const circular = asItStands(row, at);
    return circular.revisions
      .filter(
        (revision) =>
          circular.meetingNumber === number ||
          revision.decisions.some(({ meetingNumber }) => meetingNumber === number) ||
          isCarriedHere(revision),
      )
      .map((revision) => ({ circular, revision }));
  });
}

export async function dossiersOf(
  database: Transaction,
  meeting: Meeting,
  names?: Language,
): Promise<Dossier[]> {
  const dossiers: Dossier[] = [];
  for (const { circular, revision } of await itemsOf(database, meeting)) {
    const earlier = revision.decisions.flatMap(({ outcome, meetingNumber }) =>
      outcome === "deferred" && meetingNumber && meetingNumber < meeting.number
        ? meetingNumber
        : [],
    );
    const dossier = await loadDossier(database, circular, revision, names);
    dossiers.push({ ...dossier, deferredAt: earlier.length > 0 ? earlier : undefined });
  }
  return dossiers;
}

/** Says where a Rule on a meeting's agenda comes from, if an earlier meeting deferred it. */
export function deferralInWords(
  { circular, deferredAt }: Dossier,
  translate: Translate,
): string | undefined {
  if (!deferredAt) return undefined;
  const values = { count: deferredAt.length, meetings: deferredAt.join(", ") };
  return translate("papers.deferredAt", { ...values, circular: circular.number });
}
