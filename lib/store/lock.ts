import type { Transaction } from "./database";

/** Waits for everyone else who named this lock, on any server, until the transaction ends. */
export async function lock(transaction: Transaction, name: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

/** Keeps out those who call `lock` with this name, but not others who share it. */
export async function shareLock(transaction: Transaction, name: string): Promise<void> {
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended(${name}, 0))`;
}
