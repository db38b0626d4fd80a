import { Client, type ClientBase } from "pg";

/** By a statement, since `?options=` in the URL replaces start-up options and a pooler refuses or drops them. */
export async function prepareSession(session: ClientBase): Promise<void> {
  await session.query("SET TimeZone = 'UTC'; SET DateStyle = 'ISO, MDY'");
}

/** One connection of its own, for what a pool cannot hold: session locks and SQL scripts. */
export async function openSession(url: string): Promise<Client> {
  const session = new Client({
    connectionString: url,
    application_name: "rop",
    connectionTimeoutMillis: 15_000,
  });
  // Losing the server fails the query under way. Unheard, the event would also end the process.
  session.on("error", () => {});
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
