import { z } from "zod";
import { positions, verdicts } from "@/lib/procedure/positions";
import { administration, comment, language } from "./shapes";

const answered = comment.extend({
  response: z.object({ verdict: z.enum(verdicts), reasons: z.string() }).optional(),
  translations: z.array(
    z.object({ language, text: z.string(), proposedText: z.string().nullable() }),
  ),
});

const conflict = z.object({
  provision: z.string(),
  language,
  original: z.string(),
  alternatives: z.array(
    z.object({
      text: z.string(),
      administrations: z.array(administration),
      comments: z.array(z.string()),
    }),
  ),
});

export const consolidatedAnswer = z.object({
  rules: z.array(
    z.object({
      circular: z.string(),
      rule: z.string(),
      marker: z.string(),
      deferredAt: z
        .array(z.int())
        .optional()
        .describe("In a Board document, the earlier meetings that deferred it"),
      counts: z
        .record(z.enum(positions), z.int())
        .describe("Administrations that take each position"),
      comments: z.array(answered).describe("Timely comments"),
      late: z.array(comment),
      conflicts: z.array(conflict),
      finalSave: z.int(),
      finalDraft: z.partialRecord(language, z.string()),
    }),
  ),
});

/** An answer that a worker has written, and cut to its shape. */
export function writtenJson(bytes: Uint8Array<ArrayBuffer>): Response {
  return new Response(bytes, { headers: { "Content-Type": "application/json" } });
}
