import type { RefusalData } from "../messages/refusal";

/** A function of one of the worker's tables, with its arguments. */
export interface Job {
  readonly table: "conversions" | "computations" | "services" | "requests";
  readonly name: string;
  readonly inputs: readonly unknown[];
}

/** Plain data, since each of Next's bundles has its own `Refusal`, and they share the workers. */
export type JobAnswer =
  | { readonly result: unknown }
  | { readonly faults: readonly RefusalData[] }
  | { readonly error: Pick<Error, "name" | "message" | "stack"> & { readonly code?: string } };

export interface WorkerReply {
  readonly answer: JobAnswer;
  /** What the worker holds now that the job is done. */
  readonly megabytes: number;
  /** How often the database has failed it since it started. */
  readonly outages: number;
}
