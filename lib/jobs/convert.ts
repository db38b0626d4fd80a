import type { Conversions } from "./conversions";
import { runJob } from "./run-job";

/** Reads what was uploaded in a worker, bounded in time and memory, so that no request waits. */
export async function convert<Name extends keyof Conversions>(
  name: Name,
  ...inputs: Parameters<Conversions[Name]>
): Promise<ReturnType<Conversions[Name]>> {
  const result = await runJob("uploads", { table: "conversions", name, inputs });
  return result as ReturnType<Conversions[Name]>;
}
