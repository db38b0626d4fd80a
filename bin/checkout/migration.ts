// Usage: npm run migration NAME [-- --empty]. Writes what the schema has and the migrations lack.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { migrationsFolder, readMigrations } from "../../lib/store/migrate";
import { openStore } from "../../lib/store/open";

async function missingSql(): Promise<string> {
  const data = fs.mkdtempSync(path.join(tmpdir(), "rop-migration-"));
  try {
    const store = await openStore({ data });
    try {
      const schema = path.join(migrationsFolder(), "..");
      return execFileSync(
        process.execPath,
        [path.join(__dirname, "schema-difference.js"), schema],
        {
          env: { ...process.env, DATABASE_URL: store.url },
          encoding: "utf8",
        },
      );
    } finally {
      await store.close();
    }
  } finally {
    fs.rmSync(data, { recursive: true, force: true });
  }
}

/** The time, as Prisma writes it, but always after the last migration whatever the clock says. */
function nextNumber(): number {
  const now = Number(new Date().toISOString().replace(/\D/g, "").slice(0, 14));
  return Math.max(now, ...readMigrations().map(({ name }) => Number.parseInt(name) + 1));
}

async function writeMigration([name = "", option]: string[]): Promise<number> {
  if (!/^\w[\w-]*$/.test(name) || (option && option !== "--empty")) {
    console.error("Usage: npm run migration NAME [-- --empty]");
    return 2;
  }
  const sql = option ? "" : await missingSql();
  if (!option && !sql) {
    console.error("The migrations already match the schema. For SQL of your own, add -- --empty.");
    return 1;
  }
  const file = path.join(migrationsFolder(), `${nextNumber()}_${name}`, "migration.sql");
  fs.mkdirSync(path.dirname(file));
  fs.writeFileSync(file, sql);
  console.log(path.relative(".", file));
  return 0;
}

process.exitCode = await writeMigration(process.argv.slice(2));
