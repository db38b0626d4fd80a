import { z } from "zod";
import { reportOf } from "@/lib/drafting/problem";
import { circularLanguageQuery } from "@/lib/services/circulars/read";
import { readRevision } from "@/lib/services/corrigenda/former-revision";
import { corrigendumInput, issueCorrigendum } from "@/lib/services/corrigenda/issue";
import { listCorrigenda } from "@/lib/services/corrigenda/list";
import { readPending } from "@/lib/services/corrigenda/pending";
import { placeInAddendum, startCorrection } from "@/lib/services/corrigenda/start";
import { requiredText } from "@/lib/services/input";
import { pageQuery } from "@/lib/services/page";
import { defineEndpoint, type Endpoint } from "../endpoint";
import { pageAnswer, paged } from "../paging";
import { comment, instant, language } from "../shapes";
import { revision, withMarked } from "./circulars";
import { report } from "./drafts";

const issued = z.object({ kind: z.enum(["corrigendum", "addendum"]), number: z.int() });

const corrigendum = issued.extend({
  publishedAt: instant,
  language,
  explanation: z.string(),
  departureReason: z.string().optional(),
  extension: z.object({ from: instant, to: instant }).optional(),
  rules: z.array(
    z.object({
      rule: z.string(),
      action: z.enum(["corrected", "added", "withdrawn"]),
      revisionId: z.string().optional(),
      formerId: z.string().optional().describe("The revision that it replaced or withdrew"),
    }),
  ),
});

const correctionInput = z.object({ rule: requiredText(200) });

export const corrigendumEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}/corrigenda",
    summary: "A circular's corrigenda and addenda, oldest first",
    query: pageQuery,
    answer: pageAnswer(corrigendum),
    handle: async (call) => paged(await listCorrigenda(call.context, call.params.id), call),
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/corrigenda",
    summary: "Issues waiting drafts, withdraws Rules or extends the deadline",
    needs: "draft",
    body: corrigendumInput,
    status: 201,
    answer: issued,
    handle: ({ context, params, sent }) => issueCorrigendum(context, params.id, sent),
  }),
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}/corrections",
    summary: "The drafts that await a corrigendum or an addendum",
    needs: "draft",
    answer: z.object({
      fingerprint: z.string(),
      drafts: z.array(revision.extend({ id: z.string(), checks: report })),
    }),
    handle: async ({ context, params, translate }) => {
      const { fingerprint, waiting } = await readPending(context, params.id);
      const drafts = waiting.map(({ view, problems }) => ({
        ...withMarked(view),
        id: view.id,
        checks: reportOf(problems, translate),
      }));
      return { fingerprint, drafts };
    },
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/corrections",
    summary: "Starts a draft from the circulated text of a Rule",
    needs: "draft",
    body: correctionInput,
    status: 201,
    answer: z.object({ draft: z.string() }),
    handle: async ({ context, params, body }) => ({
      draft: await startCorrection(context, params.id, body.rule),
    }),
  }),
  defineEndpoint({
    method: "PUT",
    path: "/circulars/{id}/corrections/{draft}",
    summary: "Sets a draft aside for an addendum to a published circular",
    needs: "draft",
    handle: ({ context, params }) => placeInAddendum(context, params.id, params.draft),
  }),
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}/revisions/{revision}",
    summary: "A Rule's draft as it was once circulated, with the comments made on that text",
    query: circularLanguageQuery,
    answer: revision.extend({
      endedBy: issued.optional(),
      comments: z.array(comment.extend({ late: z.boolean() })),
    }),
    handle: async ({ context, params, query: { lang }, locale }) => {
      const past = await readRevision(context, params.id, params.revision, { lang, names: locale });
      const comments = past.comments.map((each) => ({ ...each, change: undefined }));
      return { ...withMarked(past.revision), endedBy: past.endedBy, comments };
    },
  }),
];
