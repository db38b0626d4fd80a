import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Client } from "pg";
import { Refusal } from "../../messages/refusal";
import { causeOf, openSession } from "../session";
import { clusterIn } from "./cluster";
import { startPatience, startServer, stopServer } from "./server";

/** A claim on a folder's server, which runs for as long as any process holds one. */
export interface Lease {
  readonly url: string;
  /** The last holder to release stops the server. */
  release(): Promise<void>;
}

interface Hold {
  readonly url: string;
  readonly session: Client;
}

// A lease is a shared lock in the server itself, so that a killed process gives up its own.
// Locks named by two numbers never collide with those named by one.
const leaseLock = "7270, 1";

/** Starts or adopts the folder's server, and starts it again if it dies while the lease is held. */
export async function leaseServer(folder: string): Promise<Lease> {
  let isReleased = false;
  let held: Promise<Hold | undefined>;

  const watch = (hold: Hold): Hold => {
    hold.session.once("end", () => (held = regain()));
    return hold;
  };
  const regain = async (): Promise<Hold | undefined> => {
    // A store that was deleted must not come back empty.
    while (!isReleased && existsSync(clusterIn(folder))) {
      try {
        return watch(await takeHold(folder));
      } catch (error) {
        console.error(causeOf(error));
        await sleep(2_000);
      }
    }
    return undefined;
  };

  const first = watch(await takeHold(folder));
  held = Promise.resolve(first);
  return {
    url: first.url,
    async release() {
      if (isReleased) return;
      isReleased = true;
      const hold = await held;
      if (hold) await letGo(folder, hold);
    },
  };
}

async function takeHold(folder: string): Promise<Hold> {
  const deadline = Date.now() + startPatience;
  for (;;) {
    const url = await startServer(folder);
    try {
      const session = await openSession(url);
      await session.query(`SELECT pg_advisory_lock_shared(${leaseLock})`);
      return { url, session };
    } catch (error) {
      // Its last holder was stopping it, or it is recovering. Class 28 is a refused password.
      const isFinal = (error as { code?: string }).code?.startsWith("28");
      if (isFinal || Date.now() > deadline) {
        throw new Refusal("unavailable", "store.cannotStart", { folder, cause: causeOf(error) });
      }
      await sleep(50);
    }
  }
}

async function letGo(folder: string, { session }: Hold): Promise<void> {
  // Unlocking first lets one of two holders that leave together see that it is the last.
  // It keeps the exclusive lock until the server is down, so no newcomer takes a lease on that one.
  const isLast = await session
    .query(`SELECT pg_advisory_unlock_shared(${leaseLock})`)
    .then(() => session.query(`SELECT WHERE pg_try_advisory_lock(${leaseLock})`))
    .then(
      ({ rowCount }) => rowCount === 1,
      () => false,
    );
  if (isLast) await stopServer(folder);
  await session.end();
}
