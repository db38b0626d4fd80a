import { z } from "zod";
import { listNotices } from "@/lib/services/notices/inbox";
import { pageQuery } from "@/lib/services/page";
import { defineEndpoint, type Endpoint } from "../endpoint";
import { pageAnswer, withNext } from "../paging";
import { instant } from "../shapes";

export const noticeEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/notices",
    summary: "The user's own notices, newest first",
    needs: "ownAccount",
    query: pageQuery,
    answer: pageAnswer(
      z.object({
        subject: z.string(),
        text: z.string(),
        path: z.string(),
        createdAt: instant,
        read: z.boolean(),
      }),
    ),
    handle: async (call) => withNext(await listNotices(call.context, call.locale, call.sent), call),
  }),
];
