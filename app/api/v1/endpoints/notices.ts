import { z } from "zod";
import { listNotices } from "@/lib/services/notices/inbox";
import { readMailQueue, retryMail } from "@/lib/services/notices/mail-queue";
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
  defineEndpoint({
    method: "GET",
    path: "/mail",
    summary:
      "The mail that is waiting or was given up, newest first, and any outage of the mail server",
    needs: "manageAccounts",
    query: pageQuery,
    answer: pageAnswer(
      z.object({
        to: z.string(),
        subject: z.string(),
        createdAt: instant,
        attempts: z.int(),
        dueAt: instant.optional().describe("Absent once it is given up"),
        cause: z.string().optional(),
      }),
    ).and(
      z.object({
        sendsMail: z.boolean(),
        waiting: z.int(),
        outage: z.object({ since: instant, retryAt: instant, cause: z.string() }).optional(),
      }),
    ),
    handle: async (call) => {
      const queue = await readMailQueue(call.context, call.locale, call.sent);
      return { ...queue, ...withNext(queue, call) };
    },
  }),
  defineEndpoint({
    method: "POST",
    path: "/mail/retry",
    summary: "Tries all the mail that is waiting at once",
    needs: "manageAccounts",
    handle: ({ context }) => retryMail(context),
  }),
];
