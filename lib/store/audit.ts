import type { Transaction } from "./database";
import type { AuditEntry } from "./generated/client";
import { sha256 } from "./hash";

export interface AuditEvent {
  /** `noun.verb`, such as `circular.publish`. */
  readonly action: string;
  readonly subject: string;
  readonly details?: object;
}

/** The setting that holds the last entry's number and hash, so that the loss of that entry shows. */
export const headSetting = "audit head";

export function hashOfEntry(previous: string, entry: Omit<AuditEntry, "hash">): string {
  const { number, at, actor, action, subject, details, seals } = entry;
  return sha256(JSON.stringify([previous, number, at, actor, action, subject, details, seals]));
}

/** Call it last in a transaction: the chain is locked from here to the commit. */
export async function appendAudit(
  transaction: Transaction,
  actor: string,
  events: readonly AuditEvent[],
): Promise<void> {
  // Writing the head back unchanged locks it and reads its latest value in one step.
  const [{ at, sealed, head }] = await transaction.$queryRaw<
    [{ at: Date; sealed: string[]; head: string }]
  >`
    WITH taken AS (DELETE FROM "PendingSeal" RETURNING seal)
    INSERT INTO "Setting" VALUES (${headSetting}, '0 ') ON CONFLICT (name) DO UPDATE SET value = "Setting".value
    RETURNING value AS head, date_trunc('milliseconds', now()) AS at,
      ARRAY(SELECT seal FROM taken ORDER BY seal COLLATE "C") AS sealed`;
  const [last, previous] = head.split(" ");
  let hash = previous;
  const entries = events.map(({ action, subject, details = {} }, index) => {
    const seals = index === events.length - 1 ? sealed : [];
    const entry = {
      number: Number(last) + index + 1,
      at,
      actor,
      action,
      subject,
      details: JSON.stringify(details),
      seals,
    };
    hash = hashOfEntry(hash, entry);
    return { ...entry, hash };
  });
  await transaction.$executeRaw`
    WITH added AS (
      INSERT INTO "AuditEntry" SELECT * FROM json_populate_recordset(NULL::"AuditEntry", ${JSON.stringify(entries)}::json))
    UPDATE "Setting" SET value = ${`${Number(last) + entries.length} ${hash}`} WHERE name = ${headSetting}`;
}
