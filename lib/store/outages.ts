import type { DriverAdapterError } from "@prisma/driver-adapter-utils";

/** Next loads this module once for each bundle, and the front reads it from another thread. */
const shared = globalThis as { ropOutages?: Int32Array };

export function outageCounter(): Int32Array {
  return (shared.ropOutages ??= new Int32Array(new SharedArrayBuffer(4)));
}

export function shareOutages(counter: Int32Array): void {
  shared.ropOutages = counter;
}

export function countOutage(): void {
  Atomics.add(outageCounter(), 0, 1);
}

/** A request that fails while this rises was failed by the database, and may be tried again. */
export function outagesSoFar(): number {
  return Atomics.load(outageCounter(), 0);
}

/** SQLSTATE: a lost connection, a want of resources, a shutdown or time-out, the disk, read-only. */
const outageCodes = /^(?:08|53|57|58|25006|25P03|55P03)/;

/** Takes an error of Prisma's adapter, and throws it on. One with no code never reached the server. */
export function noteFailure(error: unknown): never {
  const code = (error as Partial<DriverAdapterError>).cause?.originalCode;
  if (code === undefined || outageCodes.test(code)) countOutage();
  throw error;
}
