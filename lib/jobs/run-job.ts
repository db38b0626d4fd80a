import { joinRefusals } from "../messages/refusal";
import type { Job, JobAnswer } from "./job";
import { type Lane, lanes } from "./lanes";
import { WorkerPool } from "./pool";

interface Runners {
  readonly pools: Partial<Record<Lane, WorkerPool>>;
  inPlace?: (job: Job) => Promise<JobAnswer>;
}

/** Next loads this module once for each bundle, and all of them must share the limits. */
const shared = globalThis as { ropJobRunners?: Runners };
const runners: Runners = (shared.ropJobRunners ??= { pools: {} });

/** For a worker, which does the jobs within its job by itself. */
export function runJobsInPlace(run: (job: Job) => Promise<JobAnswer>): void {
  runners.inPlace = run;
}

export function isWorker(): boolean {
  return runners.inPlace !== undefined;
}

/** Gives what the job's function gives, and throws what it throws. */
export async function runJob(lane: Lane, job: Job, signal?: AbortSignal): Promise<unknown> {
  const answer = await (runners.inPlace?.(job) ??
    (runners.pools[lane] ??= new WorkerPool(lanes[lane])).run(job, signal));
  if ("result" in answer) return answer.result;
  throw "faults" in answer ? joinRefusals(answer.faults) : Object.assign(new Error(), answer.error);
}

/** Halts the jobs that are running in these lanes, for a while. */
export function pauseLanes(names: readonly Lane[], milliseconds: number): void {
  for (const name of names) runners.pools[name]?.pause(milliseconds);
}
