import type { Actor } from "../procedure/roles";
import type { Context } from "../records/context";
import { appendAudit, type AuditEvent } from "../store/audit";
import type { Transaction } from "../store/database";

export type { Context };

/** A change under way. What it records is written to the audit log as it commits. */
export interface Work {
  readonly transaction: Transaction;
  readonly actor: Actor;
  readonly record: (event: AuditEvent) => void;
}

/** Long enough to load a whole rulebook, and to queue for a connection at a deadline. */
const patience = { maxWait: 30_000, timeout: 300_000 };

/** Runs a change and its audit entries in one transaction. */
export function transact<Result>(
  { database, actor }: Context,
  change: (work: Work) => Promise<Result>,
): Promise<Result> {
  return database.$transaction(async (transaction) => {
    const events: AuditEvent[] = [];
    const result = await change({ transaction, actor, record: (event) => events.push(event) });
    if (events.length > 0) await appendAudit(transaction, actor.name, events);
    return result;
  }, patience);
}
