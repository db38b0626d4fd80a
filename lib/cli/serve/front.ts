import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { escapeHtml } from "../../formats/html/escape";
import { negotiateLocale } from "../../messages/negotiate";
import { translatorFor } from "../../messages/translate";
import { now } from "../../store/clock";
import type { Database } from "../../store/database";
import { log } from "../../store/log";
import { causeOf } from "../../store/session";
import { directionOf } from "../../text/language";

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
  response.end(`<!doctype html>
<html lang="${locale}" dir="${directionOf(locale)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<body style="margin: 0; background: #f5f6f8; color: #1b2330; font: 1.05rem/1.5 system-ui, sans-serif">
<main style="max-inline-size: 32rem; margin: 15vh auto; padding: 1rem">
<p style="color: #566173">${escapeHtml(translate("frame.product"))}</p>
<h1 style="font: 600 1.8rem Georgia, serif">${escapeHtml(title)}</h1>
<p>${escapeHtml(detail)}</p>
<p><a href="" style="color: #17508f">${escapeHtml(translate("frame.tryAgain"))}</a></p>
</main>
</body>
</html>
`);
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
