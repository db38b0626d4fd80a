import { z } from "zod";
import { reportOf } from "@/lib/drafting/problem";
import type { Note, Translate } from "@/lib/messages/translator";
import { resolveBlock } from "@/lib/redline/resolve";
import type { Adoption } from "@/lib/services/board/adopt";
import type { FinalCheck } from "@/lib/services/board/check-final";
import type { DecisionPlan } from "@/lib/services/board/plan-decision";
import { languagesOf } from "@/lib/text/language";
import { plainText } from "@/lib/text/plain";
import type { Block } from "@/lib/text/tree";
import type { AnswerOf } from "./endpoint";
import { report } from "./endpoints/drafts";
import { decision, language } from "./shapes";

export const finalReport = report.extend({
  lacking: z
    .array(
      z.object({
        language,
        provision: z.string(),
        madeIn: language,
        before: z.string().describe("The provision as circulated, in the language that changed it"),
        after: z.string().describe("The same in the final draft"),
      }),
    )
    .describe("The changes that each language lacks"),
});

export function finalReportOf(
  { problems, gaps }: FinalCheck,
  translate: Translate,
): AnswerOf<typeof finalReport> {
  const words = (blocks: readonly Block[], side: "accept" | "reject"): string =>
    blocks.flatMap((block) => resolveBlock(block, side).map(plainText)).join("\n");
  const lacking = gaps.map((gap) => ({
    ...gap,
    before: words(gap.change, "reject"),
    after: words(gap.change, "accept"),
  }));
  return { ...reportOf(problems, translate), lacking };
}

export const decisionEffects = z.object({
  retroactive: z.boolean().describe("It applies from a date before its approval"),
  suppressed: z.boolean(),
  languages: z.array(language).describe("Those of the new version"),
  leftOut: z.array(language).describe("Those that the new version lacks"),
  notes: z.array(z.object({ code: z.string(), message: z.string() })),
});

export function decisionEffectsOf(
  { notes, adoption }: { notes: readonly Note[]; adoption?: Adoption },
  translate: Translate,
): AnswerOf<typeof decisionEffects> {
  return {
    retroactive: notes.some(({ key }) => key === "adoption.retroactive"),
    suppressed: adoption?.suppressed ?? false,
    languages: languagesOf(adoption?.texts ?? []),
    leftOut: adoption?.leftOut ?? [],
    notes: notes.map(({ key, values }) => ({ code: key, message: translate(key, values) })),
  };
}

export const decisionPreview = decision.omit({ decidedAt: true, erratumNumber: true }).extend({
  ...decisionEffects.shape,
  ...finalReport.shape,
  rule: z.string(),
  texts: z.array(
    z.object({
      language,
      markdown: z.string(),
      marked: z.string().describe("The redline against the text in force"),
    }),
  ),
  fingerprint: z.string().describe("Send it as `reviewed`, to record this and nothing else"),
});

export function decisionPreviewOf(
  plan: DecisionPlan,
  translate: Translate,
): AnswerOf<typeof decisionPreview> {
  return {
    ...plan.facts,
    ...decisionEffectsOf(plan, translate),
    ...finalReportOf(plan, translate),
    rule: plan.dossier.revision.rule,
    texts: plan.adoption?.texts ?? [],
    fingerprint: plan.fingerprint,
  };
}
