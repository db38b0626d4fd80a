import { joinRefusals } from "../messages/refusal";
import type { Job } from "./job";
import { type Lane, lanes } from "./lanes";
import { WorkerPool } from "./pool";

/** Next loads this module once for each bundle, and all of them must share the limits. */
const shared = globalThis as { ropWorkerPools?: Partial<Record<Lane, WorkerPool>> };
const pools = (shared.ropWorkerPools ??= {});

let inPlace: ((job: Job) => Promise<unknown>) | undefined;

/** For a worker, which does the jobs within its job by itself. */
export function runJobsInPlace(run: (job: Job) => Promise<unknown>): void {
  inPlace = run;
}

export function isWorker(): boolean {
  return inPlace !== undefined;
}

/** Gives what the job's function gives, and throws what it throws. */
export async function runJob(lane: Lane, job: Job, signal?: AbortSignal): Promise<unknown> {
  if (inPlace) return inPlace(job);
  const answer = await (pools[lane] ??= new WorkerPool(lanes[lane])).run(job, signal);
  if ("result" in answer) return answer.result;
  throw "faults" in answer ? joinRefusals(answer.faults) : Object.assign(new Error(), answer.error);
}
