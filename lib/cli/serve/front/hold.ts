import type { IncomingMessage } from "node:http";
import { largestRequestBytes } from "../../../procedure/limits";

export interface HeldBody {
  readonly chunks: readonly Buffer[];
  /** When its last byte came, by `performance.now()`. Absent if the rest is still to be read. */
  readonly arrived?: number;
}

/** Any request may hold this much, so that large ones cannot keep an ordinary submission out. */
const ownBytes = 2 ** 20;
const sharedBytes = 256 * 2 ** 20;
const longestSilence = 120_000;

let heldBytes = 0;

/**
 * Reads a body to its end, however busy the pages are. One that is too large to hold is left to
 * them: they refuse it, or time it themselves. Undefined if the caller went before the last byte.
 */
export function holdBody(request: IncomingMessage): Promise<HeldBody | undefined> {
  const chunks: Buffer[] = [];
  if (Number(request.headers["content-length"]) > largestRequestBytes)
    return Promise.resolve({ chunks });
  let size = 0;
  const silence = setTimeout(() => request.destroy(), longestSilence);
  return new Promise<HeldBody | undefined>((resolve) => {
    const take = (chunk: Buffer): void => {
      chunks.push(chunk);
      size += chunk.length;
      heldBytes += chunk.length;
      silence.refresh();
      if (size <= ownBytes || (size <= largestRequestBytes && heldBytes <= sharedBytes)) return;
      request.off("data", take).pause();
      resolve({ chunks });
    };
    request.on("data", take);
    request.once("end", () => resolve({ chunks, arrived: performance.now() }));
    request.once("close", () => resolve(undefined));
  }).finally(() => {
    clearTimeout(silence);
    heldBytes -= size;
  });
}
