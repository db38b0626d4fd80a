import { setTimeout as sleep } from "node:timers/promises";
import type { QueryResult } from "pg";
import { log } from "../../../store/log";
import { causeOf, newSession } from "../../../store/session";

export type Health =
  | { readonly status: "ok"; readonly time: Date }
  | {
      readonly status:
        "starting" | "pages unavailable" | "database unavailable" | "database cannot write";
    };

const patienceMilliseconds = 1500;
const intervalMilliseconds = 250;

/** A new table needs new room on the disk, where a changed row may not. The lock is a submission's. */
const trial = `BEGIN;
  SET LOCAL statement_timeout = ${patienceMilliseconds};
  LOCK TABLE "Submission", "AuditEntry" IN ROW EXCLUSIVE MODE;
  CREATE TEMPORARY TABLE health ON COMMIT DROP AS SELECT 1;
  COMMIT;
  SELECT (extract(epoch FROM now()) * 1000)::float8 AS time`;

/** Read-only, without the privilege, out of disk, or an error of the disk. */
const cannotWrite = ["25006", "42501", "53100", "58030"];

/** On a new connection, so that it also fails when there is none left to be had. */
async function tryWriting(url: string): Promise<Health> {
  const session = newSession(url);
  const timer = setTimeout(
    () => session.connection.stream.destroy(new Error("no answer in time")),
    patienceMilliseconds,
  );
  try {
    await session.connect();
    const results = (await session.query(trial)) as unknown as QueryResult<{ time: number }>[];
    return { status: "ok", time: new Date(results.at(-1)!.rows[0].time) };
  } catch (error) {
    log("error", "health check failed", { cause: causeOf(error) });
    const { code = "" } = error as NodeJS.ErrnoException;
    return {
      status: cannotWrite.includes(code) ? "database cannot write" : "database unavailable",
    };
  } finally {
    void session.end().finally(() => clearTimeout(timer));
  }
}

/** Those who ask together share one trial, which begins after they all asked. */
export function healthCheck(url: string): () => Promise<Health> {
  let next: Promise<Health> | undefined;
  let began = -Infinity;
  return () =>
    (next ??= sleep(Math.max(0, began + intervalMilliseconds - performance.now())).then(() => {
      next = undefined;
      began = performance.now();
      return tryWriting(url);
    }));
}
