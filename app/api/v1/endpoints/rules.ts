import { z } from "zod";
import { writeMarked } from "@/lib/redline/marked/write";
import { pageQuery } from "@/lib/services/page";
import { compareVersions, comparisonQuery } from "@/lib/services/rules/compare";
import { ruleHistory } from "@/lib/services/rules/history";
import { listRules } from "@/lib/services/rules/list";
import { ruleQuery, ruleTextQuery } from "@/lib/services/input";
import { readRule } from "@/lib/services/rules/read";
import { defineEndpoint, type Endpoint } from "../endpoint";
import { pageAnswer, paged } from "../paging";
import { date, decision, erratumNumber, instant, language } from "../shapes";

const version = z.object({
  number: z.int(),
  appliesFrom: date.nullable(),
  decidedAt: instant,
  suppressed: z.boolean(),
  reconstructed: z.boolean(),
  unverified: z.boolean(),
  erratumNumber,
  circular: z.object({ id: z.string(), number: z.string() }).optional(),
  decision: decision.pick({ outcome: true, reasons: true }).optional(),
});

const named = z.object({ rule: z.string(), title: z.string(), language });

export const ruleEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/rules",
    summary: "The Rules on a date, in the order of the Regulations",
    query: ruleQuery.extend(pageQuery.shape),
    answer: pageAnswer(
      named.extend({
        status: z.enum(["in-force", "suppressed", "future"]),
        appliesFrom: date.nullable(),
        changesOn: date.optional(),
        reconstructed: z.boolean(),
      }),
    ),
    handle: async (call) => paged((await listRules(call.context, call.sent)).rules, call),
  }),
  defineEndpoint({
    method: "GET",
    path: "/rules/{id}",
    summary: "A Rule's text on a date",
    query: ruleTextQuery,
    answer: named.extend({
      on: date,
      status: z.enum(["in-force", "suppressed"]),
      languages: z.array(language),
      notice: z.string().optional(),
      markdown: z.string(),
      provisionIds: z
        .record(z.string(), z.string())
        .describe("By address. An id survives renumbering"),
      version,
    }),
    handle: ({ context, params, sent }) => readRule(context, params.id, sent),
  }),
  defineEndpoint({
    method: "GET",
    path: "/rules/{id}/versions",
    summary: "A Rule's versions, oldest first",
    query: pageQuery,
    answer: pageAnswer(version),
    handle: async (call) => paged(await ruleHistory(call.context, call.params.id), call),
  }),
  defineEndpoint({
    method: "GET",
    path: "/rules/{id}/redline",
    summary: "Marked Markdown between two versions: by default, the last two",
    query: comparisonQuery,
    answer: z.object({
      from: version,
      to: version,
      language,
      marker: z.string(),
      marked: z.string(),
    }),
    handle: async ({ context, params: { id: rule }, sent }) => {
      const { redline, ...comparison } = await compareVersions(context, rule, sent);
      const marked = writeMarked({ rule, language: comparison.language, redline }, { full: true });
      return { ...comparison, marker: redline.marker, marked };
    },
  }),
];
