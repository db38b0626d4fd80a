import { z } from "zod";
import { loadCircular } from "../../records/circular";
import {
  commentsIn,
  submissionsOn,
  type SubmissionSummary,
  type SubmittedComment,
} from "../../records/submission";
import type { Context } from "../context";
import { checkInput, languageInput } from "../input";
import { type Page, pageOf, pageQuery } from "../page";

export interface SubmissionView extends SubmissionSummary {
  readonly comments: readonly SubmittedComment[];
}

export const submissionsQuery = pageQuery.extend({
  lang: languageInput.optional(),
  administration: z.string().optional(),
});

/** So that no one query is long, and the time grows only as the comments do. */
const readAtOnce = 10;

/** Every submission is public, late and superseded ones too. */
export async function listSubmissions(
  { database, actor }: Context,
  id: string,
  sent: unknown = {},
): Promise<Page<SubmissionView>> {
  const query = checkInput(submissionsQuery, sent);
  const circular = await loadCircular(database, actor, id);
  const all = (await submissionsOn(database, circular, query.lang)).filter(
    ({ administration }) => !query.administration || administration.symbol === query.administration,
  );
  const page = pageOf(all, query);
  const items: SubmissionView[] = [];
  for (let start = 0; start < page.items.length; start += readAtOnce) {
    const some = page.items.slice(start, start + readAtOnce);
    const comments = await commentsIn(database, circular, some);
    for (const submission of some) {
      const own = comments.filter(({ receipt }) => receipt === submission.receipt);
      items.push({ ...submission, comments: own });
    }
  }
  return { ...page, items };
}
