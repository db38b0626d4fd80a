import type { Language } from "../../text/language";
import { loadCircular } from "../circulars/circular";
import type { Context } from "../context";
import {
  commentsIn,
  type SubmissionSummary,
  submissionsOn,
  type SubmittedComment,
} from "./submitted";

export interface Posted {
  readonly submissions: readonly SubmissionSummary[];
  /** Those of current and of late submissions. */
  readonly comments: readonly SubmittedComment[];
}

/** What the public sees beside a circular. */
export async function postedOn(
  { database, actor }: Context,
  id: string,
  names?: Language,
): Promise<Posted> {
  const circular = await loadCircular(database, actor, id);
  const submissions = await submissionsOn(database, circular, names);
  const standing = submissions.filter(({ standing }) => standing !== "superseded");
  return { submissions, comments: await commentsIn(database, circular, standing) };
}
