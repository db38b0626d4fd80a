import { canonical } from "../../drafting/parsed";
import { checkInTurn, Refusal } from "../../messages/refusal";
import type { Note } from "../../messages/translator";
import { approves, boardMembers, votesNeeded } from "../../procedure/outcomes";
import { finalNumber } from "../../records/bureau-work";
import { circularLock, loadCircular } from "../../records/circular";
import type { Dossier } from "../../records/dossier";
import { restsOnLatest, ruleLock } from "../../records/version";
import type { Decision, Meeting } from "../../store/generated/client";
import { lock } from "../../store/lock";
import { languages } from "../../text/language";
import { fingerprint } from "../circulars/fingerprint";
import type { Work } from "../context";
import { type Adoption, planAdoption } from "./adopt";
import { checkFinal, type FinalCheck } from "./check-final";
import { applicationDate, dateNotes } from "./decision-date";
import type { DecisionInput } from "./decision-input";
import { changedLanguages, dossierToChange, withFinal } from "./final-draft";
import { checkNoneLapsed } from "./lapsed";

type Facts = Pick<
  Decision,
  "meetingNumber" | "outcome" | "effectiveDate" | "reasons" | "followUp" | "votes" | "considered"
>;

/** All that recording a decision would make permanent. The preview shows it, and recording stores it. */
export interface DecisionPlan extends FinalCheck {
  /** As it is stored, without the texts that came with the decision. */
  readonly dossier: Dossier;
  readonly facts: Facts;
  /** For an approval. */
  readonly adoption?: Adoption;
  /** What its date does that may not be meant. None of it blocks. */
  readonly notes: readonly Note[];
  readonly fingerprint: string;
}

/** A deferral is followed up only at a later meeting that is named, so two at once make one. */
async function decidingMeeting(
  { transaction }: Work,
  { circular, revision }: Dossier,
  wanted?: number,
): Promise<Meeting | null> {
  const deferral = revision.decisions.at(-1);
  if (!deferral && (wanted === undefined || wanted === circular.meetingNumber))
    return circular.meeting;
  if (deferral && (wanted ?? 0) <= (deferral.meetingNumber ?? 0)) {
    throw new Refusal("conflict", "board.alreadyDeferred", { rule: revision.rule });
  }
  const meeting = await transaction.meeting.findUnique({ where: { number: wanted } });
  if (!meeting || (!deferral && circular.meeting)) {
    throw new Refusal("invalid", "board.wrongMeeting", { number: wanted ?? 0 }, "meeting");
  }
  return meeting;
}

function consideredIn({ comments }: Dossier, named?: readonly string[]): string[] {
  const timely = [...new Set(comments.map(({ receipt }) => receipt))];
  const receipt = named?.find((each) => !timely.includes(each));
  if (receipt) throw new Refusal("invalid", "board.notConsidered", { receipt }, "considered");
  return timely.filter((each) => named?.includes(each) ?? true);
}

async function dossierToDecide(
  work: Work,
  id: string,
  { rule, finalSave }: DecisionInput,
): Promise<Dossier> {
  const { transaction, actor } = work;
  await lock(transaction, circularLock(id));
  const { stage, deadline } = await loadCircular(transaction, actor, id);
  if (stage === "preparing") throw new Refusal("conflict", "board.unpublished");
  const dossier = await dossierToChange(work, id, rule);
  const { revision } = dossier;
  if (stage === "open")
    throw new Refusal("conflict", "board.stillOpen", { deadline: deadline.toISOString() });
  await lock(transaction, ruleLock(revision.rule));
  if (!(await restsOnLatest(transaction, revision))) {
    throw new Refusal("conflict", "board.baseChanged", { rule: revision.rule });
  }
  if (finalSave !== undefined && finalSave !== finalNumber(dossier.finals)) {
    throw new Refusal("conflict", "board.finalChanged");
  }
  return dossier;
}

export function checkVotes(votes: DecisionInput["votes"]): void {
  if (typeof votes !== "number" || votes >= votesNeeded) return;
  const values = { needed: votesNeeded, members: boardMembers };
  throw new Refusal("invalid", "board.tooFewVotes", values, "votes");
}

function checkOutcome(dossier: Dossier, outcome: DecisionInput["outcome"]): void {
  if (outcome === "approved-with-changes" && changedLanguages(dossier).length === 0)
    throw new Refusal("invalid", "board.noChanges", undefined, "outcome");
  if (outcome === "approved" && changedLanguages(dossier).length > 0)
    throw new Refusal("invalid", "board.hasChanges", undefined, "outcome");
}

function withTextsApproved(dossier: Dossier, { texts, outcome }: DecisionInput): Dossier {
  if (texts && outcome !== "approved-with-changes")
    throw new Refusal("invalid", "board.textsUnwanted", undefined, "outcome");
  return languages.reduce((changed, language) => {
    const markdown = texts?.[language];
    return markdown ? withFinal(changed, language, canonical(markdown)) : changed;
  }, dossier);
}

async function planOf(work: Work, id: string, input: DecisionInput): Promise<DecisionPlan> {
  const { transaction } = work;
  const { outcome, reasons, followUp = "", votes = null, stillRight = [] } = input;
  const dossier = await dossierToDecide(work, id, input);
  const approved = withTextsApproved(dossier, input);
  const meeting = await decidingMeeting(work, dossier, input.meeting);
  const [, , effectiveDate, considered] = await checkInTurn([
    () => checkOutcome(approved, outcome),
    () => approves(outcome) && checkNoneLapsed(transaction, approved),
    () => (approves(outcome) ? applicationDate(dossier, meeting, input.effectiveDate) : null),
    () => consideredIn(dossier, input.considered),
  ]);
  const meetingNumber = meeting?.number ?? null;
  const facts = { meetingNumber, outcome, effectiveDate, reasons, followUp, votes, considered };
  const adoption = effectiveDate
    ? await planAdoption(transaction, approved, stillRight)
    : undefined;
  const check = adoption
    ? await checkFinal(transaction, approved, stillRight)
    : { problems: [], gaps: [], untouched: [] };
  const notes = await dateNotes(transaction, dossier, meeting, effectiveDate, input.effectiveDate);
  const { id: revisionId, decisions } = dossier.revision;
  const texts = adoption?.texts.map(({ language, markdown }) => [language, markdown]);
  const seen = [
    revisionId,
    decisions.length,
    facts,
    texts,
    check.problems,
    notes.map(({ key }) => key),
  ];
  return { ...check, dossier, facts, adoption, notes, fingerprint: fingerprint(seen) };
}

/** Takes the locks of the circular and the Rule, and stores nothing. The gate is left to the caller. */
export async function planDecision(
  work: Work,
  id: string,
  input: DecisionInput,
): Promise<DecisionPlan> {
  const [, plan] = await checkInTurn([
    () => checkVotes(input.votes),
    () => planOf(work, id, input),
  ]);
  return plan;
}
