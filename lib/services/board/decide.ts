import { z } from "zod";
import { canonical } from "../../drafting/parsed";
import { everyoneConcerned, queueNotice } from "../../jobs/mail/queue";
import { checkInTurn, Refusal } from "../../messages/refusal";
import { approvalDate, checkApplicationDate } from "../../procedure/application-date";
import { dateOf } from "../../procedure/calendar";
import { limits } from "../../procedure/limits";
import { approves, boardMembers, outcomes, votesNeeded } from "../../procedure/outcomes";
import { demand } from "../../procedure/roles";
import { finalNumber } from "../../records/bureau-work";
import { circularLock, loadCircular } from "../../records/circular";
import { type DecisionView, viewDecision } from "../../records/decision";
import type { Dossier } from "../../records/dossier";
import { meetingNumberInput } from "../../records/meeting";
import { restsOnLatest, ruleLock } from "../../records/version";
import type { Decision, Meeting } from "../../store/generated/client";
import { lock } from "../../store/lock";
import { languages } from "../../text/language";
import { type Context, transact, type Work } from "../context";
import { checkInput, dateInput, languageInput, requiredText, textInput } from "../input";
import { adopt } from "./adopt";
import { addFinal, changedLanguages, dossierToChange } from "./final-draft";
import { checkNoneLapsed } from "./lapsed";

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
});

export type DecisionInput = z.output<typeof decisionInput>;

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

/** A Rule applies on approval unless the Board or the draft names a date. */
function applicationDate(
  { circular, revision: { effectiveDates } }: Dossier,
  meeting: Meeting | null,
  given?: string | null,
): string {
  if (!given && effectiveDates.length > 1) {
    throw new Refusal(
      "invalid",
      "board.chooseDate",
      { dates: effectiveDates.join(", ") },
      "effectiveDate",
    );
  }
  const approvedOn = approvalDate(meeting, dateOf(circular.now));
  const date = given ?? effectiveDates[0] ?? approvedOn;
  checkApplicationDate(date, approvedOn);
  return date;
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

function checkVotes(votes: DecisionInput["votes"]): void {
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

/** The dossier with the texts as approved, and what the decision leaves to be worked out. */
async function prepareDecision(
  work: Work,
  id: string,
  input: DecisionInput,
): Promise<[Dossier, Meeting | null, effectiveDate: string | null, considered: string[]]> {
  const { outcome, texts } = input;
  if (texts && outcome !== "approved-with-changes")
    throw new Refusal("invalid", "board.textsUnwanted", undefined, "outcome");
  let dossier = await dossierToDecide(work, id, input);
  const meeting = await decidingMeeting(work, dossier, input.meeting);
  for (const language of languages) {
    const markdown = texts?.[language];
    if (markdown) dossier = await addFinal(work, dossier, language, canonical(markdown));
  }
  const [, , effectiveDate, considered] = await checkInTurn([
    () => checkOutcome(dossier, outcome),
    () => approves(outcome) && checkNoneLapsed(work.transaction, dossier),
    () => (approves(outcome) ? applicationDate(dossier, meeting, input.effectiveDate) : null),
    () => consideredIn(dossier, input.considered),
  ]);
  return [dossier, meeting, effectiveDate, considered];
}

export async function recordDecision(
  work: Work,
  id: string,
  input: DecisionInput,
  decidedAt?: Date,
): Promise<DecisionView & { rule: string }> {
  const { outcome, reasons, followUp, votes, stillRight = [] } = input;
  const [, [dossier, meeting, effectiveDate, considered]] = await checkInTurn([
    () => checkVotes(votes),
    () => prepareDecision(work, id, input),
  ]);
  const { circular, revision } = dossier;
  const facts = {
    meetingNumber: meeting?.number,
    outcome,
    effectiveDate,
    reasons,
    followUp,
    votes,
    considered,
  };
  const decision = await work.transaction.decision.create({
    data: {
      ...facts,
      revisionId: revision.id,
      sequence: revision.decisions.length + 1,
      recordedBy: work.actor.name,
      decidedAt,
    },
  });
  work.record({
    action: "decision.record",
    subject: circular.id,
    details: { rule: revision.rule, ...facts },
  });
  if (effectiveDate) await adopt(work, dossier, decision, stillRight);
  await tellOfDecision(work, dossier, decision);
  return { ...viewDecision(decision), rule: revision.rule };
}

/** Approval makes the final draft the Rule's next version, or suppresses the Rule, from its date. */
export async function decide(
  context: Context,
  circular: string,
  sent: unknown,
): Promise<DecisionView & { rule: string }> {
  demand(context.actor, "decide");
  const input = checkInput(decisionInput, sent);
  return transact(context, (work) => recordDecision(work, circular, input));
}
