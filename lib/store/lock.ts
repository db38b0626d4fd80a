import type { Transaction } from "./database";

/** Waits for everyone else who named this lock, on any server, until the transaction ends. */
export async function lock(transaction: Transaction, name: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

/** Keeps out those who call `lock` with this name, but not others who share it. */
export async function shareLock(transaction: Transaction, name: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${name}, 0))`;
}

/** `shareLock` on the whole, then `lock` on one part of it, in one round trip. */
export async function lockPart(
  transaction: Transaction,
  whole: string,
  part: string,
): Promise<void> {
  await transaction.$executeRaw`
    WITH whole AS MATERIALIZED (SELECT pg_advisory_xact_lock_shared(hashtextextended(${whole}, 0)))
    SELECT pg_advisory_xact_lock(hashtextextended(${`${whole} ${part}`}, 0)) FROM whole`;
}
