import type { Decision } from "../store/generated/client";

export type DecisionView = Omit<
  Decision,
  "revisionId" | "sequence" | "recordedBy" | "departureReason"
>;

/** What anyone may know of a decision. */
export function viewDecision(decision: Decision): DecisionView {
  const { id, meetingNumber, outcome, effectiveDate, reasons, followUp } = decision;
  const { votes, considered, decidedAt, erratumNumber } = decision;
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
    erratumNumber,
  };
}

/** A deferred draft stays before the Board. */
export function isSettled({ decisions }: { readonly decisions: readonly Decision[] }): boolean {
  return decisions.some(({ outcome }) => outcome !== "deferred");
}
