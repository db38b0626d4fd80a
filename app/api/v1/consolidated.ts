import { z } from "zod";
import { positions, verdicts } from "@/lib/procedure/positions";
import { finalNumber } from "@/lib/records/bureau-work";
import { type Dossier, standingTexts } from "@/lib/records/dossier";
import { conflictsOf, countsOf } from "@/lib/services/board/consolidate";
import { finalMarkdown } from "@/lib/services/board/final-draft";
import type { AnswerOf } from "./endpoint";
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

export function consolidated(dossiers: readonly Dossier[]): AnswerOf<typeof consolidatedAnswer> {
  const rules = dossiers.map((dossier) => {
    const responses = new Map(dossier.responses.map((response) => [response.commentId, response]));
    return {
      circular: dossier.circular.id,
      rule: dossier.revision.rule,
      marker: dossier.revision.marker,
      counts: countsOf(dossier.comments),
      comments: dossier.comments.map((each) => ({
        ...each,
        response: responses.get(each.id),
        translations: dossier.translations.filter(({ commentId }) => commentId === each.id),
      })),
      late: dossier.late,
      conflicts: conflictsOf(dossier),
      finalSave: finalNumber(dossier.finals),
      finalDraft: Object.fromEntries(
        standingTexts(dossier).map((text) => [text.language, finalMarkdown(dossier, text)]),
      ),
    };
  });
  return { rules };
}
