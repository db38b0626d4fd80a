import { STATUS_CODES } from "node:http";
import type { Refusal, RefusalKind } from "@/lib/messages/refusal";
import type { Translate } from "@/lib/messages/translator";

const statuses: Record<RefusalKind, number> = {
  invalid: 422,
  "too-large": 413,
  "signed-out": 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  unavailable: 503,
};

interface Details {
  readonly detail: string;
  readonly code: string;
  readonly field?: string;
}

/** An error as RFC 9457 has it. `code` is the same in every language. */
export function problem(
  status: number,
  details: Details,
  headers: Record<string, string> = {},
): Response {
  return new Response(
    JSON.stringify({ type: "about:blank", title: STATUS_CODES[status], status, ...details }),
    {
      status,
      headers: {
        "Content-Type": "application/problem+json",
        ...(status === 401 && { "WWW-Authenticate": "Bearer" }),
        ...headers,
      },
    },
  );
}

export function refused({ kind, key, values, field }: Refusal, translate: Translate): Response {
  const cause = translate(key, values);
  const detail = field && key.startsWith("refusals.input.") ? `${field}: ${cause}` : cause;
  // A number past its limit is wrong, but it does not make the request large.
  const status = statuses[values?.origin === "number" ? "invalid" : kind];
  return problem(key === "refusals.notJson" ? 400 : status, { detail, code: key, field });
}
