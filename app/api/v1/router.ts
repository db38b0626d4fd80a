import { z } from "zod";
import { database } from "@/app/server/database";
import type { Wording } from "@/app/server/locale";
import { negotiateLocale } from "@/lib/messages/negotiate";
import { Refusal } from "@/lib/messages/refusal";
import { translatorFor } from "@/lib/messages/translate";
import { type Actor, anyone, demand } from "@/lib/procedure/roles";
import { actorForApiToken } from "@/lib/services/accounts/authenticate";
import { checkInput } from "@/lib/services/input";
import { logError } from "@/lib/store/log";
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
async function actorOf(request: Request): Promise<Actor> {
  const header = request.headers.get("authorization");
  return header ? actorForApiToken(database(), header.replace(/^bearer\s+/i, "").trim()) : anyone;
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
  const actor = await actorOf(request);
  if (endpoint.needs) demand(actor, endpoint.needs);
  const body = await bodyOf(endpoint, request);
  const query = Object.fromEntries(
    [...new URL(request.url).searchParams].filter(([, value]) => value),
  );
  const context = { database: database(), actor, signal: request.signal };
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
  // Through JSON first, so that instants are text as the schema describes them.
  return Response.json(answer.parse(JSON.parse(JSON.stringify(result))), { status });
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
    return problem(500, { detail: translate("refusals.fault"), code: "refusals.fault" });
  }
}
