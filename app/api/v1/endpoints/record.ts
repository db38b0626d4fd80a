import { z } from "zod";
import { auditQuery, listAudit } from "@/lib/services/record/list";
import { defineEndpoint, type Endpoint } from "../endpoint";
import { pageAnswer, withNext } from "../paging";
import { instant } from "../shapes";

const text = z.string();

export const recordEndpoints: readonly Endpoint[] = [
  defineEndpoint({
    method: "GET",
    path: "/audit",
    summary: "The audit log, newest first",
    needs: "audit",
    query: auditQuery,
    answer: pageAnswer(
      z.object({
        number: z.int(),
        at: instant,
        actor: text,
        action: text,
        subject: text,
        details: text.describe("JSON"),
        hash: text,
      }),
    ),
    handle: async (call) => withNext(await listAudit(call.context, call.sent), call),
  }),
];
