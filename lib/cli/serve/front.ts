import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { barePage } from "../../formats/html/bare-page";
import { negotiateLocale } from "../../messages/negotiate";
import { translatorFor } from "../../messages/translate";
import { now } from "../../store/clock";
import type { Database } from "../../store/database";
import { log } from "../../store/log";
import { causeOf } from "../../store/session";

const retrySeconds = 5;
const checkMilliseconds = 500;

function answerAway(request: IncomingMessage, response: ServerResponse): void {
  const locale = negotiateLocale(request.headers["accept-language"] ?? null);
  const translate = translatorFor(locale);
  const [title, detail] = [translate("record.away"), translate("record.awayText")];
  const headers = { "Retry-After": retrySeconds, "Cache-Control": "no-store" };
  if (request.url?.startsWith("/api/")) {
    response.writeHead(503, { ...headers, "Content-Type": "application/problem+json" });
    response.end(
      JSON.stringify({
        type: "about:blank",
        title: "Service Unavailable",
        status: 503,
        detail,
        code: "record.away",
      }),
    );
    return;
  }
  response.writeHead(503, { ...headers, "Content-Type": "text/html; charset=utf-8" });
  const link = { href: "", label: translate("frame.tryAgain") };
  response.end(barePage({ title, detail, link }, locale, translate));
}

/** Stands before the pages: logs each request, and answers for them while the database is away. */
export function frontFor(
  database: Database,
  { quiet, isStopped }: { quiet: boolean; isStopped: () => boolean },
): (pages: RequestListener) => RequestListener {
  let isAway = false;
  void (async () => {
    for (;;) {
      const cause = await now(database).then(() => undefined, causeOf);
      if (isStopped()) return;
      if (isAway !== Boolean(cause))
        log(cause ? "error" : "info", cause ? "database away" : "database back", { cause });
      isAway = Boolean(cause);
      await sleep(checkMilliseconds, undefined, { ref: false });
    }
  })();
  return (pages) => (request, response) => {
    const start = performance.now();
    // A query can hold the secret of a one-time link.
    const path = request.url?.split("?")[0] ?? "";
    const isAsset = path.startsWith("/_next/");
    if (!quiet && !isAsset) {
      response.once("close", () => {
        const status = response.writableEnded ? response.statusCode : undefined;
        const milliseconds = Math.round(performance.now() - start);
        log((status ?? 0) >= 500 ? "error" : "info", "request", {
          method: request.method,
          path,
          status,
          milliseconds,
        });
      });
    }
    if (isAway && !isAsset) answerAway(request, response);
    else pages(request, response);
  };
}
