import type {
  IncomingMessage,
  OutgoingHttpHeaders,
  RequestListener,
  ServerResponse,
} from "node:http";

type Reader = readonly [IncomingMessage, ServerResponse];

/** All that a page for the public can depend on. Undefined for any request that must be answered alone. */
function keyOf({ method, url = "", headers }: IncomingMessage): string | undefined {
  const isPublicPage = /^\/(?:$|\?|(?:circulars|rules)(?:\/[^/?]+)?(?:$|\?))/.test(url);
  const cookies = headers.cookie?.split(";").map((cookie) => cookie.trim()) ?? [];
  const isPersonal =
    headers.authorization || cookies.some((cookie) => !cookie.startsWith("rop-locale="));
  if (method !== "GET" || !isPublicPage || isPersonal || headers.rsc) return undefined;
  return JSON.stringify([
    url,
    headers.host,
    headers["accept-language"],
    headers["accept-encoding"],
    cookies,
  ]);
}

interface Copy {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;
  readonly body: Buffer;
}

/** What is sent to one reader, once it is whole. Undefined if it failed, or they left first. */
function copyOf(response: ServerResponse): Promise<Copy | undefined> {
  const chunks: Buffer[] = [];
  for (const name of ["write", "end"] as const) {
    const send = response[name].bind(response) as (...given: unknown[]) => never;
    response[name] = (chunk?: unknown, ...rest: unknown[]): never => {
      if (typeof chunk === "string" || chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk));
      return send(chunk, ...rest);
    };
  }
  return new Promise((resolve) => {
    // A reader on a slow line must not hold up the others.
    const patience = setTimeout(() => resolve(undefined), 3000);
    response.once("close", () => {
      clearTimeout(patience);
      const headers = response.getHeaders();
      const isWhole =
        response.writableEnded && response.statusCode === 200 && !headers["set-cookie"];
      resolve(isWhole ? { status: 200, headers, body: Buffer.concat(chunks) } : undefined);
    });
  });
}

/** After making a page for a crowd, the server leaves itself this many times as long for other work. */
const restFactor = 2;

const longestRest = 150;

/**
 * Readers who ask for one public page while it is being made wait, and get copies of the next. It is
 * made after they all asked, so nothing is stale, and a crowd cannot keep submissions waiting.
 */
export function sharingPages(pages: RequestListener): RequestListener {
  const waiting = new Map<string, Reader[]>();

  async function serve(key: string, first: Reader): Promise<void> {
    for (let readers = [first]; readers.length > 0;) {
      const [[request, response], ...others] = readers;
      waiting.set(key, []);
      const start = performance.now();
      const copying = copyOf(response);
      pages(request, response);
      const copy = await copying;
      for (const [asked, answer] of others) {
        if (copy) answer.writeHead(copy.status, copy.headers).end(copy.body);
        else pages(asked, answer);
      }
      if (waiting.get(key)?.length) {
        await new Promise((resolve) =>
          setTimeout(resolve, Math.min(restFactor * (performance.now() - start), longestRest)),
        );
      }
      readers = (waiting.get(key) ?? []).filter(([, each]) => !each.closed);
    }
    waiting.delete(key);
  }

  return (request, response) => {
    const key = keyOf(request);
    if (key === undefined) pages(request, response);
    else if (!waiting.get(key)?.push([request, response])) void serve(key, [request, response]);
  };
}
