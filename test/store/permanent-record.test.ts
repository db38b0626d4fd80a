import { readdirSync, readFileSync } from "node:fs";
import { columnValues } from "@/lib/store/column-types";
import { openSession } from "@/lib/store/session";
import { useDatabase } from "../support/database";

const store = useDatabase();
const refused = /is refused: the record is permanent/;
const sql = (statement: string) => store.database.$executeRawUnsafe(statement);

const schema = readdirSync("prisma/schema")
  .map((name) => readFileSync(`prisma/schema/${name}`, "utf8"))
  .join("\n");
const appendOnly = [...schema.matchAll(/^\/\/\/ Append-only.*\n(?:\/\/\/.*\n)*model (\w+)/gm)].map(
  ([, model]) => model,
);

const typedColumns = [...schema.matchAll(/^model (\w+) \{$(.*?)^\}/gms)].flatMap(
  ([, model, body]) =>
    [...body.matchAll(/^ +(\w+) .*\/\/\/ \[(\w+)\]$/gm)].map(
      ([, column, type]) =>
        [model, column, columnValues[type as keyof typeof columnValues]] as const,
    ),
);

/** Puts one row in any table, whatever its columns and references. */
async function insertAnyRow(table: string): Promise<string> {
  const session = await openSession(store.url);
  const { rows } = await session.query(
    `SELECT column_name AS name, data_type AS type FROM information_schema.columns
     WHERE table_name = $1 AND is_nullable = 'NO' ORDER BY ordinal_position`,
    [table],
  );
  const values = rows.map(({ name, type }) => {
    const text = typedColumns.find(([model, column]) => model === table && column === name)?.[2][0];
    return type.startsWith("timestamp") ? "now()" : type === "ARRAY" ? "'{}'" : `'${text ?? 1}'`;
  });
  await session.query(`SET session_replication_role = replica;
    INSERT INTO "${table}" (${rows.map(({ name }) => `"${name}"`)}) VALUES (${values})`);
  await session.end();
  return rows[0].name;
}

test.each(appendOnly)("a row of %s cannot be updated, deleted or truncated", async (table) => {
  if (table === "VersionText") await insertAnyRow("Version");
  const column = await insertAnyRow(table);
  const own = `on "${table}" is refused`;
  await expect(sql(`UPDATE "${table}" SET "${column}" = "${column}"`)).rejects.toThrow(own);
  await expect(sql(`DELETE FROM "${table}"`)).rejects.toThrow(own);
  await expect(sql(`TRUNCATE "${table}" CASCADE`)).rejects.toThrow(own);
});

describe("a circular with a reconstructed version", () => {
  const publication = `UPDATE "Circular" SET "publishedAt" = now()`;

  beforeEach(async () => {
    await store.database.circular.create({
      data: {
        id: "CCRR-1",
        number: "CCRR/1",
        date: "2030-01-01",
        deadline: new Date("2030-02-01"),
        texts: { create: { language: "en", subject: "Subject", letter: "Letter" } },
        reconstructions: {
          create: {
            rule: "9.27",
            number: 1,
            provisionIds: {},
            texts: { create: { language: "en", title: "Title", markdown: "Text" } },
          },
        },
      },
    });
  });

  test("can be corrected and discarded until it is published", async () => {
    expect(await sql(`UPDATE "Circular" SET "date" = '2030-01-02'`)).toBe(1);
    expect(await sql(`UPDATE "CircularText" SET "letter" = 'Corrected'`)).toBe(1);
    expect(await sql(`DELETE FROM "Version"`)).toBe(1);
    expect(await sql(`DELETE FROM "Circular"`)).toBe(1);
    expect(await store.database.versionText.count()).toBe(0);
    expect(await store.database.circularText.count()).toBe(0);
  });

  test("never lets the reconstruction be rewritten", async () => {
    await expect(sql(`UPDATE "VersionText" SET "markdown" = ''`)).rejects.toThrow(refused);
  });

  test.each([
    `UPDATE "Circular" SET "deadline" = now()`,
    `UPDATE "Circular" SET "publishedAt" = NULL`,
    `DELETE FROM "Circular"`,
    `TRUNCATE "Circular" CASCADE`,
    `UPDATE "CircularText" SET "letter" = ''`,
    `INSERT INTO "CircularText" ("circularId", "language", "subject", "letter") VALUES ('CCRR-1', 'fr', '', '')`,
    `DELETE FROM "CircularText"`,
    `TRUNCATE "CircularText"`,
    `DELETE FROM "Version"`,
    `DELETE FROM "VersionText"`,
  ])("once published refuses %s", async (statement) => {
    await sql(publication);
    await expect(sql(statement)).rejects.toThrow(refused);
  });

  test("refuses an edit that overlaps its publication", async () => {
    const publisher = await openSession(store.url);
    await publisher.query(`BEGIN; ${publication}`);
    const edit = sql(`UPDATE "CircularText" SET "letter" = ''`).catch(String);
    let hasEnded = false;
    void edit.then(() => (hasEnded = true));
    const waiting = "SELECT FROM pg_locks WHERE pg_backend_pid() = ANY (pg_blocking_pids(pid))";
    while (!hasEnded && (await publisher.query(waiting)).rowCount === 0);
    await publisher.query("COMMIT");
    await publisher.end();
    expect(await edit).toMatch(refused);
  });
});

test("each typed column takes exactly the values of its type (if not, call allow_only in a migration)", async () => {
  const constraints = await store.database.$queryRaw<{ name: string; definition: string }[]>`
    SELECT conname::text AS name, pg_get_constraintdef(oid) AS definition FROM pg_constraint
    WHERE contype = 'c' AND connamespace = current_schema()::regnamespace`;
  const allowed = constraints.map(({ name, definition }) => [
    name,
    /'\{(.*)\}'/.exec(definition)?.[1].split(","),
  ]);
  expect(Object.fromEntries(allowed)).toEqual(
    Object.fromEntries(
      typedColumns.map(([model, column, values]) => [`${model}_${column}_check`, values]),
    ),
  );
  await expect(
    sql(`INSERT INTO "User" (id, email, role) VALUES ('1', 'bureau@itu.test', 'focal_point')`),
  ).rejects.toThrow("User_role_check");
});
