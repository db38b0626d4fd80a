import { once } from "node:events";
import {
  createServer,
  type IncomingHttpHeaders,
  type IncomingMessage,
  request,
  type Server,
} from "node:http";
import { duplexPair } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { Listener } from "./listener";
import { type PageSettings, startPages } from "./pages";

/** The port is the server's, to which the pages send their own requests. */
export interface WorkerSettings extends PageSettings {
  readonly port: number;
}

export interface WholeRequest extends Pick<IncomingMessage, "method" | "url" | "headers"> {
  readonly body: Uint8Array;
}

export interface WholeResponse {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: Uint8Array;
}

/** These are about one connection, and do not pass to the next. */
function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  const own = ["connection", "expect", "keep-alive", "transfer-encoding", "upgrade"];
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !own.includes(name)));
}

/** It listens on no port, so a request can reach it only through the server's own front. */
async function startServer(settings: WorkerSettings): Promise<Server> {
  const server = createServer();
  const listener: Listener = {
    server,
    port: settings.port,
    answerWith: (pages) => server.on("request", pages),
    close: async () => {},
  };
  await startPages(listener, settings, (pages) => pages);
  return server;
}

let started: Promise<Server> | undefined;

/** Within a worker: answers as the server's own pages would. */
export async function answerRequest(
  settings: WorkerSettings,
  { method, url: path, headers, body }: WholeRequest,
): Promise<WholeResponse> {
  const server = await (started ??= startServer(settings));
  const [near, far] = duplexPair();
  server.emit("connection", far);
  try {
    const asking = request({
      method,
      path,
      headers: { ...endToEnd(headers), "content-length": body.length },
      createConnection: () => near,
    });
    const [answer] = (await once(asking.end(body), "response")) as [IncomingMessage];
    return {
      status: answer.statusCode ?? 500,
      headers: endToEnd(answer.headers),
      body: await buffer(answer),
    };
  } finally {
    near.destroy();
    far.destroy();
  }
}
