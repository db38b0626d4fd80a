import { z } from "zod";
import type { Problem } from "../../drafting/problem";
import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import type { CorrectedFact } from "../../records/json";
import type { Decision, Meeting } from "../../store/generated/client";
import { reviewedInput } from "../circulars/fingerprint";
import { requiredText } from "../input";
import type { VersionCorrection } from "./rewrite";

/** What every kind of erratum is sent with. */
export const erratumFields = z.strictObject({
  reason: requiredText(limits.commentCharacters).describe("Public"),
  entry: z
    .string()
    .optional()
    .describe("From the preview. Refuses if another erratum has corrected that entry since"),
  reviewed: reviewedInput,
});

export const keepLaterInput = z
  .boolean()
  .default(false)
  .describe("Leaves the Rule's later versions as they read. Otherwise the change is carried on");

/** All that one erratum would do. Each kind works it out, and writes nothing. */
export interface ErratumPlan {
  /** Names the entry that is corrected, as it stands. */
  readonly entry: string;
  readonly rules: readonly string[];
  readonly circular?: { readonly id: string; readonly number: string };
  readonly meetingNumber?: number | null;
  readonly facts: readonly CorrectedFact[];
  /** As corrected, under the id of the one that it replaces. */
  readonly decision?: Decision;
  readonly meeting?: Meeting;
  readonly versions: readonly VersionCorrection[];
  /** What its author should know first. */
  readonly cautions: readonly Problem[];
}

type Facts = Partial<Record<CorrectedFact["name"], CorrectedFact["before"]>>;

export function factsChanged(before: Facts, after: Facts): CorrectedFact[] {
  return (Object.keys(after) as CorrectedFact["name"][])
    .map((name) => ({ name, before: before[name] ?? null, after: after[name] ?? null }))
    .filter((fact) => fact.before !== fact.after);
}

/** A form that was opened before a colleague's erratum would undo it. */
export function checkSameEntry(seen: string | undefined, entry: string): void {
  if (seen !== undefined && seen !== entry) throw new Refusal("conflict", "errata.overtaken");
}
