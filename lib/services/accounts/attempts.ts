import { Refusal } from "../../messages/refusal";
import type { Transaction } from "../../store/database";
import { sha256 } from "../../store/hash";

const minutes = 15;

/** Counts one more, in a single statement so that parallel tries cannot slip by. */
export async function isWithinLimit(
  database: Transaction,
  key: string,
  limit: number,
): Promise<boolean> {
  await database.$executeRaw`
    DELETE FROM "Attempt" WHERE key IN (
      SELECT key FROM "Attempt" WHERE "expiresAt" < now() FOR UPDATE SKIP LOCKED)`;
  const counted = await database.$executeRaw`
    INSERT INTO "Attempt" (key, count, "expiresAt") VALUES (${key}, 1, now() + make_interval(mins => ${minutes}))
    ON CONFLICT (key) DO UPDATE SET count = "Attempt".count + 1 WHERE "Attempt".count < ${limit}`;
  return counted > 0;
}

/** Hashed, since people type passwords into the wrong field. */
function accountKey(email: string): string {
  return `account ${sha256(email)}`;
}

/**
 * Runs a check of a password, unless too many have failed. One network address runs out well
 * before the account does, so a stranger there cannot lock a focal point out at a deadline.
 */
export async function limitAttempts(
  database: Transaction,
  { email, source }: { email: string; source: string },
  check: () => Promise<boolean>,
): Promise<boolean> {
  const limits = new Map([
    [`${accountKey(email)} ${sha256(source)}`, 10],
    [`source ${sha256(source)}`, 200],
    [accountKey(email), 50],
  ]);
  for (const [key, limit] of limits) {
    if (!(await isWithinLimit(database, key, limit))) {
      throw new Refusal("forbidden", "accounts.tooManyAttempts");
    }
  }
  if (!(await check())) return false;
  for (const key of limits.keys()) {
    await database.attempt.updateMany({ where: { key }, data: { count: { decrement: 1 } } });
  }
  return true;
}

export async function forgetAttempts(database: Transaction, email: string): Promise<void> {
  await database.attempt.deleteMany({ where: { key: { startsWith: accountKey(email) } } });
}
