import { readStamp, stampHeader } from "@/lib/cli/serve/front/stamp";
import { repeat } from "@/lib/jobs/repeat";
import type { Context } from "@/lib/services/context";
import { recordFailedArrival } from "@/lib/services/submissions/failed-arrivals";
import { Refusal } from "@/lib/messages/refusal";
import { log } from "@/lib/store/log";
import { database } from "./database";

/** What the front timed is work on a submission, and gets the connections kept for that. */
export function arrivalOf(headers: Headers): Pick<Context, "database" | "arrivedAt"> {
  const { arrivedAt } = readStamp(process.env.ROP_FRONT_KEY, headers.get(stampHeader)) ?? {};
  return { database: database(arrivedAt ? "submissions" : "common"), arrivedAt };
}

interface FailedSubmission {
  readonly circular: string;
  readonly arrivedAt: Date;
  /** Names the sender in the log, without the database: a user's id, or the start of a token's hash. */
  readonly credential: string;
  /** Asks the database who that is. */
  readonly findActor: () => Promise<Context["actor"]>;
}

/** While the database is away nobody's credentials can be checked, so anyone can add to these. */
const mostWaiting = 20_000;
const waiting: FailedSubmission[] = [];

async function recordWaiting(): Promise<void> {
  const done = new AbortController();
  await repeat(done.signal, 1000, async () => {
    const [{ circular, arrivedAt, findActor }] = waiting;
    try {
      await recordFailedArrival(
        { database: database(), actor: await findActor() },
        circular,
        arrivedAt,
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    waiting.shift();
    if (waiting.length === 0) done.abort();
    return true;
  });
}

/** Logs a submission that the server failed to take, and puts it on record once the database allows. */
export function noteFailedArrival(failed: FailedSubmission): void {
  const { circular, arrivedAt, credential } = failed;
  log("error", "submission not taken", {
    circular: circular.slice(0, 100),
    credential,
    arrivedAt: arrivedAt.toISOString(),
  });
  if (waiting.length < mostWaiting && waiting.push(failed) === 1) void recordWaiting();
}
