import { z } from "zod";
import { decide, decisionInput } from "@/lib/services/board/decide";
import type { Endpoint } from "../endpoint";
import { decision } from "../shapes";

export const boardEndpoints: readonly Endpoint[] = [
  {
    method: "POST",
    path: "/circulars/{id}/decisions",
    summary: "Records the Board's decision on a Rule",
    needs: "decide",
    body: decisionInput,
    status: 201,
    answer: decision.extend({ rule: z.string() }),
    handle: ({ context, params, body }) => decide(context, params.id, body),
  },
];
