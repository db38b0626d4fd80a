import { type NextRequest, NextResponse } from "next/server";
import { isCrossSite } from "@/app/server/cross-site";
import { negotiateLocale } from "@/lib/messages/negotiate";
import { translatorFor } from "@/lib/messages/translate";
import { largestRequestBytes, limits } from "@/lib/procedure/limits";

function policyWith(nonce: string): string {
  const isDev = process.env.NODE_ENV === "development";
  return [
    "default-src 'none'",
    `script-src 'self' 'nonce-${nonce}' 'strict-dynamic'${isDev ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${isDev ? "'unsafe-inline'" : `'nonce-${nonce}'`}`,
    // Formulas and the indents of provisions are set by attribute.
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    "worker-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
}

function refusalOf(request: NextRequest): Response | undefined {
  if (request.method === "GET" || request.method === "HEAD") return undefined;
  const translate = translatorFor(negotiateLocale(request.headers.get("accept-language")));
  const headers = { "Content-Type": "text/plain; charset=utf-8" };
  if (isCrossSite(request)) {
    return new Response(translate("access.crossSite"), { status: 403, headers });
  }
  if (Number(request.headers.get("content-length")) <= largestRequestBytes) return undefined;
  const cause = translate("refusals.fileTooLarge", { limit: limits.uploadMegabytes });
  return new Response(cause, { status: 413, headers });
}

export function proxy(request: NextRequest): Response {
  const refusal = refusalOf(request);
  if (refusal) return refusal;
  const policy = policyWith(btoa(crypto.randomUUID()));
  // Next takes the nonce for its scripts from the request.
  const headers = new Headers(request.headers);
  headers.set("Content-Security-Policy", policy);
  // Next compares an action's origin with the host, which a reverse proxy may have rewritten.
  const site = URL.parse(process.env.ROP_PUBLIC_URL ?? "");
  if (site && headers.get("origin") === site.origin) headers.set("X-Forwarded-Host", site.host);
  const response = NextResponse.next({ request: { headers } });
  response.headers.set("Content-Security-Policy", policy);
  if (site?.protocol === "https:") {
    response.headers.set("Strict-Transport-Security", "max-age=31536000");
  }
  return response;
}

/**
 * A proxy buffers each body. The API reads no cookie, and a letter's route has its own guard. What asks
 * with `RSC` gets no document, so needs no policy, and no other site can send that header.
 */
export const config = {
  matcher: [
    {
      source: "/((?!_next/static/|api/v1/|circulars/[^/]+/submission/letter$).*)",
      missing: [{ type: "header", key: "rsc", value: "1" }],
    },
  ],
};
