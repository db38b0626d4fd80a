import { z } from "zod";
import { listAdministrations } from "@/lib/services/administrations/list";
import { pageQuery } from "@/lib/services/page";
import { listSubmissions, submissionsQuery } from "@/lib/services/submissions/list";
import { readSubmission } from "@/lib/services/submissions/read";
import { submissionInput, submit } from "@/lib/services/submissions/submit";
import type { Endpoint } from "../endpoint";
import { pageAnswer, paged, withNext } from "../paging";
import { administration, comment, instant, language } from "../shapes";

const receipt = z.object({
  receipt: z.string(),
  receivedAt: instant,
  late: z.boolean(),
  hash: z.string(),
});

const submission = receipt.extend({
  administration,
  language,
  standing: z.enum(["current", "superseded", "late"]),
  comments: z.array(comment),
});

export const submissionEndpoints: readonly Endpoint[] = [
  {
    method: "GET",
    path: "/administrations",
    summary: "The member administrations",
    query: pageQuery,
    answer: pageAnswer(administration),
    handle: async (call) => paged(await listAdministrations(call.context, call.locale), call),
  },
  {
    method: "POST",
    path: "/circulars/{id}/submissions",
    summary: "Submits an administration's comments",
    needs: "submit",
    headers: ["Idempotency-Key"],
    body: submissionInput,
    status: 201,
    answer: receipt,
    handle: ({ context, params, body, request }) =>
      submit(context, params.id, body, request.headers.get("idempotency-key") ?? undefined),
  },
  {
    method: "GET",
    path: "/circulars/{id}/submissions",
    summary: "Every submission, in order of arrival",
    query: submissionsQuery,
    answer: pageAnswer(submission),
    handle: async (call) =>
      withNext(await listSubmissions(call.context, call.params.id, call.query), call),
  },
  {
    method: "GET",
    path: "/circulars/{id}/submissions/{receipt}",
    summary: "One submission",
    answer: submission,
    handle: ({ context, params, locale }) =>
      readSubmission(context, params.id, params.receipt, locale),
  },
];
