import path from "node:path";
import { joinRefusals, Refusal } from "../messages/refusal";
import { installationFolder } from "../store/installation";
import type { ConversionAnswer, ConversionJob, Conversions } from "./conversions";
import { queued } from "./queue";

const limits = { seconds: 120, megabytes: 1536 } as const;

function inWorker(job: ConversionJob): Promise<ConversionAnswer> {
  // Asked for at run time, so that Next's bundler does not try to follow the worker's path.
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const worker = new Worker(path.join(installationFolder(), "dist", "conversion.mjs"), {
    workerData: job,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: limits.megabytes },
  });
  const tooHeavy = new Refusal("too-large", "word.refused.heavy", { seconds: limits.seconds });
  let timer: NodeJS.Timeout;
  return new Promise<ConversionAnswer>((resolve, reject) => {
    timer = setTimeout(() => reject(tooHeavy), limits.seconds * 1000);
    worker.once("message", resolve);
    worker.once("error", (error: NodeJS.ErrnoException) =>
      reject(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? tooHeavy : error),
    );
  }).finally(() => {
    clearTimeout(timer);
    return worker.terminate();
  });
}

/** Runs a conversion in a thread of its own, bounded in time and memory, so that no request waits. */
export async function convert<Name extends keyof Conversions>(
  name: Name,
  ...inputs: Parameters<Conversions[Name]>
): Promise<ReturnType<Conversions[Name]>> {
  const answer = await queued(() => inWorker({ name, inputs }));
  if ("result" in answer) return answer.result as ReturnType<Conversions[Name]>;
  throw joinRefusals(answer.faults);
}
