import type { Transaction } from "./database";

/** The database's clock is the only one. In a transaction, this is the instant at which it began. */
export async function now(database: Transaction): Promise<Date> {
  const [{ milliseconds }] = await database.$queryRaw<[{ milliseconds: number }]>`
    SELECT floor(extract(epoch FROM now()) * 1000)::float8 AS milliseconds`;
  return new Date(milliseconds);
}
