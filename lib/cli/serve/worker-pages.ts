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
import { endToEnd } from "./front/forward";
import { loadPages, type PageSettings } from "./pages";

export interface WholeRequest extends Pick<IncomingMessage, "method" | "url" | "headers"> {
  readonly body: Uint8Array;
}

export interface WholeResponse {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: Uint8Array;
}

/** It listens on no port, so a request can reach it only through the server's own front. */
async function startServer(settings: PageSettings): Promise<Server> {
  const server = createServer();
  return server.on("request", (await loadPages(settings, server)).answer);
}

let started: Promise<Server> | undefined;

/** Within a worker: answers as the server's own pages would. */
export async function answerRequest(
  settings: PageSettings,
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
