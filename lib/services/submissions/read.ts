import { may } from "../../procedure/roles";
import type { Language } from "../../text/language";
import { loadCircular } from "../circulars/circular";
import { type CircularSummary, summaryOf } from "../circulars/list";
import type { Context } from "../context";
import type { SubmissionView } from "./list";
import { commentsIn, submissionOn } from "./submitted";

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
  const shown = { ...submission, comments, circular: summaryOf(circular, language) };
  if (!may(actor, "register") && actor.administration !== submission.administration.symbol)
    return shown;
  const { submittedBy, acts } = await database.submission.findUniqueOrThrow({
    where: { receipt },
    include: { acts: { where: { kind: "return" } } },
  });
  return { ...shown, submittedBy, returnReason: acts.at(0)?.reason ?? undefined };
}
