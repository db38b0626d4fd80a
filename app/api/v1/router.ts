import { z } from "zod";
import { arrivalOf, noteFailedArrival } from "@/app/server/arrival";
import { database } from "@/app/server/database";
import type { Wording } from "@/app/server/locale";
import { negotiateLocale } from "@/lib/messages/negotiate";
import { Refusal } from "@/lib/messages/refusal";
import { translatorFor } from "@/lib/messages/translate";
import { type Actor, anyone, demand } from "@/lib/procedure/roles";
import { actorForApiToken } from "@/lib/services/accounts/authenticate";
import { checkInput } from "@/lib/services/input";
import { sha256 } from "@/lib/store/hash";
import { logError } from "@/lib/store/log";
import { answerText } from "./answer";
import { bytesOf, chunksOf, jsonOf } from "./body";
import type { Endpoint } from "./endpoint";
import { endpoints } from "./endpoints";
import { problem, refused } from "./problem";

function paramsOf(
  { path }: Endpoint,
  segments: readonly string[],
): Record<string, string> | undefined {
  const pattern = path.split("/").slice(1);
  const isName = (part: string): boolean => part.startsWith("{");
  if (pattern.length !== segments.length) return undefined;
  if (pattern.some((part, index) => !isName(part) && part !== segments[index])) return undefined;
  return Object.fromEntries(
    pattern.flatMap((part, index) => (isName(part) ? [[part.slice(1, -1), segments[index]]] : [])),
  );
}

/** Cookies are never read here, so another site cannot act in a user's name. */
function tokenOf({ headers }: Request): string | undefined {
  return (headers.get("authorization") || undefined)?.replace(/^bearer\s+/i, "").trim();
}

async function bodyOf({ body }: Endpoint, request: Request): Promise<unknown> {
  if (body === "stream") return chunksOf(request);
  return body && (body === "file" ? bytesOf : jsonOf)(request);
}

async function call(
  endpoint: Endpoint,
  params: Record<string, string>,
  request: Request,
  wording: Wording,
): Promise<Response> {
  const [arrival, token] = [arrivalOf(request.headers), tokenOf(request)];
  const actor = token === undefined ? anyone : await actorForApiToken(arrival.database, token);
  if (endpoint.needs) demand(actor, endpoint.needs);
  const body = await bodyOf(endpoint, request);
  const query = Object.fromEntries(
    [...new URL(request.url).searchParams].filter(([, value]) => value),
  );
  const context = { ...arrival, actor, signal: request.signal };
  const result = await endpoint.handle({
    ...wording,
    context,
    params,
    request,
    sent: endpoint.body ? body : query,
    get query() {
      return endpoint.query && checkInput(endpoint.query, query);
    },
    get body() {
      return endpoint.body instanceof z.ZodType ? checkInput(endpoint.body, body) : body;
    },
  });
  const { answer, status } = endpoint;
  if (result instanceof Response) return result;
  if (!(answer instanceof z.ZodType)) return new Response(null, { status: 204 });
  const headers = { "Content-Type": "application/json" };
  return new Response(await answerText(answer, result), { status, headers });
}

function noteFailedCall(request: Request, circular: string): void {
  const [{ arrivedAt }, token] = [arrivalOf(request.headers), tokenOf(request)];
  if (!arrivedAt || !token) return;
  const findActor = (): Promise<Actor> => actorForApiToken(database(), token);
  noteFailedArrival({ circular, arrivedAt, credential: sha256(token).slice(0, 12), findActor });
}

export async function route(request: Request, segments: readonly string[]): Promise<Response> {
  const locale = negotiateLocale(request.headers.get("accept-language"));
  const translate = translatorFor(locale);
  const matches = endpoints.flatMap((endpoint) => {
    const params = paramsOf(endpoint, segments);
    return params ? [{ endpoint, params }] : [];
  });
  const method = request.method === "HEAD" ? "GET" : request.method;
  const match = matches.find(({ endpoint }) => endpoint.method === method);
  if (!match) {
    const details = { detail: translate("refusals.noRoute"), code: "refusals.noRoute" };
    const allowed = matches.map(({ endpoint }) => endpoint.method).join(", ");
    return allowed ? problem(405, details, { Allow: allowed }) : problem(404, details);
  }
  try {
    if (segments.some((segment) => segment.includes("\0")))
      throw new Refusal("not-found", "refusals.noRoute");
    return await call(match.endpoint, match.params, request, { locale, translate });
  } catch (error) {
    if (error instanceof Refusal) return refused(error, translate);
    logError("API fault", error);
    if (match.endpoint.submits) noteFailedCall(request, match.params.id);
    return problem(500, { detail: translate("refusals.fault"), code: "refusals.fault" });
  }
}
