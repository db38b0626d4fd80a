type Fields = Readonly<Record<string, string | number | undefined>>;

/** One line of JSON on standard error, for whatever collects a server's logs. */
export function log(level: "info" | "error", event: string, fields: Fields = {}): void {
  console.error(JSON.stringify({ time: new Date().toISOString(), level, event, ...fields }));
}

export function logError(event: string, error: unknown): void {
  log("error", event, { cause: error instanceof Error ? error.stack : String(error) });
}
