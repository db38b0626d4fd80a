import { canonical } from "../../drafting/parsed";
import { everyoneConcerned, queueNotice } from "../../jobs/mail/queue";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { type DecisionView, viewDecision } from "../../records/decision";
import type { Dossier } from "../../records/dossier";
import type { Decision } from "../../store/generated/client";
import { languages } from "../../text/language";
import { type Context, transact, type Work } from "../context";
import { checkInput } from "../input";
import { adopt } from "./adopt";
import { type DecisionInput, decisionInput } from "./decision-input";
import { addFinal } from "./final-draft";
import { checkFitToAdopt, warningsOnRecord } from "./gate";
import { type DecisionPlan, planDecision } from "./plan-decision";

export { type DecisionInput, decisionInput };

type Recorded = DecisionView & Pick<DecisionPlan, "notes" | "adoption"> & { rule: string };

function tellOfDecision(
  { transaction }: Work,
  { circular: { id, number }, revision: { rule } }: Dossier,
  { outcome, effectiveDate, meetingNumber }: Decision,
): Promise<void> {
  return queueNotice(transaction, everyoneConcerned, `decision ${id} ${rule} ${meetingNumber}`, {
    subjectKey: "notices.decision.subject",
    textKey: effectiveDate ? "notices.decision.dated" : "notices.decision.text",
    values: { number, rule, outcome, ...(effectiveDate && { effectiveDate }) },
    path: `/circulars/${id}`,
  });
}

export async function recordDecision(
  work: Work,
  id: string,
  input: DecisionInput,
  decidedAt?: Date,
): Promise<Recorded> {
  const { texts, stillRight = [], reason, reviewed } = input;
  const plan = await planDecision(work, id, input);
  const { facts, problems, notes, adoption } = plan;
  if (reviewed !== undefined && reviewed !== plan.fingerprint) {
    throw new Refusal("conflict", "adoption.changedSincePreview");
  }
  checkFitToAdopt(problems, reason);
  let { dossier } = plan;
  for (const language of languages) {
    const markdown = texts?.[language];
    if (markdown) dossier = await addFinal(work, dossier, language, canonical(markdown));
  }
  const { circular, revision } = dossier;
  const decision = await work.transaction.decision.create({
    data: {
      ...facts,
      revisionId: revision.id,
      sequence: revision.decisions.length + 1,
      recordedBy: work.actor.name,
      decidedAt,
      departureReason: problems.length > 0 ? reason : null,
    },
  });
  work.record({
    action: "decision.record",
    subject: circular.id,
    details: { rule: revision.rule, ...facts, stillRight, ...warningsOnRecord(problems, reason) },
  });
  if (adoption) await adopt(work, dossier, decision, stillRight);
  await tellOfDecision(work, dossier, decision);
  return { ...viewDecision(decision), rule: revision.rule, notes, adoption };
}

/** Approval makes the final draft the Rule's next version, or suppresses the Rule, from its date. */
export async function decide(context: Context, circular: string, sent: unknown): Promise<Recorded> {
  demand(context.actor, "decide");
  const input = checkInput(decisionInput, sent);
  return transact(context, (work) => recordDecision(work, circular, input));
}

/** What `decide` would record. Given the plan's fingerprint as `reviewed`, it records that or nothing. */
export async function previewDecision(
  context: Context,
  circular: string,
  sent: unknown,
): Promise<DecisionPlan> {
  demand(context.actor, "decide");
  const input = checkInput(decisionInput, sent);
  return transact(context, (work) => planDecision(work, circular, input));
}
