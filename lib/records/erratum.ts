import type { Transaction } from "../store/database";
import type { Erratum, Prisma } from "../store/generated/client";

/** Of decisions and versions: those that readers get. Every query that lists them needs it. */
export const notReplaced = { replaced: null } as const;

/** Enough of an erratum for the note that leads to it. */
export type ErratumNote = Pick<Erratum, "number" | "kind" | "reason" | "recordedAt">;

/** Oldest first. */
export function errataWhere(
  database: Transaction,
  where: Prisma.ErratumWhereInput,
): Promise<ErratumNote[]> {
  return database.erratum.findMany({
    where,
    select: { number: true, kind: true, reason: true, recordedAt: true },
    orderBy: { number: "asc" },
  });
}

/** Those of a meeting's dates. */
export function errataOnMeeting(database: Transaction, number: number): Promise<ErratumNote[]> {
  return errataWhere(database, { kind: "meeting", meetingNumber: number });
}

export function errataOnRule(database: Transaction, rule: string): Promise<ErratumNote[]> {
  return errataWhere(database, { rules: { has: rule } });
}
