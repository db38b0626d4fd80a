import type { Position } from "../../procedure/positions";
import { type Standing, withStanding } from "../../procedure/standing";
import type { Transaction } from "../../store/database";
import type { Language } from "../../text/language";
import { type Administration, namedIn } from "../administrations/administration";
import type { LoadedCircular } from "../circulars/circular";

export interface SubmissionSummary {
  readonly receipt: string;
  readonly administration: Administration;
  readonly language: Language;
  readonly receivedAt: Date;
  readonly hash: string;
  readonly standing: Standing;
  readonly late: boolean;
}

export interface SubmittedComment {
  readonly id: string;
  readonly receipt: string;
  readonly administration: Administration;
  readonly language: Language;
  readonly late: boolean;
  readonly revisionId: string;
  readonly rule: string;
  readonly provision: string | null;
  readonly provisionId: string | null;
  readonly position: Position;
  readonly text: string;
  readonly proposedText: string | null;
}

/** Every submission on a circular, in order of arrival. Names are in the language given. */
export async function submissionsOn(
  database: Transaction,
  circular: LoadedCircular,
  names?: Language,
): Promise<SubmissionSummary[]> {
  const rows = await database.submission.findMany({
    where: { circularId: circular.id },
    include: { administration: true },
    orderBy: [{ receivedAt: "asc" }, { administrationSymbol: "asc" }, { number: "asc" }],
  });
  return withStanding(rows, circular.deadline).map((row) => ({
    receipt: row.receipt,
    administration: namedIn(names, row.administration),
    language: row.language as Language,
    receivedAt: row.receivedAt,
    hash: row.hash,
    standing: row.standing,
    late: row.standing === "late",
  }));
}

/** Every administration that stands behind a comment. */
export function signatoriesOf({ administration }: SubmittedComment): Administration[] {
  return [administration];
}

/** With `revisionIds`, only the comments on those. */
export async function commentsIn(
  database: Transaction,
  circular: LoadedCircular,
  submissions: readonly SubmissionSummary[],
  revisionIds?: string[],
): Promise<SubmittedComment[]> {
  const byReceipt = new Map(submissions.map((each) => [each.receipt, each]));
  const revisions = [...circular.revisions, ...circular.formerRevisions];
  const rules = new Map(revisions.map(({ id, rule }) => [id, rule]));
  const rows = await database.comment.findMany({
    where: { receipt: { in: [...byReceipt.keys()] }, revisionId: { in: revisionIds } },
    orderBy: [{ receipt: "asc" }, { place: "asc" }],
    omit: { place: true },
  });
  return rows.map((row) => {
    const { administration, language, late } = byReceipt.get(row.receipt)!;
    const rule = rules.get(row.revisionId)!;
    return { ...row, rule, position: row.position as Position, administration, language, late };
  });
}
