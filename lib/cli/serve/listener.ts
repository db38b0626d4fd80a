import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "../../messages/refusal";
import { translate } from "../words";
import { namesLoopback } from "./address";

export interface Listener {
  readonly server: Server;
  readonly port: number;
  /** Requests wait until this is called. */
  answerWith(handler: RequestListener): void;
  /** Takes no more connections, and gives the requests under way some seconds to finish. */
  close(): Promise<void>;
}

const graceMilliseconds = 8_000;

export async function listen(host: string, port: number, isPublic: boolean): Promise<Listener> {
  let answerWith: (handler: RequestListener) => void = () => {};
  const handler = new Promise<RequestListener>((resolve) => (answerWith = resolve));
  let underWay = 0;
  const server = createServer(async (request, response) => {
    // Another site could point its own name at 127.0.0.1, and then read these pages as its own.
    if (!isPublic && !namesLoopback(request.headers.host)) {
      response.writeHead(421, { "Content-Type": "text/plain; charset=utf-8" });
      response.end(translate("cli.serve.needsPublicUrl"));
      return;
    }
    const answer = await handler;
    if (response.closed) return;
    underWay += 1;
    response.once("close", () => (underWay -= 1));
    answer(request, response);
  });
  // Longer than a reverse proxy's usual minute, so that it never reuses a connection as we close it.
  server.keepAliveTimeout = 65_000;
  // Node allows five minutes. The largest file takes an hour at 56 kbit/s.
  server.requestTimeout = 2 * 60 * 60 * 1000;
  await once(server.listen(port, host), "listening").catch(({ code }) => {
    const key = code === "EADDRINUSE" ? "cli.serve.portBusy" : "cli.serve.cannotListen";
    throw new Refusal("unavailable", key, { host, port: String(port), cause: code });
  });
  const close = async (): Promise<void> => {
    server.close();
    const deadline = Date.now() + graceMilliseconds;
    while (underWay > 0 && Date.now() < deadline) await sleep(20);
    server.closeAllConnections();
  };
  return { server, port: (server.address() as AddressInfo).port, answerWith, close };
}
