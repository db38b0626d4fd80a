import { errataWhere, type ErratumNote } from "../../records/erratum";
import { parseRow } from "../../records/json";
import type { Transaction } from "../../store/database";
import type { Meeting } from "../../store/generated/client";

export interface AsIssued {
  /** With the dates that were then on record. */
  readonly meeting: Meeting;
  /** Those that have corrected what the paper says. */
  readonly errata: readonly ErratumNote[];
}

/** An issued paper never changes, so it leads to the errata since, on its meeting and on the decisions that it gives. */
export async function asIssuedAt(
  database: Transaction,
  current: Meeting,
  issuedAt: Date,
  decisionIds: readonly string[] = [],
): Promise<AsIssued> {
  const meetingNumber = current.number;
  const since = { recordedAt: { gt: issuedAt } };
  const ofDates = { kind: "meeting", meetingNumber } as const;
  const revision = { decisions: { some: { id: { in: [...decisionIds] } } } };
  const ofDecisions = { replaced: { some: { decision: { meetingNumber, revision } } } };
  const errata = await errataWhere(database, { ...since, OR: [ofDates, ofDecisions] });
  if (errata.length === 0) return { meeting: current, errata };
  const newestFirst = await database.erratum.findMany({
    where: { ...since, ...ofDates },
    select: { facts: true },
    orderBy: { number: "desc" },
  });
  const former = newestFirst.flatMap((row) =>
    parseRow(row).facts.map(({ name, before }) => [name, before]),
  );
  return { meeting: { ...current, ...Object.fromEntries(former) }, errata };
}
