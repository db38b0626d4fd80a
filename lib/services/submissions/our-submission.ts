import { mapInTurns } from "../../jobs/in-turns";
import { demandAdministration } from "../../procedure/roles";
import { isPosted } from "../../procedure/standing";
import { loadCircular, type LoadedCircular } from "../../records/circular";
import { type CircularSummary, circularSummaryOf } from "../../records/circular-summary";
import {
  commentsIn,
  submissionsOn,
  type SubmissionSummary,
  type SubmittedComment,
} from "../../records/submission";
import type { Transaction } from "../../store/database";
import { sha256 } from "../../store/hash";
import type { Language } from "../../text/language";
import type { Context } from "../context";
import { contentKey } from "./comment";
import { changeDrafts } from "./drafting";
import {
  addUnsent,
  type CheckedComment,
  checkUnsent,
  loadUnsent,
  type UnsentComment,
} from "./unsent";

/** Where an administration stands on one circular. */
export interface OurSubmission {
  readonly circular: CircularSummary;
  /** Newest first. */
  readonly submissions: readonly SubmissionSummary[];
  readonly cosigned: readonly SubmissionSummary[];
  /** The last one that is current or late. */
  readonly standing?: SubmissionSummary;
  /** Each says whether that submission holds it now reads. */
  readonly drafts: readonly (CheckedComment & { readonly sent: boolean })[];
  /** The comments of that submission which the drafts lack, and which a replacement would drop. */
  readonly dropped: readonly SubmittedComment[];
  readonly fingerprint: string;
}

/** Tells whether the comments are still those that the focal point reviewed. */
export function unsentFingerprint(comments: readonly UnsentComment[]): string {
  return sha256(JSON.stringify(comments.map(contentKey)));
}

async function loadOurs(
  database: Transaction,
  circular: LoadedCircular,
  symbol: string,
  names?: Language,
): Promise<OurSubmission> {
  const all = await submissionsOn(database, circular, names, { administration: symbol });
  const submissions = all
    .filter(({ administration }) => administration.symbol === symbol)
    .reverse();
  const standing = submissions.find(isPosted);
  const submitted = standing ? await commentsIn(database, circular, [standing]) : [];
  const unsent = await loadUnsent(database, symbol, circular);
  const [sentKeys, draftKeys] = [submitted, unsent].map((each) => new Set(each.map(contentKey)));
  const drafts = await mapInTurns(unsent, async (comment) => ({
    ...(await checkUnsent(database, circular, comment)),
    sent: sentKeys.has(contentKey(comment)),
  }));
  return {
    circular: circularSummaryOf(circular, names),
    submissions,
    cosigned: all.filter(({ cosigners }) => cosigners.some((each) => each.symbol === symbol)),
    standing,
    drafts,
    dropped: submitted.filter((comment) => !draftKeys.has(contentKey(comment))),
    fingerprint: unsentFingerprint(unsent),
  };
}

/** For the actor's own administration. There is no way to ask for another's. */
export async function readOurSubmission(
  { database, actor }: Context,
  id: string,
  names?: Language,
): Promise<OurSubmission> {
  const symbol = demandAdministration(actor, "comment");
  return loadOurs(database, await loadCircular(database, actor, id), symbol, names);
}

/** Takes a submitted comment, or all that the drafts lack, back into the drafts. */
export function restoreDropped(context: Context, id: string, commentId?: string): Promise<number> {
  return changeDrafts(context, id, async (drafting) => {
    const { transaction, circular, administration } = drafting;
    const { dropped } = await loadOurs(transaction, circular, administration);
    const wanted = dropped.filter((comment) => !commentId || comment.id === commentId);
    return addUnsent(transaction, drafting, circular, wanted);
  });
}
