import { Client } from "pg";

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
  return session;
}

/** A failure in a few words. Node's own error has no message when every address of a host refuses. */
export function causeOf(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return message || code || String(error);
}
