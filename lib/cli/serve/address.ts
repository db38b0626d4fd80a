import { isIPv4, isIPv6 } from "node:net";
import { Refusal } from "../../messages/refusal";

/** Takes a host as `--host` or a URL gives it. */
function isLoopback(host: string): boolean {
  const name = host.toLowerCase();
  return ["localhost", "::1", "[::1]"].includes(name) || (isIPv4(name) && name.startsWith("127."));
}

/** Whether a request's Host header names this machine's loopback. */
export function namesLoopback(header = ""): boolean {
  return isLoopback(header.replace(/:\d+$/, ""));
}

export function localUrl(host: string, port: number): string {
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** Refuses to expose what must not be. Gives the public origin, if there is one. */
export function checkExposure(host: string, demo: boolean, publicUrl?: string): string | undefined {
  const url = publicUrl ? readPublicUrl(publicUrl) : undefined;
  if (demo && !(isLoopback(host) && (!url || isLoopback(url.hostname)))) {
    throw new Refusal("invalid", "cli.serve.demoBeyondLoopback");
  }
  if (!url && !isLoopback(host)) throw new Refusal("invalid", "cli.serve.needsPublicUrl");
  return url?.origin;
}

function readPublicUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url;
  throw new Refusal("invalid", "cli.serve.badPublicUrl");
}
