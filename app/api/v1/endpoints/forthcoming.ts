import { z } from "zod";
import { listForthcoming } from "@/lib/services/forthcoming/list";
import {
  forthcomingInput,
  removeForthcoming,
  saveForthcoming,
} from "@/lib/services/forthcoming/save";
import { pageQuery } from "@/lib/services/page";
import { defineEndpoint, type Endpoint } from "../endpoint";
import { pageAnswer, paged } from "../paging";
import { date, instant, language } from "../shapes";

const entry = z.object({
  id: z.string(),
  rule: z.string().optional(),
  subject: z.string(),
  language,
  expectedDate: date,
  meetingNumber: z.int().optional(),
  changedAt: instant,
  circular: z.object({ id: z.string(), number: z.string() }).optional(),
});

export const forthcomingEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/forthcoming",
    summary: "The Rules to come, soonest first",
    query: pageQuery,
    answer: pageAnswer(entry),
    handle: async (call) => paged(await listForthcoming(call.context), call),
  }),
  defineEndpoint({
    method: "POST",
    path: "/forthcoming",
    summary: "Announces a Rule to come",
    needs: "draft",
    body: forthcomingInput,
    status: 201,
    answer: entry.pick({ id: true }),
    handle: async ({ context, sent }) => ({ id: await saveForthcoming(context, sent) }),
  }),
  defineEndpoint({
    method: "PUT",
    path: "/forthcoming/{id}",
    summary: "Replaces an entry of the Rules to come",
    needs: "draft",
    body: forthcomingInput,
    handle: ({ context, params, sent }) => saveForthcoming(context, sent, params.id),
  }),
  defineEndpoint({
    method: "DELETE",
    path: "/forthcoming/{id}",
    summary: "Removes an entry from the Rules to come",
    needs: "draft",
    handle: ({ context, params }) => removeForthcoming(context, params.id),
  }),
];
