import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import path from "node:path";
import { migrate, readMigrations } from "@/lib/store/migrate";
import { openSession } from "@/lib/store/session";
import { createDatabase, useDatabase } from "../support/database";
import { temporaryFolder } from "../support/folder";

const store = useDatabase();
const later = { name: "99990101000000_later", sql: "CREATE TABLE later (id int)" };

function difference(folder: string): string {
  return execFileSync(process.execPath, ["bin/checkout/schema-difference.js", folder], {
    env: { ...process.env, DATABASE_URL: store.url },
    encoding: "utf8",
  });
}

test("the migrations build exactly the schema (if not, run `npm run migration NAME`)", () => {
  expect(difference("prisma")).toBe("");
});

test("a model that no migration creates shows as drift", () => {
  const folder = temporaryFolder();
  cpSync("prisma", folder, { recursive: true });
  writeFileSync(path.join(folder, "extra.prisma"), "model Extra {\n id Int @id\n}\n");
  expect(difference(folder)).toContain('CREATE TABLE "Extra"');
});

test("several servers that start together apply each migration once", async () => {
  const { database, url, drop } = await createDatabase({ migrated: false });
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  const applied = await database.$queryRaw`
    SELECT migration_name AS name FROM _prisma_migrations ORDER BY 1`;
  await drop();
  expect(applied).toEqual(readMigrations().map(({ name }) => ({ name })));
});

test("a migration that fails halfway leaves nothing behind", async () => {
  const failing = { ...later, sql: `${later.sql}; SELECT 1 / 0` };
  await expect(migrate(store.url, [...readMigrations(), failing])).rejects.toThrow(
    /99990101000000_later failed and was undone \(division by zero\)/,
  );
  await migrate(store.url, [...readMigrations(), later]);
});

test("a store newer than the program is refused", async () => {
  await migrate(store.url, [...readMigrations(), later]);
  await expect(migrate(store.url)).rejects.toThrow(/newer release of rop.*99990101000000_later/);
});

test("a migration that was edited after it was applied is refused", async () => {
  const edited = readMigrations().map(({ name, sql }) => ({ name, sql: `${sql};` }));
  await expect(migrate(store.url, edited)).rejects.toThrow(/differs from the one that was applied/);
});

test("a database that cannot hold every language is refused", async () => {
  await store.database.$executeRaw`
    CREATE DATABASE latin TEMPLATE template0 ENCODING LATIN1 LOCALE_PROVIDER libc LOCALE 'C'`;
  await expect(migrate(new URL("latin", store.url).href)).rejects.toThrow(/encoded in LATIN1/);
});

test("a database that cannot be reached is named, without its password", async () => {
  const url = new URL("absent", store.url);
  const message = await migrate(url.href).catch(String);
  expect(message).toContain(`${url.host}/absent cannot be reached`);
  expect(message).not.toContain(url.password);
});

test("a lock that is never given up is named with its holder, and stops only those with work to do", async () => {
  const holder = await openSession(store.url);
  const { rows } = await holder.query("SELECT pg_backend_pid() AS pid, pg_advisory_lock(72707369)");
  await migrate(store.url);
  await expect(migrate(store.url, [...readMigrations(), later], 0.1)).rejects.toThrow(
    new RegExp(`migration lock.*process ${rows[0].pid}\\b`),
  );
  await holder.end();
  await migrate(store.url, [...readMigrations(), later]);
});

test("a search path that leads to another schema is refused before a table is made there", async () => {
  await store.database.$executeRaw`CREATE SCHEMA rules`;
  const url = `${store.url}?options=${encodeURIComponent("-c search_path=rules")}`;
  await expect(migrate(url)).rejects.toThrow(/the schema “rules”/);
  expect(
    await store.database.$queryRaw`SELECT 1 FROM pg_tables WHERE schemaname = 'rules'`,
  ).toEqual([]);
});
