import { STATUS_CODES } from "node:http";
import { z } from "zod";
import { describeFault, type Refusal, type RefusalKind } from "@/lib/messages/refusal";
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

const fault = z.object({ detail: z.string(), code: z.string(), field: z.string().optional() });

export const problemAnswer = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  ...fault.shape,
  errors: z.array(fault).optional().describe("Every fault of a refused request, this one first"),
});

/** An error as RFC 9457 has it. `code` is the same in every language. */
export function problem(
  status: number,
  details: Omit<z.input<typeof problemAnswer>, "type" | "title" | "status">,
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

export function refused(refusal: Refusal, translate: Translate): Response {
  const { kind, key, values } = refusal;
  const errors = refusal.all.map((each) => ({
    detail: describeFault(each, translate),
    code: each.key,
    field: each.field,
  }));
  // A number past its limit is wrong, but it does not make the request large.
  const status = statuses[values?.origin === "number" ? "invalid" : kind];
  return problem(key === "refusals.notJson" ? 400 : status, { ...errors[0], errors });
}
