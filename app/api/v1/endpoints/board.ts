import { z } from "zod";
import { inWorker } from "@/lib/services/background/in-worker";
import { decide, decisionInput, previewDecision } from "@/lib/services/board/decide";
import { lapsedInput, settleLapsed } from "@/lib/services/board/lapsed";
import { respond, responseInput } from "@/lib/services/board/respond";
import { finalInput, planFinalMerge, saveFinal } from "@/lib/services/board/save-final";
import { commentTranslationInput, translateComment } from "@/lib/services/board/translate-comment";
import {
  decisionEffects,
  decisionEffectsOf,
  decisionPreview,
  decisionPreviewOf,
  finalReport,
  finalReportOf,
} from "../adoption";
import { consolidatedAnswer, writtenJson } from "../consolidated";
import { defineEndpoint, type Endpoint } from "../endpoint";
import { mergeConflict, mergeConflictOf } from "../merge-conflict";
import { decision } from "../shapes";

export const boardEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}/consolidated",
    summary: "Each Rule with its comments, conflicts, responses and final draft",
    needs: "review",
    answer: consolidatedAnswer,
    handle: async ({ context, params, locale }) =>
      writtenJson(await inWorker("downloads", "consolidatedJson", context, params.id, locale)),
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/rules/{rule}/responses",
    summary: "Responds to comments. Accepting applies their text to the final draft",
    needs: "consolidate",
    body: responseInput,
    handle: ({ context, params, sent }) => respond(context, params.id, params.rule, sent),
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/rules/{rule}/lapsed",
    summary: "Takes out, or keeps, accepted words whose submission no longer stands",
    needs: "consolidate",
    body: lapsedInput,
    handle: ({ context, params, sent }) => settleLapsed(context, params.id, params.rule, sent),
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/rules/{rule}/translations",
    summary: "Attaches a translation to a comment",
    needs: "consolidate",
    body: commentTranslationInput,
    handle: ({ context, params, sent }) => translateComment(context, params.id, params.rule, sent),
  }),
  defineEndpoint({
    method: "PUT",
    path: "/circulars/{id}/rules/{rule}/final",
    summary: "Saves the final draft in one language",
    needs: "consolidate",
    body: finalInput,
    handle: ({ context, params, sent }) => saveFinal(context, params.id, params.rule, sent),
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/rules/{rule}/final/merge",
    summary: "Where a text conflicts with what was saved since `after`. Stores nothing",
    needs: "consolidate",
    body: finalInput,
    answer: z.object({ state: z.string(), savedBy: z.string(), conflicts: z.array(mergeConflict) }),
    async handle({ context, params, sent }) {
      const { state, savedBy, conflicts } = await planFinalMerge(
        context,
        params.id,
        params.rule,
        sent,
      );
      return { state, savedBy, conflicts: conflicts.map(mergeConflictOf) };
    },
  }),
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}/rules/{rule}/final/checks",
    summary: "What the checks find in the final draft, and the changes that each language lacks",
    needs: "review",
    answer: finalReport,
    handle: async ({ context, params, translate }) =>
      finalReportOf(
        await inWorker("pages", "readFinalCheck", context, params.id, params.rule),
        translate,
      ),
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/decisions/preview",
    summary: "Shows what a decision would record, and stores nothing",
    needs: "decide",
    body: decisionInput,
    answer: decisionPreview,
    handle: async ({ context, params, sent, translate }) =>
      decisionPreviewOf(await previewDecision(context, params.id, sent), translate),
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/decisions",
    summary: "Records the Board's decision on a Rule",
    needs: "decide",
    body: decisionInput,
    status: 201,
    answer: decision.extend({ rule: z.string(), ...decisionEffects.shape }),
    handle: async ({ context, params, sent, translate }) => {
      const recorded = await decide(context, params.id, sent);
      return { ...recorded, ...decisionEffectsOf(recorded, translate) };
    },
  }),
];
