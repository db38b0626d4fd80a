import type { Lane } from "../../jobs/lanes";
import { runJob } from "../../jobs/run-job";
import type { Actor } from "../../procedure/roles";
import { urlOf } from "../../store/database";
import type { Context } from "../context";
import type { BackgroundServices } from "./services";

/** A `Context` as it is sent to a worker. */
export interface SentContext {
  readonly url: string;
  readonly actor: Actor;
}

type InputsOf<Service> = Service extends (context: Context, ...inputs: infer Inputs) => unknown
  ? Inputs
  : never;

/**
 * Runs a whole service in a worker, with its queries, for the same actor. It stops when the reader
 * has gone, unless it is a change: one who presses Save and leaves still wants it saved.
 */
export async function inWorker<Name extends keyof BackgroundServices>(
  lane: Lane,
  name: Name,
  { database, actor, signal }: Context,
  ...inputs: InputsOf<BackgroundServices[Name]>
): Promise<Awaited<ReturnType<BackgroundServices[Name]>>> {
  const context: SentContext = { url: urlOf(database), actor };
  const result = await runJob(
    lane,
    { table: "services", name, inputs: [context, ...inputs] },
    lane === "changes" ? undefined : signal,
  );
  return result as Awaited<ReturnType<BackgroundServices[Name]>>;
}
