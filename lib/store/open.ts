import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "../messages/refusal";
import { connect, type Database } from "./database";
import { leaseServer, type Lease } from "./embedded/lease";
import { defaultDataFolder } from "./installation";
import { migrate } from "./migrate";

export interface StoreOptions {
  readonly data?: string;
  /** Only chooses the default folder. `prepareStore` keeps a demo's store and a real one apart. */
  readonly demo?: boolean;
}

export interface Store {
  readonly database: Database;
  readonly url: string;
  /** Where the embedded server keeps it. Absent for a server named by DATABASE_URL. */
  readonly folder?: string;
  close(): Promise<void>;
}

/** Opens and migrates the store named by `data`, ROP_DATA or DATABASE_URL, or else the default one. */
export async function openStore({ data, demo = false }: StoreOptions = {}): Promise<Store> {
  const named = data || process.env.ROP_DATA;
  const external = named ? undefined : process.env.DATABASE_URL;
  if (external) return open({ url: checkUrl(external), release: async () => {} });
  const folder = path.resolve(named || defaultDataFolder(demo));
  return { ...(await open(await leaseServer(folder))), folder };
}

async function open({ url, release }: Lease): Promise<Store> {
  try {
    await migrate(url);
  } catch (error) {
    await release();
    throw error;
  }
  const database = connect(url);
  const close = async (): Promise<void> => {
    // A transaction that was interrupted would keep the pool open for ever.
    await Promise.race([database.$disconnect(), sleep(2_000, undefined, { ref: false })]);
    await release();
  };
  return { database, url, close };
}

function checkUrl(url: string): string {
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url))
    throw new Refusal("invalid", "store.badUrl");
  const schema = new URL(url).searchParams.get("schema") || "public";
  if (schema !== "public") throw new Refusal("invalid", "store.schema", { schema });
  return url;
}
