import { workerConnections } from "@/lib/jobs/lanes";
import { isWorker } from "@/lib/jobs/run-job";
import { now } from "@/lib/store/clock";
import { connect, type Database } from "@/lib/store/database";

type Pools = Readonly<Record<"common" | "submissions", Database>>;

/** For submissions alone, and opened at once, so that readers cannot use them up. */
const reserved = 6;

function openPools(url: string): Pools {
  if (isWorker()) {
    const only = connect(url, { connections: workerConnections });
    return { common: only, submissions: only };
  }
  const submissions = connect(url, { connections: reserved, kept: reserved });
  void Promise.allSettled(Array.from({ length: reserved }, () => now(submissions)));
  return { common: connect(url), submissions };
}

/** Next loads this module once for each bundle, and they must share the pools. */
const shared = globalThis as { ropPools?: Pools };

export function database(pool: keyof Pools = "common"): Database {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("DATABASE_URL is not set. Start the app with `rop serve`.");
  return (shared.ropPools ??= openPools(url))[pool];
}

export function isDemo(): boolean {
  return process.env.ROP_DEMO === "1";
}
