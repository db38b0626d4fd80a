import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Client } from "pg";
import { Refusal } from "../messages/refusal";
import { sha256 } from "./hash";
import { installationFolder } from "./installation";
import { causeOf, openSession } from "./session";

export interface Migration {
  readonly name: string;
  readonly sql: string;
}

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

/** Applies the migrations that the database lacks, each wholly or not at all. Callers take turns. */
export async function migrate(
  url: string,
  migrations: readonly Migration[] = readMigrations(),
): Promise<void> {
  const session = await openSession(url).catch((error: unknown) => {
    const { host, pathname } = new URL(url);
    const values = { place: host + pathname, cause: causeOf(error) };
    throw new Refusal("unavailable", "store.unreachable", values);
  });
  try {
    await demandUnicode(session);
    await session.query("SELECT pg_advisory_lock($1)", [migrationLock]);
    const applied = await readHistory(session);
    for (const [migration, checksum] of applied ?? []) {
      const known = migrations.find(({ name }) => name === migration);
      if (!known) throw new Refusal("conflict", "store.newer", { migration });
      if (sha256(known.sql) !== checksum) {
        throw new Refusal("conflict", "store.migrationChanged", { migration });
      }
    }
    const pending = migrations.filter(({ name }) => !applied?.has(name));
    for (const migration of pending) {
      await apply(session, migration, !applied && migration === pending[0]);
    }
  } finally {
    // This also frees the lock, and rolls back a migration that failed.
    await session.end();
  }
}

async function demandUnicode(session: Client): Promise<void> {
  const { rows } = await session.query<{ server_encoding: string }>("SHOW server_encoding");
  const encoding = rows[0].server_encoding;
  if (encoding !== "UTF8") throw new Refusal("invalid", "store.encoding", { encoding });
}

/** The checksum of each migration applied, or nothing for a database that was never migrated. */
async function readHistory(session: Client): Promise<Map<string, string> | undefined> {
  const table = await session.query("SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL");
  if (table.rowCount === 0) return undefined;
  const { rows } = await session.query<{ migration_name: string; checksum: string }>(
    `SELECT migration_name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`,
  );
  return new Map(rows.map((row) => [row.migration_name, row.checksum]));
}

async function apply(session: Client, { name, sql }: Migration, isFirst: boolean): Promise<void> {
  try {
    await session.query("BEGIN");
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
