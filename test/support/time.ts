import type { Database } from "@/lib/store/database";

/** The product has no switch for its clock, so tests move the dates, past the triggers that guard them. */
export async function tamper(database: Database, sql: string, ...values: unknown[]) {
  await database.$transaction([
    database.$executeRawUnsafe("SET LOCAL session_replication_role = replica"),
    database.$executeRawUnsafe(sql, ...values),
  ]);
}

/** Sets a circular's deadline this many seconds from now. */
export function moveDeadline(database: Database, circular: string, seconds: number) {
  return tamper(
    database,
    `UPDATE "Circular" SET deadline = date_trunc('milliseconds', clock_timestamp()) + make_interval(secs => $1) WHERE id = $2`,
    seconds,
    circular,
  );
}

/** What has arrived is timely, and whatever comes next is late. */
export async function closeComments(database: Database, circular: string) {
  await moveDeadline(database, circular, 0);
  await database.$executeRaw`SELECT pg_sleep(0.002)`;
}
