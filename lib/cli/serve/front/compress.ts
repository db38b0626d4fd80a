import type { IncomingMessage } from "node:http";

const textual = /^(?:text\/|application\/(?:[\w.-]+\+)?(?:json|javascript|xml)\b|image\/svg)/;
const smallestBytes = 1024;

/** Whether an answer would gain by compression, and may be compressed. */
export function isCompressible({ statusCode, headers }: IncomingMessage): boolean {
  const { "content-type": type = "", "content-length": length = smallestBytes } = headers;
  const isFixed =
    headers["content-encoding"] ||
    headers["content-range"] ||
    headers["cache-control"]?.includes("no-transform");
  const hasBody = statusCode !== 204 && statusCode !== 304;
  return hasBody && !isFixed && textual.test(type) && Number(length) >= smallestBytes;
}

export function acceptsGzip({ method, headers }: IncomingMessage): boolean {
  const accepted = /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i;
  return method !== "HEAD" && accepted.test(String(headers["accept-encoding"]));
}
