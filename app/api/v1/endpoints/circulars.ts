import { z } from "zod";
import { convert } from "@/lib/jobs/convert";
import type { RevisionView } from "@/lib/records/revision-view";
import { writeMarked } from "@/lib/redline/marked/write";
import { importCircular } from "@/lib/services/circulars/import";
import { listCirculars } from "@/lib/services/circulars/list";
import { publicationInput, publishCircular } from "@/lib/services/circulars/publish";
import { circularLanguageQuery, readCircularView } from "@/lib/services/circulars/read";
import { pageQuery } from "@/lib/services/page";
import { type AnswerOf, defineEndpoint, type Endpoint } from "../endpoint";
import { pageAnswer, paged } from "../paging";
import { date, decision, instant, language, meeting, reasons } from "../shapes";

const summary = z.object({
  id: z.string(),
  number: z.string(),
  date,
  subject: z.string(),
  language,
  deadline: instant,
  meeting: meeting.optional(),
  stage: z.enum(["preparing", "open", "closed", "decided"]),
  rules: z.array(z.object({ rule: z.string(), marker: z.string(), decided: z.boolean() })),
});

export const revision = z.object({
  rule: z.string(),
  annex: z.int(),
  marker: z.string(),
  title: z.string(),
  language,
  effectiveDates: z.array(date),
  markdown: z.string().describe("The proposed text"),
  marked: z.string().describe("The redline, as marked Markdown"),
  reasons,
  reconstructed: z.boolean(),
  decision: decision.optional(),
});

export function withMarked({ redline, ...view }: RevisionView): AnswerOf<typeof revision> {
  return { ...view, marked: writeMarked({ ...view, redline }, { full: true }) };
}

export const circularEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/circulars",
    summary: "The circulars, newest first",
    query: circularLanguageQuery.extend(pageQuery.shape),
    answer: pageAnswer(summary),
    handle: async (call) => paged(await listCirculars(call.context, call.query.lang), call),
  }),
  defineEndpoint({
    method: "GET",
    path: "/circulars/{id}",
    summary: "A circular with its letter and its revisions",
    query: circularLanguageQuery,
    answer: summary.extend({
      languages: z.array(language),
      letter: z.string(),
      annexTitles: z.record(z.string(), z.string()),
      departureReason: z.string().optional(),
      fingerprint: z.string().optional().describe("Until it is published. Send it as `reviewed`"),
      revisions: z.array(revision),
    }),
    handle: async ({ context, params, sent }) => {
      const circular = await readCircularView(context, params.id, sent);
      return { ...circular, revisions: circular.revisions.map(withMarked) };
    },
  }),
  defineEndpoint({
    method: "POST",
    path: "/imports",
    summary: "Imports a circular's file, unpublished",
    needs: "draft",
    body: "file",
    status: 201,
    answer: z.object({
      id: z.string(),
      created: z.boolean(),
      warnings: z.array(
        z.object({ line: z.int(), near: z.string().optional(), message: z.string() }),
      ),
    }),
    handle: async ({ context, body, translate }) => {
      const { reading, ...outcome } = await importCircular(
        context,
        await convert("circular", body),
      );
      const warnings = reading.warnings.map(({ line, near, key, values }) => ({
        line,
        near,
        message: translate(key, values),
      }));
      return { ...outcome, warnings };
    },
  }),
  defineEndpoint({
    method: "POST",
    path: "/circulars/{id}/publication",
    summary: "Publishes a circular. Warnings need a reason",
    needs: "draft",
    body: publicationInput,
    handle: ({ context, params, sent }) => publishCircular(context, params.id, sent),
  }),
];
