import { randomUUID } from "node:crypto";
import { setFlagsFromString } from "node:v8";
import type { Database } from "../../store/database";
import { localUrl } from "./address";
import { readStamp, stampHeader } from "./front/stamp";
import type { Front } from "./front/start";
import { handingOver } from "./hand-over";
import { listen } from "./listener";
import { makeWayForSubmissions } from "./make-way";
import { loadPages, type PageSettings } from "./pages";
import { warmUp } from "./warm-up";

/** Serves the pages where only the front can reach them. Gives the function that stops them. */
export async function startPages(
  front: Front,
  given: Omit<PageSettings, "port" | "innerUrl" | "key">,
  database: Database,
): Promise<() => Promise<void>> {
  // By default this V8 optimises so much so soon that, in a rush, it keeps a third of a core busy.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1000000");
  const listener = await listen("127.0.0.1", 0, true);
  // The front alone closes these connections, so it never sends on one that is being closed.
  listener.server.keepAliveTimeout = 0;
  const [key, innerUrl] = [randomUUID(), localUrl("127.0.0.1", listener.port)];
  const settings = { ...given, port: front.port, innerUrl, key };
  const pages = await loadPages(settings, listener.server);
  const weighing = handingOver(pages.answer, database, settings);
  listener.answerWith((request, response) => {
    const stamp = readStamp(key, request.headers[stampHeader]);
    if (!stamp) return void response.writeHead(403).end();
    if (!stamp.arrivedAt) return weighing(request, response);
    // Work on a submission, its receipt included, waits for no worker and no common connection.
    makeWayForSubmissions();
    pages.answer(request, response);
  });
  if (!given.dev) await warmUp(settings, database).catch(() => undefined);
  front.open({ port: listener.port, key, databaseUrl: given.databaseUrl });
  return async () => {
    await listener.close();
    await pages.close();
  };
}
