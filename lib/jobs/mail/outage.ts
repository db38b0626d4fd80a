import type { Transaction } from "../../store/database";

const longestWaitSeconds = 900;

/** Servers lock an account that fails to log in a few times in quick succession. */
const firstLoginWaitSeconds = 60;

export function waitAfter(failures: number, firstSeconds = 1): number {
  return Math.min(firstSeconds * 2 ** failures, longestWaitSeconds);
}

/** In an outage one sender tries, of all servers, when the wait is over. It keeps its turn until it commits. */
export async function mayTry(transaction: Transaction): Promise<boolean> {
  const [{ allowed }] = await transaction.$queryRaw<[{ allowed: boolean }]>`
    SELECT NOT EXISTS (SELECT FROM "MailOutage")
      OR EXISTS (SELECT FROM "MailOutage" WHERE "retryAt" <= now() FOR UPDATE SKIP LOCKED) AS allowed`;
  return allowed;
}

export async function noteOutage(
  transaction: Transaction,
  fault: "login" | "server",
  cause: string,
): Promise<void> {
  const failures = (await transaction.mailOutage.findFirst())?.failures ?? 0;
  const wait = waitAfter(failures, fault === "login" ? firstLoginWaitSeconds : 1);
  await transaction.$executeRaw`
    INSERT INTO "MailOutage" (failures, cause, "retryAt")
    VALUES (${failures + 1}, ${cause}, clock_timestamp() + make_interval(secs => ${wait}::float8))
    ON CONFLICT (id) DO UPDATE SET failures = excluded.failures, cause = excluded.cause, "retryAt" = excluded."retryAt"`;
}

/** Ends the wait, for when a setting may have been mended. A try that is under way is not waited for. */
export async function retryAfterOutage(database: Transaction): Promise<void> {
  await database.$executeRaw`
    UPDATE "MailOutage" SET "retryAt" = now() WHERE id IN (SELECT id FROM "MailOutage" FOR UPDATE SKIP LOCKED)`;
}
