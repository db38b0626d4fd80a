import { randomUUID } from "node:crypto";
import path from "node:path";
import { connect, type Database } from "@/lib/store/database";
import { startServer } from "@/lib/store/embedded/server";
import { migrate } from "@/lib/store/migrate";
import { openSession } from "@/lib/store/session";
import { runFolder } from "./folder";

export interface TestStore {
  readonly database: Database;
  /** Give it to `rop` as DATABASE_URL. */
  readonly url: string;
}

export interface TestDatabase extends TestStore {
  drop(): Promise<void>;
}

/** Gives each test of the file or `describe` a new migrated database. Read it inside a test or hook. */
export function useDatabase(scope: "each" | "all" = "each"): TestStore {
  let current: TestDatabase | undefined;
  (scope === "each" ? beforeEach : beforeAll)(async () => {
    current = await createDatabase();
  });
  (scope === "each" ? afterEach : afterAll)(() => current?.drop());
  const opened = () => {
    if (!current) throw new Error("The database exists only inside a test or a hook");
    return current;
  };
  return {
    get database() {
      return opened().database;
    },
    get url() {
      return opened().url;
    },
  };
}

/** One more database on the run's server, for a test that needs two, or one with no tables. */
export async function createDatabase({ migrated = true } = {}): Promise<TestDatabase> {
  if (process.env.ROP_SUITE === "quick") throw new Error("The quick tests have no database");
  const server = await (prepared ??= prepareServer());
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await execute(server, `CREATE DATABASE ${name} TEMPLATE ${migrated ? "migrated" : "template0"}`);
  const url = new URL(name, server).href;
  const database = connect(url);
  const drop = async () => {
    await database.$disconnect();
    await execute(server, `DROP DATABASE ${name} WITH (FORCE)`);
  };
  return { database, url, drop };
}

let prepared: Promise<string> | undefined;

/** Whichever test file comes first starts the server and migrates the template. */
async function prepareServer(): Promise<string> {
  const server = await startServer(path.join(runFolder, "shared"));
  const session = await openSession(server);
  try {
    await session.query("SELECT pg_advisory_lock(1)");
    const template = await session.query("SELECT FROM pg_database WHERE datname = 'migrated'");
    if (template.rowCount === 0) {
      await session.query("ALTER SYSTEM SET fsync = off");
      await session.query("SELECT pg_reload_conf()");
      await session.query("DROP DATABASE IF EXISTS migrating");
      await session.query("CREATE DATABASE migrating");
      await migrate(new URL("migrating", server).href);
      await session.query("ALTER DATABASE migrating RENAME TO migrated");
    }
  } finally {
    await session.end();
  }
  return server;
}

async function execute(url: string, sql: string): Promise<void> {
  const session = await openSession(url);
  await session.query(sql).finally(() => session.end());
}
