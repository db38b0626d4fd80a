import { performance } from "node:perf_hooks";
import { pauseLanes } from "../../jobs/run-job";

/** The share of its time for which the main thread is busy, above which it needs the cores to itself. */
const busy = 0.6;
const pauseMilliseconds = 500;

/** So that a download still ends, and gives up any lock that it holds. */
const runMilliseconds = 30;

let measured = performance.eventLoopUtilization();

/**
 * Call it as work on a submission comes in. Low priority is not enough in a rush: a download still
 * takes a core whenever the server waits for the database, and is slow to give it back.
 */
export function makeWayForSubmissions(): void {
  const { idle, active, utilization } = performance.eventLoopUtilization(measured);
  if (idle + active < pauseMilliseconds + runMilliseconds) return;
  measured = performance.eventLoopUtilization();
  if (utilization > busy) pauseLanes(["downloads", "pdf"], pauseMilliseconds);
}
