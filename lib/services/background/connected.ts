import { workerConnections } from "../../jobs/lanes";
import { connect, type Database, urlOf } from "../../store/database";
import type { SentContext } from "./in-worker";
import { backgroundServices } from "./services";

let database: Database | undefined;

function databaseAt(url: string): Database {
  if (database && urlOf(database) === url) return database;
  void database?.$disconnect();
  return (database = connect(url, { connections: workerConnections }));
}

/** The services as a worker runs them: on its own connections, so that it takes none of the server's. */
export const connectedServices = Object.fromEntries(
  Object.entries(backgroundServices).map(([name, service]) => [
    name,
    ({ url, actor }: SentContext, ...inputs: unknown[]): unknown =>
      Reflect.apply(service, undefined, [{ database: databaseAt(url), actor }, ...inputs]),
  ]),
);
