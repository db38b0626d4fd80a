import { z } from "zod";
import { reportOf } from "@/lib/drafting/problem";
import { proposalOf } from "@/lib/records/draft-content";
import type { Context } from "@/lib/services/context";
import { checkDraft } from "@/lib/services/drafts/check";
import { discardDraft } from "@/lib/services/drafts/discard";
import { listSaves, restoreSave } from "@/lib/services/drafts/history";
import { listDrafts, readDraft } from "@/lib/services/drafts/list";
import { planRebase, rebaseDraft, rebaseInput } from "@/lib/services/drafts/rebase";
import { saveDraft, saveInput } from "@/lib/services/drafts/save";
import { startDraft, startInput } from "@/lib/services/drafts/start";
import {
  discardTranslation,
  startTranslation,
  translationInput,
} from "@/lib/services/drafts/translations";
import { verifyDraft } from "@/lib/services/drafts/verify";
import { languageInput } from "@/lib/services/input";
import { pageQuery } from "@/lib/services/page";
import { type AnswerOf, type Call, defineEndpoint, type Endpoint } from "../endpoint";
import { mergeConflict, mergeConflictOf } from "../merge-conflict";
import { pageAnswer, paged } from "../paging";
import { instant } from "../shapes";

const saved = { savedAt: instant, savedBy: z.string() };

const summary = z.object({
  id: z.string(),
  rule: z.string(),
  title: z.string(),
  languages: z.array(languageInput),
  circular: z.object({ id: z.string(), number: z.string() }).optional(),
  outdated: z.boolean().describe("Another decision has changed its Rule"),
  ...saved,
});

const save = z.object({ number: z.int(), language: languageInput, cause: z.string(), ...saved });

const draft = z.object({
  id: z.string(),
  rule: z.string(),
  language: languageInput,
  marker: z.string(),
  suppresses: z.boolean(),
  effectiveDates: z.array(z.string()),
  circularId: z.string().nullable(),
  circulated: z.boolean(),
  imported: z.object({ verified: z.boolean() }).optional(),
  texts: z
    .array(
      save.extend({
        title: z.string(),
        markdown: z.string(),
        reasons: z.array(z.object({ provision: z.string().optional(), markdown: z.string() })),
        rendered: z
          .object({ title: z.string(), markdown: z.string(), reasons: z.string() })
          .nullable(),
      }),
    )
    .describe("The last save in each language, the source first"),
});

export const report = z.object({
  errors: z.int(),
  warnings: z.int(),
  problems: z.array(
    z.object({
      severity: z.enum(["error", "warning"]),
      code: z.string(),
      provision: z.string().optional(),
      language: languageInput.optional(),
      message: z.string(),
    }),
  ),
});

const plan = z.object({
  state: z.string().optional().describe("Absent when the draft is up to date"),
  conflicts: z.array(mergeConflict.extend({ language: languageInput })),
});

async function shown(context: Context, id: string): Promise<AnswerOf<typeof draft>> {
  const { base, ...loaded } = await readDraft(context, id);
  return { ...loaded, marker: proposalOf({ ...loaded, base }).marker };
}

/** Answers with the draft as a change leaves it. */
function changing(change: (context: Context, id: string, sent: unknown) => Promise<unknown>): {
  answer: typeof draft;
  handle: (call: Call<"/drafts/{id}">) => ReturnType<typeof shown>;
} {
  return {
    answer: draft,
    async handle({ context, params, sent }) {
      await change(context, params.id, sent);
      return shown(context, params.id);
    },
  };
}

const routes: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/drafts",
    summary: "The drafts that have not been circulated",
    query: pageQuery,
    answer: pageAnswer(summary),
    handle: async (call) => paged(await listDrafts(call.context), call),
  }),
  defineEndpoint({
    method: "POST",
    path: "/drafts",
    summary: "Starts a draft of a Rule, or with a title, of a new Rule",
    body: startInput,
    status: 201,
    answer: draft,
    handle: async ({ context, sent }) => shown(context, await startDraft(context, sent)),
  }),
  defineEndpoint({
    method: "GET",
    path: "/drafts/{id}",
    summary: "A draft in all its languages",
    answer: draft,
    handle: ({ context, params }) => shown(context, params.id),
  }),
  defineEndpoint({
    method: "PUT",
    path: "/drafts/{id}",
    summary: "Saves one language, merged with the saves since `after`. 409 where they conflict",
    body: saveInput,
    ...changing(saveDraft),
  }),
  defineEndpoint({
    method: "DELETE",
    path: "/drafts/{id}",
    summary: "Discards a draft with all its saves",
    handle: ({ context, params }) => discardDraft(context, params.id),
  }),
  defineEndpoint({
    method: "GET",
    path: "/drafts/{id}/checks",
    summary: "What the checks find in a draft",
    answer: report,
    handle: async ({ context, params, translate }) =>
      reportOf(await checkDraft(context, params.id), translate),
  }),
  defineEndpoint({
    method: "GET",
    path: "/drafts/{id}/saves",
    summary: "Every save of a draft, newest first",
    query: pageQuery,
    answer: pageAnswer(save),
    handle: async (call) => paged(await listSaves(call.context, call.params.id), call),
  }),
  defineEndpoint({
    method: "POST",
    path: "/drafts/{id}/restore",
    summary: "Saves an earlier save anew",
    body: z.object({ number: z.int() }),
    ...changing(restoreSave),
  }),
  defineEndpoint({
    method: "GET",
    path: "/drafts/{id}/rebase",
    summary: "Where a draft conflicts with a later decision on its Rule",
    answer: plan,
    async handle({ context, params }) {
      const { state, merges = [] } = (await planRebase(context, params.id)) ?? {};
      const conflicts = merges.flatMap(({ language, conflicts }) =>
        conflicts.map((conflict) => ({ language, ...mergeConflictOf(conflict) })),
      );
      return { state, conflicts };
    },
  }),
  defineEndpoint({
    method: "POST",
    path: "/drafts/{id}/rebase",
    summary: "Merges a later decision into a draft, in every language",
    body: rebaseInput,
    ...changing(rebaseDraft),
  }),
  defineEndpoint({
    method: "POST",
    path: "/drafts/{id}/translations",
    summary: "Starts a translation",
    body: translationInput,
    ...changing(startTranslation),
  }),
  defineEndpoint({
    method: "DELETE",
    path: "/drafts/{id}/translations/{language}",
    summary: "Discards a translation with all its saves",
    handle: ({ context, params }) => discardTranslation(context, params.id, params),
  }),
  defineEndpoint({
    method: "POST",
    path: "/drafts/{id}/verification",
    summary: "Records that an imported draft was verified against the original",
    ...changing((context, id) => verifyDraft(context, id, true)),
  }),
];

export const draftEndpoints = routes.map((route): Endpoint => ({ ...route, needs: "draft" }));
