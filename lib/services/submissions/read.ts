import { may } from "../../procedure/roles";
import { loadCircular } from "../../records/circular";
import { type CircularSummary, circularSummaryOf } from "../../records/circular-summary";
import { publishedResponses } from "../../records/published-responses";
import { commentsIn, submissionOn } from "../../records/submission";
import type { Language } from "../../text/language";
import type { Context } from "../context";
import type { SubmissionView } from "./list";

export interface ReadSubmission extends SubmissionView {
  readonly circular: CircularSummary;
  /** Who sent or entered it, and why it was returned: for its administration and BR staff alone. */
  readonly submittedBy?: string;
  readonly returnReason?: string;
}

export async function readSubmission(
  { database, actor }: Context,
  id: string,
  receipt: string,
  language?: Language,
): Promise<ReadSubmission> {
  const circular = await loadCircular(database, actor, id);
  const submission = await submissionOn(database, circular, receipt, language);
  const comments = await commentsIn(database, circular, [submission]);
  const shown = { ...submission, comments, circular: circularSummaryOf(circular, language) };
  if (!may(actor, "register") && actor.administration !== submission.administration.symbol)
    return shown;
  const [{ submittedBy, reason }] = await database.$queryRaw<
    [{ submittedBy: string; reason: string | null }]
  >`
    SELECT "submittedBy", reason FROM "Submission" sent
    LEFT JOIN "SubmissionAct" act ON act.receipt = sent.receipt AND kind = 'return' WHERE sent.receipt = ${receipt}`;
  return { ...shown, submittedBy, returnReason: reason ?? undefined };
}

/** How many of a submission's comments have a published response. */
export async function countResponses(
  context: Context,
  id: string,
  receipt: string,
): Promise<number> {
  const responses = await publishedResponses(context, id);
  const comments = await context.database.comment.findMany({
    where: { receipt },
    select: { id: true },
  });
  return comments.filter((comment) => responses.has(comment.id)).length;
}
