import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { dateOf } from "../../procedure/calendar";
import { approves, outcomes } from "../../procedure/outcomes";
import { demand } from "../../procedure/roles";
import { lock } from "../../store/lock";
import {
  circularLock,
  loadCircular,
  type LoadedCircular,
  revisionOfRule,
  type RevisionRow,
} from "../circulars/circular";
import type { DecisionView } from "../circulars/revision-view";
import { type Context, transact, type Work } from "../context";
import { checkInput, dateInput, languageInput, limits, requiredText } from "../input";
import { ruleLock } from "../rules/versions";
import { adopt } from "./adopt";

export const decisionInput = z.strictObject({
  rule: requiredText(200),
  outcome: z.enum(outcomes),
  effectiveDate: dateInput.nullish(),
  reasons: requiredText(limits.commentCharacters),
  /** For `approved-with-changes`: the text as the Board approved it, by language. */
  texts: z.partialRecord(languageInput, requiredText(limits.textCharacters)).optional(),
});

export type DecisionInput = z.output<typeof decisionInput>;

/** A Rule applies on approval unless it names a date. Approval is at the meeting, not at its record. */
function proposedDate({ meeting, now }: LoadedCircular, { effectiveDates }: RevisionRow): string {
  if (effectiveDates.length > 1) {
    const dates = effectiveDates.join(", ");
    throw new Refusal("invalid", "board.chooseDate", { dates }, "effectiveDate");
  }
  const today = dateOf(now);
  return effectiveDates[0] ?? (meeting && meeting.end < today ? meeting.end : today);
}

export async function recordDecision(
  work: Work,
  id: string,
  { outcome, reasons, texts, ...input }: DecisionInput,
  decidedAt?: Date,
): Promise<DecisionView & { rule: string }> {
  const { transaction, actor, record } = work;
  await lock(transaction, circularLock(id));
  const circular = await loadCircular(transaction, actor, id);
  if (circular.stage === "preparing") throw new Refusal("conflict", "board.unpublished");
  const revision = revisionOfRule(circular, input.rule);
  const { rule } = revision;
  if (circular.stage === "open") {
    throw new Refusal("conflict", "board.stillOpen", { deadline: circular.deadline.toISOString() });
  }
  if (revision.decision) throw new Refusal("conflict", "board.alreadyDecided", { rule });
  if (texts && outcome !== "approved-with-changes") {
    throw new Refusal("invalid", "board.textsUnwanted", undefined, "outcome");
  }

  const effectiveDate = approves(outcome)
    ? (input.effectiveDate ?? proposedDate(circular, revision))
    : null;
  const decision = await transaction.decision.create({
    data: {
      revisionId: revision.id,
      outcome,
      effectiveDate,
      reasons,
      recordedBy: actor.name,
      decidedAt,
    },
  });
  record({
    action: "decision.record",
    subject: circular.id,
    details: { rule, outcome, effectiveDate },
  });
  if (effectiveDate) {
    await lock(transaction, ruleLock(rule));
    await adopt(work, decision, outcome === "approved" ? undefined : (texts ?? {}));
  }
  return { rule, outcome, effectiveDate, reasons, decidedAt: decision.decidedAt };
}

/** Approval creates the Rule's next version, or suppresses it, from its date. */
export async function decide(
  context: Context,
  circular: string,
  sent: unknown,
): Promise<DecisionView & { rule: string }> {
  demand(context.actor, "decide");
  const input = checkInput(decisionInput, sent);
  return transact(context, (work) => recordDecision(work, circular, input));
}
