import { type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import { barePage } from "../../../formats/html/bare-page";
import type { MessageKey } from "../../../messages/catalogue";
import { negotiateLocale } from "../../../messages/negotiate";
import { translatorFor } from "../../../messages/translate";
import type { Note } from "../../../messages/translator";
import type { Health } from "./health";

const always = { "Cache-Control": "no-store", "X-Content-Type-Options": "nosniff" };
const retrySeconds = 5;

interface Problem extends Note {
  readonly status: number;
  readonly title: MessageKey;
  /** For programs, where it is not the message's key. */
  readonly code?: string;
  readonly retrySeconds?: number;
}

/** Answers in place of the pages: with a problem document under /api, and elsewhere with a bare page. */
export function answerProblem(
  request: IncomingMessage,
  response: ServerResponse,
  problem: Problem,
): void {
  const { status, key, values, code = key } = problem;
  const locale = negotiateLocale(request.headers["accept-language"] ?? null);
  const translate = translatorFor(locale);
  const detail = translate(key, values);
  const headers = {
    ...always,
    ...(status === 503 && { "Retry-After": problem.retrySeconds ?? retrySeconds }),
  };
  if (request.url?.startsWith("/api/")) {
    response.writeHead(status, { ...headers, "Content-Type": "application/problem+json" });
    const title = STATUS_CODES[status];
    response.end(JSON.stringify({ type: "about:blank", title, status, detail, code }));
    return;
  }
  response.writeHead(status, { ...headers, "Content-Type": "text/html; charset=utf-8" });
  const link =
    status === 400
      ? { href: "/", label: translate("frame.home") }
      : { href: "", label: translate("frame.tryAgain") };
  response.end(barePage({ title: translate(problem.title), detail, link }, locale, translate));
}

export function answerAway(request: IncomingMessage, response: ServerResponse): void {
  answerProblem(request, response, {
    status: 503,
    title: "record.away",
    key: "record.awayText",
    code: "record.away",
  });
}

export function answerMalformed(request: IncomingMessage, response: ServerResponse): void {
  answerProblem(request, response, {
    status: 400,
    title: "frame.badRequest",
    key: "refusals.malformedAddress",
  });
}

export function answerHealth(health: Health, response: ServerResponse): void {
  const [status, headers] =
    health.status === "ok" ? [200, always] : [503, { ...always, "Retry-After": retrySeconds }];
  response.writeHead(status, { ...headers, "Content-Type": "application/json" });
  response.end(JSON.stringify(health));
}
