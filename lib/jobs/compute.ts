import type { Computations } from "./computations";
import type { Lane } from "./lanes";
import { runJob } from "./run-job";

/** Runs a function of computations.ts in a worker. A `Context` will do for the options. */
export async function compute<Name extends keyof Computations>(
  { lane = "pages", signal }: { readonly lane?: Lane; readonly signal?: AbortSignal },
  name: Name,
  ...inputs: Parameters<Computations[Name]>
): Promise<Awaited<ReturnType<Computations[Name]>>> {
  const result = await runJob(lane, { table: "computations", name, inputs }, signal);
  return result as Awaited<ReturnType<Computations[Name]>>;
}
