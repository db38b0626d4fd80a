import { z } from "zod";
import { positions, verdicts } from "@/lib/procedure/positions";
import { conflictCauses } from "@/lib/redline/merge/brackets";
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
  cause: z
    .enum(conflictCauses)
    .optional()
    .describe("Absent where the same or nearby words are changed"),
  places: z.array(z.string()).optional().describe("The provisions at which it stands"),
  settled: z.boolean().optional().describe("The Bureau's responses leave nothing to choose"),
});

const composite = z.object({
  in: z.enum(["combined", "final"]).describe("With all proposals combined, or in the final draft"),
  provision: z.string(),
  language,
  text: z.string(),
  comments: z.array(z.string()),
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
      composites: z
        .array(composite)
        .optional()
        .describe("Sentences made from several proposals, which nobody proposed whole"),
      finalSave: z.int(),
      finalDraft: z.partialRecord(language, z.string()),
    }),
  ),
});

/** An answer that a worker has written, and cut to its shape. */
export function writtenJson(bytes: Uint8Array<ArrayBuffer>): Response {
  return new Response(bytes, { headers: { "Content-Type": "application/json" } });
}
