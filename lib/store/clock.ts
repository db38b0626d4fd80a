import type { Transaction } from "./database";

/** The database's clock is the only one. In a transaction, this is the instant at which it began. */
export async function now(database: Transaction): Promise<Date> {
  const [{ milliseconds }] = await database.$queryRaw<[{ milliseconds: number }]>`
    SELECT floor(extract(epoch FROM now()) * 1000)::float8 AS milliseconds`;
  return new Date(milliseconds);
}

/** The database's `time`, read at some instant between two of `performance.now()`. */
interface ClockReading {
  readonly time: number;
  readonly before: number;
  readonly after: number;
}

/**
 * The least change that makes an offset from `performance.now()` to the database's clock agree with
 * a reading. A slow answer allows a wide range, and so cannot move a good offset.
 */
export function correctedOffset(offset: number, { time, before, after }: ClockReading): number {
  return Math.min(Math.max(offset, time - after), time - before);
}

/** The database's time at an earlier instant of `performance.now()`. */
export async function timeAt(database: Transaction, instant: number): Promise<Date> {
  const before = performance.now();
  const offset = Date.now() - before;
  const [{ time }] = await database.$queryRaw<[{ time: number }]>`
    SELECT (extract(epoch FROM clock_timestamp()) * 1000)::float8 AS time`;
  return new Date(
    Math.floor(instant + correctedOffset(offset, { time, before, after: performance.now() })),
  );
}
