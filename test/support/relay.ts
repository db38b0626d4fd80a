import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** Stands between a server and its database, which it can then seem to freeze or to take away. */
export async function relayTo(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const sockets = new Set<Socket>();
  let state: "open" | "frozen" | "away" = "open";
  const server = createServer((near) => {
    if (state === "away") return void near.destroy();
    const far = connect(Number(target.port), target.hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on("data", (bytes) => to.write(bytes)).on("error", () => undefined);
      from.on("close", () => (sockets.delete(from), to.end()));
      if (state === "frozen") from.pause();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = new URL(databaseUrl);
  url.port = String((server.address() as AddressInfo).port);
  function set(next: typeof state) {
    state = next;
    for (const socket of sockets)
      socket[({ open: "resume", frozen: "pause", away: "destroy" } as const)[next]]();
  }
  return { url: url.href, set, close: () => (set("away"), void server.close()) };
}
