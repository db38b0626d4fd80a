import { z } from "zod";
import { inWorker } from "@/lib/services/background/in-worker";
import { announce, announcementInput } from "@/lib/services/meetings/announce";
import { createMeeting, meetingInput } from "@/lib/services/meetings/create";
import { issueInput } from "@/lib/services/meetings/issue-document";
import { listMeetings } from "@/lib/services/meetings/read";
import { summaryOfDecisions } from "@/lib/services/meetings/summary";
import { pageQuery } from "@/lib/services/page";
import { consolidatedAnswer, writtenJson } from "../consolidated";
import { defineEndpoint, type Endpoint } from "../endpoint";
import { pageAnswer, paged } from "../paging";
import { administration, decision, instant, meeting } from "../shapes";

const circular = z.object({ id: z.string(), number: z.string() });

export const meetingEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/meetings",
    summary: "The Board's meetings, latest first",
    query: pageQuery,
    answer: pageAnswer(meeting.extend({ circulars: z.array(circular) })),
    handle: async (call) => paged(await listMeetings(call.context), call),
  }),
  defineEndpoint({
    method: "POST",
    path: "/meetings",
    summary: "Adds a meeting",
    needs: "draft",
    body: meetingInput,
    status: 201,
    answer: meeting,
    handle: ({ context, sent }) => createMeeting(context, sent),
  }),
  defineEndpoint({
    method: "POST",
    path: "/meetings/{number}/documents",
    summary: "Issues the Board document, or its next revision",
    needs: "consolidate",
    body: issueInput,
    status: 201,
    answer: z.object({ revision: z.int() }),
    handle: async ({ context, params, sent }) => ({
      revision: await inWorker("changes", "issueDocument", context, params.number, sent),
    }),
  }),
  defineEndpoint({
    method: "GET",
    path: "/meetings/{number}/documents/{revision}",
    summary: "An issued Board document. The first is revision 0",
    answer: consolidatedAnswer.extend({
      revision: z.int(),
      latest: z.int(),
      issuedAt: instant,
      hash: z.string(),
    }),
    handle: async ({ context, params: { number, revision }, locale }) =>
      writtenJson(await inWorker("downloads", "documentJson", context, number, revision, locale)),
  }),
  defineEndpoint({
    method: "GET",
    path: "/meetings/{number}/decisions",
    summary: "The summary of decisions",
    query: pageQuery,
    answer: pageAnswer(
      decision.extend({
        rule: z.string(),
        title: z.string(),
        circular,
        submissions: z
          .array(
            z.object({ receipt: z.string(), administration, cosigners: z.array(administration) }),
          )
          .describe("Those considered"),
      }),
    ),
    handle: async (call) =>
      paged((await summaryOfDecisions(call.context, call.params.number, call.locale)).items, call),
  }),
  defineEndpoint({
    method: "POST",
    path: "/meetings/{number}/announcements",
    summary: "Issues the circular of series CR that announces the approved Rules",
    needs: "decide",
    body: announcementInput,
    status: 201,
    answer: z.object({ number: z.int() }),
    handle: async ({ context, params, sent }) => ({
      number: await announce(context, params.number, sent),
    }),
  }),
];
