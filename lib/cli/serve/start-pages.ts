import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { anyone } from "../../procedure/roles";
import { listCirculars } from "../../services/circulars/list";
import type { Database } from "../../store/database";
import { localUrl } from "./address";
import { readStamp, stampHeader, writeStamp } from "./front/stamp";
import type { Front } from "./front/start";
import { handingOver } from "./hand-over";
import { isReading } from "./heavy-requests";
import { listen } from "./listener";
import { loadPages, type PageSettings } from "./pages";

const longestWarmUp = 5000;

/** Loads the code and parses the open circulars, so that the first submissions need not wait for that. */
async function warmUp({ innerUrl, key }: PageSettings, database: Database): Promise<void> {
  const circulars = await listCirculars({ database, actor: anyone });
  const open = circulars.filter(({ stage }) => stage === "open");
  const headers = { [stampHeader]: writeStamp(key) };
  for (const path of ["/", ...open.map(({ id }) => `/circulars/${id}`)])
    await (await fetch(innerUrl + path, { headers })).text();
}

/** Serves the pages where only the front can reach them. Gives the function that stops them. */
export async function startPages(
  front: Front,
  given: Omit<PageSettings, "port" | "innerUrl" | "key">,
  database: Database,
): Promise<() => Promise<void>> {
  const listener = await listen("127.0.0.1", 0, true);
  // The front alone closes these connections, so it never sends on one that is being closed.
  listener.server.keepAliveTimeout = 0;
  const [key, innerUrl] = [randomUUID(), localUrl("127.0.0.1", listener.port)];
  const settings = { ...given, port: front.port, innerUrl, key };
  const pages = await loadPages(settings, listener.server);
  const weighing = handingOver(pages.answer, database, settings);
  listener.answerWith((request, response) => {
    const stamp = readStamp(key, request.headers[stampHeader]);
    if (!stamp) response.writeHead(403).end();
    // Only Next itself reads with a time of arrival: it is the receipt, which waits for no worker.
    else if (stamp.arrivedAt && isReading(request)) pages.answer(request, response);
    else weighing(request, response);
  });
  if (!given.dev)
    await Promise.race([warmUp(settings, database).catch(() => undefined), sleep(longestWarmUp)]);
  front.open({ port: listener.port, key, databaseUrl: given.databaseUrl });
  return async () => {
    await listener.close();
    await pages.close();
  };
}
