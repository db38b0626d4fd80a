import type { IncomingMessage, ServerResponse } from "node:http";
import { barePage } from "../../formats/html/bare-page";
import { negotiateLocale } from "../../messages/negotiate";
import { translatorFor } from "../../messages/translate";

/** Next answers a path that it cannot decode as a fault of its own, before any route sees it. */
export function isMalformed({ url = "" }: IncomingMessage): boolean {
  try {
    decodeURIComponent(url.split("?")[0]);
    return false;
  } catch {
    return true;
  }
}

export function answerMalformed({ url, headers }: IncomingMessage, response: ServerResponse): void {
  const locale = negotiateLocale(headers["accept-language"] ?? null);
  const translate = translatorFor(locale);
  const code = "refusals.malformedAddress";
  const detail = translate(code);
  if (url?.startsWith("/api/")) {
    response.writeHead(400, { "Content-Type": "application/problem+json" });
    response.end(
      JSON.stringify({ type: "about:blank", title: "Bad Request", status: 400, detail, code }),
    );
    return;
  }
  const link = { href: "/", label: translate("frame.home") };
  response.writeHead(400, { "Content-Type": "text/html; charset=utf-8" });
  response.end(barePage({ title: translate("frame.badRequest"), detail, link }, locale, translate));
}
