import { PrismaClient, type Prisma } from "./generated/client";
import { AdapterKeepingOffsets } from "./instants";
import { prepareSession } from "./session";

export type Database = PrismaClient;

/** A transaction under way. A `Database` will do wherever one is asked for. */
export type Transaction = Prisma.TransactionClient;

/** On the client itself, since each of Next's bundles has its own copy of this module. */
const urlKey = Symbol.for("rop database URL");

/** For a worker, which opens its own connections to the same store. */
export function urlOf(database: Database): string {
  return (database as Database & { [urlKey]: string })[urlKey];
}

/**
 * Connects on first use. When the server goes away, the queries under way fail and the pool drops
 * their connections; later queries open new ones. `$disconnect()` closes the pool. Of its `connections`,
 * those `kept` stay open however long they are idle.
 */
export function connect(url: string, { connections = 10, kept = 0 } = {}): Database {
  const adapter = new AdapterKeepingOffsets({
    connectionString: url,
    max: connections,
    min: kept,
    application_name: "rop",
    // Less than a transaction waits, so that a full pool is counted as an outage.
    connectionTimeoutMillis: 25_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    onConnect: prepareSession,
  });
  return Object.assign(new PrismaClient({ adapter }), { [urlKey]: url });
}
