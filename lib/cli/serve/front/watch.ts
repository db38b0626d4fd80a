import { setTimeout as sleep } from "node:timers/promises";
import type { Client } from "pg";
import { correctedOffset } from "../../../store/clock";
import { log } from "../../../store/log";
import { countOutage } from "../../../store/outages";
import { causeOf, newSession } from "../../../store/session";

export interface DatabaseWatch {
  readonly isAway: () => boolean;
  /** The database's time at an instant of `performance.now()`. It waits for nothing. */
  readonly timeAt: (instant: number) => Date;
}

const pauseMilliseconds = 500;
const patienceMilliseconds = 3000;

/** Keeps asking the database for the time, on a connection of its own. */
export function watchDatabase(url: string, whenAway: () => void): DatabaseWatch {
  let offset = Date.now() - performance.now();
  let session: Client | undefined;
  let isAway = false;

  async function readClock(): Promise<void> {
    if (!session) await (session = newSession(url, patienceMilliseconds)).connect();
    const before = performance.now();
    const { rows } = await session.query<{ time: number }>(
      "SELECT (extract(epoch FROM clock_timestamp()) * 1000)::float8 AS time",
    );
    offset = correctedOffset(offset, { time: rows[0].time, before, after: performance.now() });
  }

  function failed(error: unknown): string {
    countOutage();
    session?.connection.stream.destroy();
    session = undefined;
    return causeOf(error);
  }

  void (async () => {
    for (;;) {
      const start = performance.now();
      let cause = await readClock().catch(failed);
      // One connection that was cut does not show that the database has gone.
      if (cause && performance.now() - start < patienceMilliseconds)
        cause = await readClock().catch(failed);
      if (cause && !isAway) log("error", "database away", { cause });
      if (!cause && isAway) log("info", "database back");
      isAway = Boolean(cause);
      if (isAway) whenAway();
      await sleep(pauseMilliseconds);
    }
  })();
  return { isAway: () => isAway, timeAt: (instant) => new Date(Math.floor(instant + offset)) };
}
