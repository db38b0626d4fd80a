import { now } from "./clock";
import type { Transaction } from "./database";
import { sha256 } from "./hash";
import { lock } from "./lock";

export interface AuditEvent {
  /** `noun.verb`, such as `circular.publish`. */
  readonly action: string;
  readonly subject: string;
  readonly details?: object;
}

/** Call it last in a transaction: the chain is locked from here to the commit. */
export async function appendAudit(
  transaction: Transaction,
  actor: string,
  events: readonly AuditEvent[],
): Promise<void> {
  const at = await now(transaction);
  await lock(transaction, "audit");
  const last = await transaction.auditEntry.findFirst({ orderBy: { number: "desc" } });
  let { number, hash } = last ?? { number: 0, hash: "" };
  const data = events.map(({ action, subject, details: facts = {} }) => {
    const details = JSON.stringify(facts);
    number += 1;
    hash = sha256(JSON.stringify([hash, number, at, actor, action, subject, details]));
    return { number, at, actor, action, subject, details, hash };
  });
  await transaction.auditEntry.createMany({ data });
}
