import type { Client } from "pg";
import { Refusal } from "../../messages/refusal";
import { sha256 } from "../hash";
import { type Migration, readMigrations } from "../migrate";
import { openSession } from "../session";
import { formatVersion, type Header, readLines } from "./format";
import { tablesOf, withoutGuards } from "./tables";

const scratch = "rop_restoring";
const batchCharacters = 4_000_000;

/** Reads the whole file first, so that a damaged one is known before the store is touched. */
async function headerOf(path: string, migrations: readonly Migration[]): Promise<Header> {
  let header: Header | undefined;
  for await (const line of readLines(path)) header ??= line as Header;
  const isKnown = ({ name, checksum }: Header["migrations"][number]): boolean =>
    migrations.some((migration) => migration.name === name && sha256(migration.sql) === checksum);
  if (header?.version !== formatVersion || !header.migrations.every(isKnown))
    throw new Refusal("conflict", "record.newerBackup");
  return header;
}

/** A store that was only ever served has its settings and a link for the first admin, and nothing else. */
async function demandEmpty(session: Client): Promise<void> {
  for (const { name } of await tablesOf(session)) {
    await session.query(`LOCK ${name}`);
    const { rowCount } = await session.query(`SELECT FROM ${name} LIMIT 1`);
    if (rowCount && name !== '"Setting"' && name !== '"Token"')
      throw new Refusal("conflict", "record.notEmpty");
  }
}

async function loadRows(session: Client, path: string): Promise<void> {
  const known = (await tablesOf(session)).map(({ name }) => name);
  let [table, rows, size] = ["", [] as string[], 0];
  const flush = async (): Promise<void> => {
    if (rows.length > 0)
      await session.query(`INSERT INTO ${table} SELECT * FROM unnest($1::text[]::${table}[])`, [
        rows,
      ]);
    [rows, size] = [[], 0];
  };
  for await (const line of readLines(path)) {
    if (typeof line === "string") {
      rows.push(line);
      if ((size += line.length) > batchCharacters) await flush();
    } else if ("table" in line) {
      await flush();
      if (!known.includes(line.table)) throw new Refusal("invalid", "record.damaged");
      table = line.table;
    }
  }
  await flush();
}

/**
 * Wholly or not at all. The rows go into a scratch schema as it was when they were saved, pass
 * through the migrations since, and only then into the store.
 */
export async function restoreBackup(
  url: string,
  path: string,
  migrations = readMigrations(),
): Promise<void> {
  const saved = new Set((await headerOf(path, migrations)).migrations.map(({ name }) => name));
  const session = await openSession(url);
  try {
    await session.query("BEGIN");
    await demandEmpty(session);
    await session.query(`CREATE SCHEMA ${scratch}; SET LOCAL search_path = ${scratch}`);
    for (const { name, sql } of migrations) if (saved.has(name)) await session.query(sql);
    await withoutGuards(session, () => loadRows(session, path));
    for (const { name, sql } of migrations) if (!saved.has(name)) await session.query(sql);
    await session.query("SET LOCAL search_path = DEFAULT");
    await withoutGuards(session, async () => {
      for (const { name } of await tablesOf(session)) {
        await session.query(
          `DELETE FROM ${name}; INSERT INTO ${name} SELECT * FROM ${scratch}.${name}`,
        );
      }
    });
    await session.query(`DROP SCHEMA ${scratch} CASCADE; COMMIT`);
  } finally {
    await session.end();
  }
}
