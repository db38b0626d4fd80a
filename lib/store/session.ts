import { Client, type ClientBase } from "pg";

/** By a statement, since `?options=` in the URL replaces start-up options and a pooler refuses or drops them. */
export async function prepareSession(session: ClientBase): Promise<void> {
  await session.query("SET TimeZone = 'UTC'; SET DateStyle = 'ISO, MDY'");
}

/** Not yet connected. With `patience`, connecting and each query fail after that many milliseconds. */
export function newSession(url: string, patience?: number): Client {
  const session = new Client({
    connectionString: url,
    application_name: "rop",
    connectionTimeoutMillis: patience ?? 15_000,
    query_timeout: patience,
  });
  // Losing the server fails the query under way. Unheard, the event would also end the process.
  return session.on("error", () => {});
}

/** One connection of its own, for what a pool cannot hold: session locks and SQL scripts. */
export async function openSession(url: string): Promise<Client> {
  const session = newSession(url);
  await session.connect();
  await prepareSession(session).catch(async (error: unknown) => {
    await session.end();
    throw error;
  });
  return session;
}

/** A failure in a few words. Node's own error has no message when every address of a host refuses. */
export function causeOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return message || code || String(error);
}
