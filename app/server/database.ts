import { workerConnections } from "@/lib/jobs/lanes";
import { isWorker } from "@/lib/jobs/run-job";
import { connect, type Database } from "@/lib/store/database";

/** Next loads this module once for each bundle, and they must share one pool. */
const shared = globalThis as { ropDatabase?: Database };

export function database(): Database {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("DATABASE_URL is not set. Start the app with `rop serve`.");
  return (shared.ropDatabase ??= connect(
    url,
    isWorker() ? { connections: workerConnections } : {},
  ));
}

export function isDemo(): boolean {
  return process.env.ROP_DEMO === "1";
}
