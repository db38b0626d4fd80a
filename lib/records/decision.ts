import type { Outcome } from "../procedure/outcomes";
import type { Decision } from "../store/generated/client";

export type DecisionView = Omit<Decision, "outcome" | "revisionId" | "sequence" | "recordedBy"> & {
  readonly outcome: Outcome;
};

/** What anyone may know of a decision. */
export function viewDecision(decision: Decision): DecisionView {
  const { id, meetingNumber, effectiveDate, reasons, followUp, votes, considered, decidedAt } =
    decision;
  const outcome = decision.outcome as Outcome;
  return {
    id,
    meetingNumber,
    outcome,
    effectiveDate,
    reasons,
    followUp,
    votes,
    considered,
    decidedAt,
  };
}

/** A deferred draft stays before the Board. */
export function isSettled({ decisions }: { readonly decisions: readonly Decision[] }): boolean {
  return decisions.some(({ outcome }) => outcome !== "deferred");
}
