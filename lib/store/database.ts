import { PrismaClient, type Prisma } from "./generated/client";
import { AdapterKeepingOffsets } from "./instants";
import { prepareSession } from "./session";

export type Database = PrismaClient;

/** A transaction under way. A `Database` will do wherever one is asked for. */
export type Transaction = Prisma.TransactionClient;

/**
 * Connects on first use. When the server goes away, the queries under way fail and the pool drops
 * their connections; later queries open new ones. `$disconnect()` closes the pool.
 */
export function connect(url: string): Database {
  const adapter = new AdapterKeepingOffsets({
    connectionString: url,
    application_name: "rop",
    connectionTimeoutMillis: 30_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    onConnect: prepareSession,
  });
  return new PrismaClient({ adapter });
}
