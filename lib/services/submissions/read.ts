import { Refusal } from "../../messages/refusal";
import type { Language } from "../../text/language";
import { loadCircular } from "../circulars/circular";
import { type CircularSummary, summaryOf } from "../circulars/list";
import type { Context } from "../context";
import type { SubmissionView } from "./list";
import { commentsIn, submissionsOn } from "./submitted";

export async function readSubmission(
  { database, actor }: Context,
  id: string,
  receipt: string,
  language?: Language,
): Promise<SubmissionView & { circular: CircularSummary }> {
  const circular = await loadCircular(database, actor, id);
  const submissions = await submissionsOn(database, circular, language);
  const submission = submissions.find((each) => each.receipt === receipt);
  if (!submission) throw new Refusal("not-found", "submissions.unknown", { receipt });
  const comments = await commentsIn(database, circular, [submission]);
  return { ...submission, comments, circular: summaryOf(circular, language) };
}
