import { z } from "zod";
import { writeMarked } from "@/lib/redline/marked/write";
import { pageQuery } from "@/lib/services/page";
import { changesBetween, changesQuery } from "@/lib/services/rules/changes-between";
import { readContents } from "@/lib/services/rules/contents";
import { moveInput, moveRule } from "@/lib/services/rules/move";
import { impactOf, splitProvisions } from "@/lib/services/rules/impact";
import { ruleQuery } from "@/lib/services/input";
import { kinds, search, searchQuery } from "@/lib/services/search/search";
import { defineEndpoint, type Endpoint } from "../endpoint";
import { pageAnswer, paged, withNext } from "../paging";
import { administration, date, language } from "../shapes";

const named = z.object({
  rule: z.string(),
  title: z.string(),
  language,
  reconstructed: z.boolean(),
});

const placed = z.object({ rule: z.string(), part: z.string(), chapter: z.string() });

export const rulebookEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/rulebook/contents",
    summary: "Every Rule with its Part and chapter, in the book's order",
    answer: z.object({ items: z.array(placed) }),
    async handle({ context }) {
      const { rules } = await readContents(context);
      return { items: rules.map(({ id, part, chapter }) => ({ rule: id, part, chapter })) };
    },
  }),
  defineEndpoint({
    method: "POST",
    path: "/rules/{id}/place",
    summary: "Moves a Rule in the book",
    needs: "draft",
    body: moveInput,
    answer: placed,
    async handle({ context, params, sent }) {
      const rule = await moveRule(context, params.id, sent);
      const { part, chapter } = (await readContents(context)).rules.find(({ id }) => id === rule)!;
      return { rule, part, chapter };
    },
  }),
  defineEndpoint({
    method: "GET",
    path: "/changes",
    summary: "The Rules that differ between two dates, each with its marked Markdown",
    query: changesQuery,
    answer: pageAnswer(
      named.extend({ appliesFrom: date.nullable(), marked: z.string().optional() }),
    ),
    handle: async (call) => {
      const page = await changesBetween(call.context, call.sent);
      const items = page.items.map(({ redline, ...change }) => ({
        ...change,
        marked: redline && writeMarked({ ...change, redline }, { full: true }),
      }));
      return withNext({ ...page, items }, call);
    },
  }),
  defineEndpoint({
    method: "GET",
    path: "/impact",
    summary: "The Rules and paragraphs in force that cite these provisions",
    query: ruleQuery.extend({
      ...pageQuery.shape,
      provisions: z.string().describe("Separated by commas"),
    }),
    answer: pageAnswer(
      named.extend({
        paragraphs: z.array(
          z.object({ provision: z.string(), cites: z.array(z.string()), text: z.string() }),
        ),
      }),
    ),
    handle: async (call) => {
      const provisions = splitProvisions(call.query.provisions);
      return paged(await impactOf(call.context, { ...call.query, provisions }), call);
    },
  }),
  defineEndpoint({
    method: "GET",
    path: "/search",
    summary: "Searches Rules, circulars, decisions, comments and responses",
    query: searchQuery,
    answer: pageAnswer(
      z.object({
        kind: z.enum(kinds),
        language,
        rule: z.string().nullable(),
        circularId: z.string().nullable(),
        appliesFrom: date.nullable().describe("Set for a Rule's text that does not apply yet"),
        meeting: z.int().nullable().describe("Of a decision, or of a circular of series CR"),
        number: z
          .int()
          .nullable()
          .describe("Of a circular of series CR, or of a comment on a Rule in force"),
        title: z
          .string()
          .describe("For a comment on a circular and for its response, the submission's receipt"),
        administration: administration.optional(),
        extract: z.object({
          address: z.string(),
          alsoAt: z
            .array(z.string())
            .readonly()
            .describe("The other provisions that hold a phrase sought"),
          pieces: z.array(z.object({ text: z.string(), found: z.boolean() })),
        }),
      }),
    ),
    handle: async (call) => withNext(await search(call.context, call.sent), call),
  }),
];
