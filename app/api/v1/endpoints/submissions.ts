import { z } from "zod";
import { channels, standings } from "@/lib/procedure/standing";
import { readRule } from "@/lib/services/rules/read";
import { listAdministrations } from "@/lib/services/administrations/list";
import { pageQuery } from "@/lib/services/page";
import {
  cosign,
  returnInput,
  returnSubmission,
  withdrawSubmission,
} from "@/lib/services/submissions/acts";
import { listFailedArrivals } from "@/lib/services/submissions/failed-arrivals";
import { listSubmissions, submissionsQuery } from "@/lib/services/submissions/list";
import { readSubmission } from "@/lib/services/submissions/read";
import { returnRuleComment } from "@/lib/services/submissions/return-rule-comment";
import {
  commentOnRule,
  commentsOnRule,
  listDisagreements,
  ruleCommentInput,
  ruleCommentKinds,
} from "@/lib/services/submissions/rule-comments";
import { ruleTimely, rulingInput } from "@/lib/services/submissions/rule-timely";
import { submitInput, submit } from "@/lib/services/submissions/submit";
import { defineEndpoint, type Endpoint } from "../endpoint";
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
  standing: z.enum(standings),
  rulings: z.array(z.object({ timely: z.boolean(), reason: z.string(), at: instant })),
  ruledTimely: comment.shape.ruledTimely,
  cosigners: z.array(administration),
  channel: z.enum(channels).optional(),
  attachment: z.string().optional(),
  comments: z.array(comment),
});

const failedArrival = z.object({
  administration,
  arrivedAt: instant,
  late: z.boolean(),
  sentBy: z.string(),
  followedBy: z.object({ receipt: z.string(), receivedAt: instant }).optional(),
});

const ruleComment = z.object({
  rule: z.string(),
  number: z.int(),
  version: z.int(),
  administration,
  kind: z.enum(ruleCommentKinds),
  language,
  text: z.string(),
  returned: z.boolean(),
  receivedAt: instant,
});

export const submissionEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/administrations",
    summary: "The member administrations",
    query: pageQuery,
    answer: pageAnswer(administration),
    handle: async (call) => paged(await listAdministrations(call.context, call.locale), call),
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/submissions",
    summary: "Submits an administration's comments",
    needs: "submit",
    submits: true,
    headers: ["Idempotency-Key"],
    body: submitInput,
    status: 201,
    answer: receipt,
    handle: ({ context, params, sent, request }) =>
      submit(context, params.id, sent, request.headers.get("idempotency-key") ?? undefined),
  }),
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}/submissions",
    summary: "Every submission, in order of arrival",
    query: submissionsQuery,
    answer: pageAnswer(submission),
    handle: async (call) =>
      withNext(await listSubmissions(call.context, call.params.id, call.sent), call),
  }),
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}/failed-arrivals",
    summary: "The submissions that reached the server, and that it failed to take",
    needs: "register",
    query: pageQuery,
    answer: pageAnswer(failedArrival),
    handle: async (call) =>
      paged(await listFailedArrivals(call.context, call.params.id, call.locale), call),
  }),
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}/submissions/{receipt}",
    summary: "One submission",
    answer: submission,
    handle: ({ context, params, locale }) =>
      readSubmission(context, params.id, params.receipt, locale),
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/submissions/{receipt}/withdrawal",
    summary: "Withdraws the administration's submission, until the deadline",
    needs: "submit",
    handle: ({ context, params }) => withdrawSubmission(context, params.id, params.receipt),
  }),
  defineEndpoint({
    method: "PUT",
    path: "/circulars/{id}/submissions/{receipt}/cosignature",
    summary: "Co-signs another administration's submission, until the deadline",
    needs: "submit",
    handle: ({ context, params }) => cosign(context, params.id, params.receipt, true),
  }),
  defineEndpoint({
    method: "DELETE",
    path: "/circulars/{id}/submissions/{receipt}/cosignature",
    summary: "Takes back a co-signature, until the deadline",
    needs: "submit",
    handle: ({ context, params }) => cosign(context, params.id, params.receipt, false),
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/submissions/{receipt}/return",
    summary: "Returns a submission that holds restricted material, which hides its content",
    needs: "register",
    body: returnInput,
    handle: ({ context, params, sent }) =>
      returnSubmission(context, params.id, params.receipt, sent),
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/submissions/{receipt}/ruling",
    summary: "Rules a late submission timely, or with `timely: false` revokes the ruling",
    needs: "register",
    body: rulingInput.extend({ timely: z.boolean().default(true) }),
    handle: ({ context, params, body }) =>
      ruleTimely(context, params.id, params.receipt, body.timely, body),
  }),
  defineEndpoint({
    method: "GET",
    path: "/rules/{id}/comments",
    summary: "Administrations' comments on a Rule in force",
    query: pageQuery,
    answer: pageAnswer(ruleComment),
    handle: async (call) => {
      const { rule } = await readRule(call.context, call.params.id);
      return paged(await commentsOnRule(call.context, rule, call.locale), call);
    },
  }),
  defineEndpoint({
    method: "POST",
    path: "/rules/{id}/comments",
    summary: "Comments on a Rule in force, or records or ends a continuing disagreement with it",
    needs: "submit",
    headers: ["Idempotency-Key"],
    body: ruleCommentInput,
    status: 201,
    answer: ruleComment,
    handle: ({ context, params, sent, request }) =>
      commentOnRule(context, params.id, sent, request.headers.get("idempotency-key") ?? undefined),
  }),
  defineEndpoint({
    method: "POST",
    path: "/rules/{id}/comments/{number}/return",
    summary: "Returns a comment that holds restricted material, which hides its words",
    needs: "register",
    body: returnInput,
    handle: ({ context, params, sent }) =>
      returnRuleComment(context, params.id, params.number, sent),
  }),
  defineEndpoint({
    method: "GET",
    path: "/disagreements",
    summary: "The continuing disagreements, for the next WRC",
    query: pageQuery,
    answer: pageAnswer(ruleComment),
    handle: async (call) => paged(await listDisagreements(call.context, call.locale), call),
  }),
];
