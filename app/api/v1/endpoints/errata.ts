import { z } from "zod";
import { reportOf } from "@/lib/drafting/problem";
import { correctedFact, correctedText } from "@/lib/records/json";
import { listErrata, readErratum } from "@/lib/services/errata/read";
import { erratumInput, previewErratum, recordErratum } from "@/lib/services/errata/record";
import { pageQuery } from "@/lib/services/page";
import { columnValues } from "@/lib/store/column-types";
import { defineEndpoint, type Endpoint } from "../endpoint";
import { pageAnswer, withNext } from "../paging";
import { decision, instant, language } from "../shapes";

const summary = z.object({
  number: z.int(),
  kind: z.enum(columnValues.ErratumKind),
  rules: z.array(z.string()),
  circularId: z.string().nullable(),
  meetingNumber: z.int().nullable(),
  reason: z.string(),
  recordedAt: instant,
});

const corrections = { facts: z.array(correctedFact), redlines: z.array(correctedText) };

const erratum = summary.extend({
  ...corrections,
  recordedBy: z.string().optional().describe("For BR staff only"),
  formerDecision: decision.optional(),
});

const caution = z.object({
  code: z.string(),
  message: z.string(),
  language: language.optional(),
  provision: z.string().optional(),
});

export const erratumEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/errata",
    summary: "The errata, newest first",
    query: pageQuery,
    answer: pageAnswer(summary),
    handle: async (call) => withNext(await listErrata(call.context, call.sent), call),
  }),
  defineEndpoint({
    method: "GET",
    path: "/errata/{number}",
    summary: "An erratum, with what the record said before it",
    answer: erratum,
    handle: ({ context, params }) => readErratum(context, params.number),
  }),
  defineEndpoint({
    method: "POST",
    path: "/errata/preview",
    summary: "All that an erratum would change. Nothing is stored",
    needs: "decide",
    body: erratumInput,
    answer: z.object({
      ...corrections,
      entry: z.string(),
      reviewed: z.string(),
      cautions: z.array(caution),
    }),
    async handle({ context, sent, translate }) {
      const preview = await previewErratum(context, sent);
      return { ...preview, cautions: reportOf(preview.cautions, translate).problems };
    },
  }),
  defineEndpoint({
    method: "POST",
    path: "/errata",
    summary: "Corrects a decision, a meeting's dates or a slip in a Rule's text",
    needs: "decide",
    body: erratumInput,
    status: 201,
    answer: erratum,
    handle: async ({ context, sent }) => readErratum(context, await recordErratum(context, sent)),
  }),
];
