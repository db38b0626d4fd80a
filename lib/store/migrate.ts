import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Client, DatabaseError } from "pg";
import { Refusal } from "../messages/refusal";
import { sha256 } from "./hash";
import { installationFolder } from "./installation";
import { causeOf, openSession } from "./session";

export interface Migration {
  readonly name: string;
  readonly sql: string;
}

const lockNotAvailable = "55P03";

// The lock and the table are those of `prisma migrate`, so that either can follow the other.
const migrationLock = 72707369;
const createHistory = `CREATE TABLE "_prisma_migrations" (
  "id" VARCHAR(36) PRIMARY KEY,
  "checksum" VARCHAR(64) NOT NULL,
  "finished_at" TIMESTAMPTZ,
  "migration_name" VARCHAR(255) NOT NULL,
  "logs" TEXT,
  "rolled_back_at" TIMESTAMPTZ,
  "started_at" TIMESTAMPTZ NOT NULL DEFAULT now(),
  "applied_steps_count" INTEGER NOT NULL DEFAULT 0
)`;

export function migrationsFolder(): string {
  return path.join(installationFolder(), "prisma", "migrations");
}

export function readMigrations(): Migration[] {
  const folder = migrationsFolder();
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort()
    .map((name) => {
      const sql = readFileSync(path.join(folder, name, "migration.sql"), "utf8");
      // Git may check a file out with other line ends, which must not change its checksum.
      return { name, sql: sql.replaceAll("\r\n", "\n") };
    });
}

/**
 * Applies the migrations that the database lacks, each wholly or not at all. Callers take turns, and
 * give up on a lock after `patienceSeconds`. With nothing to apply, no lock is taken.
 */
export async function migrate(
  url: string,
  migrations: readonly Migration[] = readMigrations(),
  patienceSeconds = 30,
): Promise<void> {
  const session = await openSession(url).catch((error: unknown) => {
    const { host, pathname } = new URL(url);
    const values = { place: host + pathname, cause: causeOf(error) };
    throw new Refusal("unavailable", "store.unreachable", values);
  });
  try {
    await checkDatabase(session);
    while (firstPending(migrations, await readHistory(session))) {
      await beginInTurn(session, patienceSeconds);
      // Whoever had the turn before may have applied it.
      const applied = await readHistory(session);
      const migration = firstPending(migrations, applied);
      if (migration) await apply(session, migration, !applied);
      else await session.query("COMMIT");
    }
  } finally {
    // This also rolls back a migration that failed.
    await session.end();
  }
}

async function checkDatabase(session: Client): Promise<void> {
  const { rows } = await session.query<{ encoding: string; schema: string | null }>(
    "SELECT current_setting('server_encoding') AS encoding, current_schema() AS schema",
  );
  const [{ encoding, schema }] = rows;
  if (encoding !== "UTF8") throw new Refusal("invalid", "store.encoding", { encoding });
  // Prisma's queries name `public`, while migrations and our own SQL follow the search path.
  if (schema !== "public") throw new Refusal("invalid", "store.schema", { schema: schema ?? "" });
}

function firstPending(
  migrations: readonly Migration[],
  applied: ReadonlyMap<string, string> = new Map(),
): Migration | undefined {
  for (const [migration, checksum] of applied) {
    const known = migrations.find(({ name }) => name === migration);
    if (!known) throw new Refusal("conflict", "store.newer", { migration });
    if (sha256(known.sql) !== checksum) {
      throw new Refusal("conflict", "store.migrationChanged", { migration });
    }
  }
  return migrations.find(({ name }) => !applied.has(name));
}

/** The lock ends with the transaction. A session's lock would outlive us in a pooler's connection. */
async function beginInTurn(session: Client, seconds: number): Promise<void> {
  await session.query(
    `BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = ${Math.ceil(seconds * 1000)}`,
  );
  try {
    await session.query("SELECT pg_advisory_xact_lock($1)", [migrationLock]);
  } catch (error) {
    if ((error as DatabaseError).code !== lockNotAvailable) throw error;
    await session.query("ROLLBACK");
    const { rows } = await session.query<{ pid: number }>(
      `SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND granted AND classid = 0 AND objid = $1
         AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`,
      [migrationLock],
    );
    const holder = rows.map(({ pid }) => pid).join(", ") || "?";
    throw new Refusal("unavailable", "store.migrationLocked", { seconds, holder });
  }
}

/** The checksum of each migration applied, or nothing for a database that was never migrated. */
async function readHistory(session: Client): Promise<Map<string, string> | undefined> {
  const table = await session.query(
    "SELECT FROM pg_tables WHERE schemaname = 'public' AND tablename = '_prisma_migrations'",
  );
  if (table.rowCount === 0) return undefined;
  const { rows } = await session.query<{ migration_name: string; checksum: string }>(
    `SELECT migration_name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`,
  );
  return new Map(rows.map((row) => [row.migration_name, row.checksum]));
}

async function apply(session: Client, { name, sql }: Migration, isFirst: boolean): Promise<void> {
  try {
    if (isFirst) await session.query(createHistory);
    await session.query(sql);
    await session.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), sha256(sql), name],
    );
    await session.query("COMMIT");
  } catch (error) {
    const values = { migration: name, cause: causeOf(error) };
    throw new Refusal("unavailable", "store.migrationFailed", values);
  }
}
