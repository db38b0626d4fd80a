import { z } from "zod";
import { queueNotice, usersOf } from "../../jobs/mail/queue";
import { Refusal } from "../../messages/refusal";
import { demand, demandAdministration } from "../../procedure/roles";
import { isLate } from "../../procedure/timetable";
import { circularId, loadCircular, type LoadedCircular } from "../../records/circular";
import { submissionOn, type SubmissionSummary } from "../../records/submission";
import { type Context, transact, type Work } from "../context";
import { checkInput, requiredText } from "../input";
import { lockSubmissions, tellCosigners } from "./receive";
import { tellStaffOfReturn } from "./tell-staff";

export interface Act {
  readonly kind: PrismaJson.SubmissionActKind;
  readonly administrationSymbol?: string;
  readonly reason?: string;
}

/** The caller holds the lock on the submissions of the receipt's administration. */
export async function recordAct(
  { transaction, actor, record }: Work,
  receipt: string,
  at: Date,
  act: Act,
): Promise<void> {
  const number = (await transaction.submissionAct.count({ where: { receipt } })) + 1;
  await transaction.submissionAct.create({
    data: { ...act, receipt, number, at, actor: actor.name },
  });
  record({
    action: `submission.${act.kind}`,
    subject: receipt,
    details: { administration: act.administrationSymbol },
  });
}

/** Changes one submission, which is read under its administration's lock. */
export function changeSubmission(
  context: Context,
  id: string,
  receipt: string,
  change: (work: Work, submission: SubmissionSummary, circular: LoadedCircular) => Promise<void>,
): Promise<void> {
  return transact(context, async (work) => {
    const { transaction, actor } = work;
    const sender = await transaction.submission.findFirst({
      where: { receipt: checkInput(requiredText(255), receipt), circularId: circularId(id) },
    });
    if (sender) await lockSubmissions(work, id, sender.administrationSymbol);
    const circular = await loadCircular(transaction, actor, id);
    const submission = await submissionOn(transaction, circular, receipt);
    await change(work, submission, circular);
  });
}

/** `choose` gives nothing where the act is already on record, so that a retry is harmless. */
function actOn(
  context: Context,
  id: string,
  receipt: string,
  choose: (submission: SubmissionSummary, circular: LoadedCircular) => Act | undefined,
): Promise<void> {
  return changeSubmission(context, id, receipt, async (work, submission, loaded) => {
    // A withdrawal or a co-signature is timed as a submission is.
    const circular = { ...loaded, now: context.arrivedAt ?? loaded.now };
    const act = choose(submission, circular);
    if (!act) return;
    await recordAct(work, receipt, circular.now, act);
    const { symbol } = submission.administration;
    if (act.kind === "return") {
      await queueNotice(work.transaction, usersOf(symbol), `return ${receipt}`, {
        subjectKey: "notices.returned.subject",
        textKey: "notices.returned.text",
        values: { receipt },
        path: `/circulars/${circular.id}/submissions/${receipt}`,
      });
      await tellStaffOfReturn(work, circular, receipt);
    }
    if (act.kind === "return" || act.kind === "withdraw")
      await tellCosigners(work, circular, symbol);
  });
}

function demandOpen(
  { receipt, standing }: SubmissionSummary,
  { now, deadline }: LoadedCircular,
): void {
  if (isLate(now, deadline)) throw new Refusal("conflict", "submissions.closed");
  if (standing !== "current") throw new Refusal("conflict", "submissions.notCurrent", { receipt });
}

/** Until the deadline. The submission stays on record, and the Board does not consider it. */
export async function withdrawSubmission(
  context: Context,
  id: string,
  receipt: string,
): Promise<void> {
  const symbol = demandAdministration(context.actor, "submit");
  return actOn(context, id, receipt, (submission, circular) => {
    if (submission.administration.symbol !== symbol)
      throw new Refusal("forbidden", "submissions.notOurs");
    if (submission.standing === "withdrawn") return undefined;
    demandOpen(submission, circular);
    return { kind: "withdraw" };
  });
}

/** Adds or takes back a co-signature, until the deadline. It is on these words, and passes to no replacement. */
export async function cosign(
  context: Context,
  id: string,
  receipt: string,
  signs: boolean,
): Promise<void> {
  const administrationSymbol = demandAdministration(context.actor, "submit");
  return actOn(context, id, receipt, (submission, circular) => {
    if (submission.administration.symbol === administrationSymbol)
      throw new Refusal("conflict", "submissions.ownSubmission");
    if (submission.cosigners.some(({ symbol }) => symbol === administrationSymbol) === signs)
      return undefined;
    demandOpen(submission, circular);
    return { kind: signs ? "cosign" : "retract", administrationSymbol };
  });
}

export const returnInput = z.object({ reason: requiredText(2000) });

/** Restricted material is returned (Part C 1.7): the content is hidden from all, and the fact stays. */
export async function returnSubmission(
  context: Context,
  id: string,
  receipt: string,
  sent: unknown,
): Promise<void> {
  demand(context.actor, "register");
  const { reason } = checkInput(returnInput, sent);
  return actOn(context, id, receipt, ({ standing }) =>
    standing === "returned" ? undefined : { kind: "return", reason },
  );
}
