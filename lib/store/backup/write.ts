import { createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import type { Client } from "pg";
import { openSession } from "../session";
import { type BackupLine, format, formatVersion, type Header, writeLines } from "./format";
import { tablesOf } from "./tables";

async function* contentOf(session: Client): AsyncGenerator<BackupLine> {
  const { rows: migrations } = await session.query<Header["migrations"][number]>(`
    SELECT migration_name AS name, checksum FROM _prisma_migrations
    WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`);
  yield { format, version: formatVersion, migrations };
  for (const { name, holdsFiles } of await tablesOf(session)) {
    yield { table: name };
    await session.query(
      `DECLARE reading CURSOR FOR SELECT (stored.*)::text AS line FROM ${name} stored`,
    );
    for (let more = true; more;) {
      const { rows } = await session.query<{ line: string }>(
        `FETCH ${holdsFiles ? 1 : 100} FROM reading`,
      );
      for (const { line } of rows) yield line;
      more = rows.length > 0;
    }
    await session.query("CLOSE reading");
  }
}

/** The whole store as it stood at one instant. The file appears only once it is complete. */
export async function writeBackup(url: string, path: string): Promise<void> {
  const session = await openSession(url);
  const partial = `${path}.${process.pid}.partial`;
  try {
    await session.query(
      "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL DateStyle = ISO; SET LOCAL TimeZone = UTC",
    );
    // It holds password hashes, the session secret and unsent drafts.
    const file = createWriteStream(partial, { mode: 0o600, flush: true });
    await pipeline(writeLines(contentOf(session)), createGzip(), file);
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
    await session.end();
  }
}
