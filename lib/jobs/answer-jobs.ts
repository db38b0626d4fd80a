import { Worker } from "node:worker_threads";
import { Refusal } from "../messages/refusal";
import { outagesSoFar } from "../store/outages";
import type { Job, JobAnswer, WorkerReply } from "./job";
import { runJobsInPlace } from "./run-job";

type Table = Readonly<Record<string, (...inputs: never[]) => unknown>>;

const megabyte = 1024 * 1024;

/** In a thread of its own, so that it runs while a job holds the main one, in native code too. */
const watchdog = `
const { bytes, parent } = require("node:worker_threads").workerData;
setInterval(() => {
  if (process.memoryUsage.rss() > bytes || process.ppid !== parent) process.kill(process.pid, "SIGKILL");
}, 100);`;

function failureOf(error: unknown): JobAnswer {
  if (error instanceof Refusal) return { faults: error.all };
  const failure: NodeJS.ErrnoException = error instanceof Error ? error : new Error(String(error));
  const { name, message, stack, code } = failure;
  return { error: { name, message, stack, code } };
}

function reply(answer: JobAnswer): void {
  const megabytes = process.memoryUsage.rss() / megabyte;
  process.send?.({ answer, megabytes, outages: outagesSoFar() } satisfies WorkerReply);
}

/** Makes this process a worker, until it outgrows its memory or its parent goes. */
export function answerJobs(
  tables: Record<Job["table"], () => Promise<Table>>,
  megabytes: number,
): void {
  const workerData = { bytes: megabytes * megabyte, parent: process.ppid };
  new Worker(watchdog, { eval: true, workerData, execArgv: [] }).unref();
  const run = async ({ table, name, inputs }: Job): Promise<JobAnswer> => {
    try {
      return { result: await Reflect.apply((await tables[table]())[name], undefined, inputs) };
    } catch (error) {
      return failureOf(error);
    }
  };
  runJobsInPlace(run);
  process.on("message", (job: Job) =>
    run(job)
      .then(reply)
      .catch((error) => reply(failureOf(error))),
  );
  process.on("disconnect", () => process.exit());
  // These reach the server's whole group, and the server lets its requests finish before it stops.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});
}
