import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../store/log";

/** Runs a step until the signal, and outlives its failures. The step says whether there is more to do at once. */
export async function repeat(
  signal: AbortSignal,
  pause: number,
  step: () => Promise<boolean | void>,
): Promise<void> {
  while (!signal.aborted) {
    const more = await step().catch((error: Error) =>
      log("error", "work waiting", { cause: error.message }),
    );
    if (!more) await sleep(pause, undefined, { signal }).catch(() => undefined);
  }
}
