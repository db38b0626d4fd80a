import { z } from "zod";
import { limits } from "../../procedure/limits";
import { boardMembers, outcomes } from "../../procedure/outcomes";
import { meetingNumberInput } from "../../records/meeting";
import { reviewedInput } from "../circulars/fingerprint";
import { dateInput, languageInput, requiredText, textInput } from "../input";
import { warningsReasonInput } from "./gate";

export const decisionInput = z.strictObject({
  rule: requiredText(200),
  outcome: z.enum(outcomes),
  effectiveDate: dateInput.nullish(),
  reasons: requiredText(limits.commentCharacters),
  followUp: textInput(limits.commentCharacters).trim().optional(),
  votes: z.coerce
    .number()
    .int()
    .min(0)
    .max(boardMembers)
    .nullish()
    .describe("Members who voted for it. Absent: consensus"),
  considered: z
    .array(requiredText(100))
    .optional()
    .describe("Receipts. Absent: every timely submission on the Rule"),
  meeting: meetingNumberInput
    .optional()
    .describe("For a deferred draft, the later meeting that decides"),
  texts: z
    .partialRecord(languageInput, requiredText(limits.textCharacters))
    .optional()
    .describe("For approved-with-changes: the text as approved, in place of the final draft"),
  stillRight: z
    .array(languageInput)
    .optional()
    .describe("Languages that need none of the changes made in others"),
  finalSave: z.coerce
    .number()
    .int()
    .optional()
    .describe("Refuses if the final draft has changed since this save"),
  reason: warningsReasonInput,
  reviewed: reviewedInput,
});

export type DecisionInput = z.output<typeof decisionInput>;
