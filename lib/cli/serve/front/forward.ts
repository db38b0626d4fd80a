import {
  Agent,
  type ClientRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  request as send,
  type ServerResponse,
} from "node:http";
import { connect } from "node:net";
import { type Duplex, pipeline } from "node:stream";
import { createGzip } from "node:zlib";
import { acceptsGzip, isCompressible } from "./compress";
import type { HeldBody } from "./hold";
import { stampHeader } from "./stamp";

const host = "127.0.0.1";
const agent = new Agent({ keepAlive: true, noDelay: true });

/** Without those that speak of one connection, and not of the message. */
export function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  const own = ["connection", "expect", "keep-alive", "transfer-encoding", "upgrade"];
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !own.includes(name)));
}

/** Hands a request to the pages, which listen on loopback. */
export function forward(
  request: IncomingMessage,
  port: number,
  stamp: string,
  held?: HeldBody,
): ClientRequest {
  const { method, url: path, socket } = request;
  const headers = {
    "x-forwarded-for": socket.remoteAddress ?? "",
    ...endToEnd(request.headers),
    ...(request.headers["transfer-encoding"] && { "transfer-encoding": "chunked" }),
    [stampHeader]: stamp,
  };
  const sent = send({ agent, host, port, method, path, headers });
  for (const chunk of held?.chunks ?? []) sent.write(chunk);
  if (held?.arrived !== undefined) return sent.end();
  // If the pages refuse before the end, the rest is read and dropped, so that the caller hears why.
  sent.once("close", () => request.resume());
  return request.pipe(sent);
}

/** Compresses here, in one pass. Next would flush after each of a page's many parts, on the main thread. */
export function relay(answer: IncomingMessage, response: ServerResponse): void {
  const headers = endToEnd(answer.headers);
  const compressible = isCompressible(answer);
  if (compressible) headers.vary = [headers.vary, "Accept-Encoding"].filter(Boolean).join(", ");
  const packs = compressible && acceptsGzip(response.req);
  if (packs) delete headers["content-length"];
  response.writeHead(answer.statusCode ?? 500, {
    ...headers,
    ...(packs && { "content-encoding": "gzip" }),
  });
  // Scripts are fetched once and kept, so they are worth more effort than a page.
  const level = response.req.url?.startsWith("/_next/") ? 6 : 3;
  pipeline([answer, ...(packs ? [createGzip({ level })] : []), response], () => undefined);
}

/** For the socket by which Next, in development, tells a page that its source has changed. */
export function forwardUpgrade(request: IncomingMessage, socket: Duplex, port: number): void {
  const lines = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
  const pages = connect(port, host);
  pages.write(`GET ${request.url} HTTP/1.1\r\n${lines.join("")}\r\n`);
  pipeline(socket, pages, socket, () => undefined);
}
