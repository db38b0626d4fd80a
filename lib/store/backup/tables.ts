import type { Client } from "pg";

export interface StoredTable {
  /** Quoted, ready for SQL. */
  readonly name: string;
  readonly holdsFiles: boolean;
}

/** The store's tables in the current schema. The history of migrations is not among them. */
export async function tablesOf(session: Client): Promise<StoredTable[]> {
  const { rows } = await session.query<StoredTable>(`
    SELECT quote_ident(relname) AS name,
      EXISTS (SELECT FROM pg_attribute WHERE attrelid = pg_class.oid AND atttypid = 'bytea'::regtype) AS "holdsFiles"
    FROM pg_class WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace
      AND relname <> '_prisma_migrations' ORDER BY relname`);
  return rows;
}

/** Loads rows in any order and with no trigger firing. The foreign keys are checked at the end. */
export async function withoutGuards(session: Client, load: () => Promise<void>): Promise<void> {
  const tables = await tablesOf(session);
  const { rows: keys } = await session.query<{ owner: string; name: string; definition: string }>(`
    SELECT conrelid::regclass::text AS owner, quote_ident(conname) AS name, pg_get_constraintdef(oid) AS definition
    FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::regnamespace`);
  for (const { owner, name } of keys)
    await session.query(`ALTER TABLE ${owner} DROP CONSTRAINT ${name}`);
  for (const { name } of tables) await session.query(`ALTER TABLE ${name} DISABLE TRIGGER USER`);
  await load();
  for (const { name } of tables) await session.query(`ALTER TABLE ${name} ENABLE TRIGGER USER`);
  for (const { owner, name, definition } of keys)
    await session.query(`ALTER TABLE ${owner} ADD CONSTRAINT ${name} ${definition}`);
}
