import { once } from "node:events";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { log, logError } from "../../../store/log";
import { outagesSoFar } from "../../../store/outages";
import { admission, rankOf } from "./admission";
import { answerAway, answerHealth, answerMalformed } from "./answer";
import { forward, relay } from "./forward";
import { type Health, healthCheck } from "./health";
import { holdBody } from "./hold";
import { writeStamp } from "./stamp";
import { watchDatabase } from "./watch";

/** What stands behind the front, once it is ready. */
export interface Backend {
  /** Where the pages listen, on loopback. */
  readonly port: number;
  readonly key: string;
  readonly databaseUrl: string;
}

interface FrontOptions {
  /** Logs no requests. */
  readonly quiet: boolean;
  readonly isStuck: () => boolean;
}

function logRequest({ method }: IncomingMessage, path: string, response: ServerResponse): void {
  const start = performance.now();
  response.once("close", () => {
    const status = response.writableEnded ? response.statusCode : undefined;
    const milliseconds = Math.round(performance.now() - start);
    log((status ?? 0) >= 500 ? "error" : "info", "request", { method, path, status, milliseconds });
  });
}

/** Next answers a path that it cannot decode as a fault of its own, before any route sees it. */
function isMalformed(path: string): boolean {
  try {
    decodeURIComponent(path);
    return false;
  } catch {
    return true;
  }
}

/** Stands before the pages: times each submission, lets it go first, and answers when they cannot. */
export function frontFor(backend: Promise<Backend>, options: FrontOptions): RequestListener {
  const turnOf = admission();
  /** Readers who wait for a page that a database at a standstill will not give. */
  const readers = new Set<() => void>();
  let checkHealth = async (): Promise<Health> => ({ status: "starting" });
  const ready = backend.then((given) => {
    checkHealth = healthCheck(given.databaseUrl);
    const giveUp = (): void => readers.forEach((turnAway) => turnAway());
    return { ...given, database: watchDatabase(given.databaseUrl, giveUp) };
  });

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // A query can hold the secret of a one-time link.
    const path = request.url?.split("?")[0] ?? "";
    const isAsset = path.startsWith("/_next/");
    const reads = request.method === "GET" || request.method === "HEAD";
    if (!options.quiet && !isAsset) logRequest(request, path, response);
    if (isMalformed(path)) return answerMalformed(request, response);
    if (reads && path === "/api/health") {
      const health: Health = options.isStuck()
        ? { status: "pages unavailable" }
        : await checkHealth();
      return answerHealth(health, response);
    }

    const rank = rankOf(request, path);
    const held = rank === "submission" ? await holdBody(request) : undefined;
    if (rank === "submission" && !held) return;
    const { port, key, database } = await ready;
    // A submission goes on even so: the database may only be slow, and the pages note a failure.
    if (database.isAway() && !held && !isAsset) return answerAway(request, response);
    const arrivedAt = held?.arrived === undefined ? undefined : database.timeAt(held.arrived);
    const endTurn = isAsset ? undefined : await turnOf(rank);
    // Nor is one that has arrived given up because its sender has gone.
    if (response.closed && !arrivedAt) return endTurn?.();

    const outages = outagesSoFar();
    const sent = forward(request, port, writeStamp(key, arrivedAt), held);
    const stop = (): void => void sent.destroy();
    if (!arrivedAt) response.once("close", stop);
    if (reads && !isAsset) readers.add(stop);
    const [answer]: IncomingMessage[] = await once(
      sent.on("error", () => undefined),
      "response",
    ).catch(() => []);
    readers.delete(stop);
    // A submission's answer goes on to draw its receipt.
    if (answer && held) answer.once("close", () => endTurn?.());
    else endTurn?.();
    if (answer && !(answer.statusCode === 500 && outagesSoFar() !== outages))
      return relay(answer, response);
    answer?.resume();
    if (!response.closed) answerAway(request, response);
  }

  return (request, response) =>
    serve(request, response).catch((error: unknown) => {
      logError("request failed", error);
      response.destroy();
    });
}
