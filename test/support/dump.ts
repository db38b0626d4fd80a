import { tablesOf } from "@/lib/store/backup/tables";
import { openSession } from "@/lib/store/session";

/** Every row of every table, sorted. */
export async function dump(url: string): Promise<Record<string, string[]>> {
  const session = await openSession(url);
  const tables: Record<string, string[]> = {};
  for (const { name } of await tablesOf(session)) {
    tables[name] = (
      await session.query(`SELECT to_jsonb(t.*)::text AS row FROM ${name} t ORDER BY 1`)
    ).rows.map(({ row }) => row);
  }
  await session.end();
  return tables;
}
