import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { circularId, type LoadedCircular, rulesByRevision } from "../../records/circular";
import {
  comparedChangeOf,
  type ProposedChange,
  redlineAgainst,
} from "../../records/proposed-change";
import { inReadingOrder } from "../../records/shown-comments";
import type { Transaction } from "../../store/database";
import type { Prisma } from "../../store/generated/client";
import { contentKey, lacksWords, type UnsentContent } from "./comment";

/** Nothing about it is recorded in the audit log, which BR staff read. */
export interface UnsentComment extends UnsentContent {
  readonly id: string;
  readonly version: number;
  readonly savedBy: string | null;
}

/** The first two keep a comment from being sent. The others are pointed out. */
export type CommentProblem =
  "noPosition" | "noWords" | "changesNothing" | "corrected" | "ruleWithdrawn";

export interface CheckedComment {
  readonly comment: UnsentComment;
  readonly problems: readonly CommentProblem[];
  readonly change?: ProposedChange;
}

export function unsentBy(administration: string, circular: string): Prisma.UnsentCommentWhereInput {
  return { administrationSymbol: administration, revision: { circularId: circularId(circular) } };
}

/** All of an administration's drafts on a circular, or the one named. */
export async function loadUnsent(
  database: Transaction,
  administration: string,
  circular: LoadedCircular,
  id?: string,
): Promise<UnsentComment[]> {
  const rows = await database.unsentComment.findMany({
    where: { id, ...unsentBy(administration, circular.id) },
    omit: { administrationSymbol: true, createdAt: true, writer: true },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
  });
  const rules = rulesByRevision(circular);
  const comments = rows.map((row) => ({ ...row, rule: rules.get(row.revisionId)! }));
  return inReadingOrder(database, circular, comments);
}

export async function checkUnsent(
  database: Transaction,
  circular: LoadedCircular,
  comment: UnsentComment,
): Promise<CheckedComment> {
  const change = await comparedChangeOf(database, { ...comment, language: "en" });
  const standing = circular.revisions.find(({ rule }) => rule === comment.rule);
  const problems: (CommentProblem | false | undefined)[] = [
    comment.position === null && "noPosition",
    comment.position !== null && lacksWords(comment) && "noWords",
    change && redlineAgainst(change, "circulated").marker === "NOC" && "changesNothing",
    standing ? standing.id !== comment.revisionId && "corrected" : "ruleWithdrawn",
  ];
  return { comment, change, problems: problems.filter((each) => typeof each === "string") };
}

export function checkRoom(count: number): void {
  const limit = limits.commentsPerSubmission;
  if (count > limit) throw new Refusal("too-large", "submissions.tooMany", { limit });
}

/** The columns that hold what a draft says. */
export function columnsOf(comment: UnsentContent): Omit<UnsentContent, "rule"> {
  const { revisionId, provision, position, kind, quote, text, proposedText, textLanguage } =
    comment;
  return { revisionId, provision, position, kind, quote, text, proposedText, textLanguage };
}

/** Adds those that are not there yet, and gives their number. The caller holds `lockSubmissions`. */
export async function addUnsent(
  database: Transaction,
  { administration, savedBy }: { readonly administration: string; readonly savedBy: string },
  circular: LoadedCircular,
  comments: readonly UnsentContent[],
): Promise<number> {
  const present = await loadUnsent(database, administration, circular);
  const known = new Set(present.map(contentKey));
  const added = comments.filter((comment) => !known.has(contentKey(comment)));
  checkRoom(present.length + added.length);
  await database.unsentComment.createMany({
    data: added.map((comment, index) => ({
      ...columnsOf(comment),
      administrationSymbol: administration,
      savedBy,
      // Drafts on one provision are listed by this, and so keep their order.
      createdAt: new Date(circular.now.getTime() + index),
    })),
  });
  return added.length;
}
