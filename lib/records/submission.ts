import { Refusal } from "../messages/refusal";
import type { CommentKind, Position } from "../procedure/positions";
import {
  type Channel,
  countsAsLate,
  isRuledTimely,
  type Standing,
  withStanding,
} from "../procedure/standing";
import type { Transaction } from "../store/database";
import { Prisma, type Submission, type SubmissionAct } from "../store/generated/client";
import type { Language } from "../text/language";
import { type Administration, namedIn } from "./administration";
import { type LoadedCircular, rulesByRevision } from "./circular";

/** The Bureau ruled a submission timely, or revoked that. The reason is public. */
export interface Ruling {
  readonly timely: boolean;
  readonly reason: string;
  readonly at: Date;
}

export interface SubmissionSummary {
  readonly receipt: string;
  readonly administration: Administration;
  readonly cosigners: readonly Administration[];
  readonly language: Language;
  readonly receivedAt: Date;
  readonly hash: string;
  readonly standing: Standing;
  readonly late: boolean;
  /** Oldest first. */
  readonly rulings: readonly Ruling[];
  /** The reason of the ruling in force, by which it is timely though it arrived after the deadline. */
  readonly ruledTimely?: string;
  /** Set where BR staff entered it. */
  readonly channel?: Channel;
  readonly enteredAt?: Date;
  /** The name of the file that came with it. */
  readonly attachment?: string;
  /** When it was withdrawn or returned. */
  readonly endedAt?: Date;
}

export interface SubmittedComment extends CommentContent {
  readonly id: string;
  readonly receipt: string;
  readonly administration: Administration;
  readonly cosigners: readonly Administration[];
  readonly language: Language;
  readonly late: boolean;
  readonly ruledTimely?: string;
  /** The name of the letter that came with its submission. */
  readonly attachment?: string;
  readonly provisionId: string | null;
}

function rulingsIn(acts: readonly SubmissionAct[]): Ruling[] {
  return acts
    .filter(({ kind }) => kind === "ruleTimely" || kind === "revokeRuling")
    .map(({ kind, reason, at }) => ({ timely: kind === "ruleTimely", reason: reason ?? "", at }));
}

/** The symbols of those whose last word on it was to co-sign. */
export function cosignersAfter(acts: readonly SubmissionAct[]): string[] {
  const last = new Map(acts.map(({ administrationSymbol, kind }) => [administrationSymbol, kind]));
  return [...last].flatMap(([symbol, kind]) => (symbol && kind === "cosign" ? symbol : []));
}

/** One submission, or those that an administration sent or has ever co-signed. */
type Sought = { readonly receipt: string } | { readonly administration: string };

type SubmissionRow = Submission & {
  readonly attachment: string | null;
  readonly acts: (Omit<SubmissionAct, "at"> & { readonly at: string })[];
  /** By symbol, of the sender and of each co-signer. */
  readonly names: Record<string, unknown>;
};

function sendersOf(sought: Sought): Prisma.Sql {
  if ("receipt" in sought)
    return Prisma.sql`SELECT "administrationSymbol" FROM "Submission" WHERE receipt = ${sought.receipt.replaceAll("\0", "")}`;
  return Prisma.sql`SELECT ${sought.administration}::text
    UNION SELECT signed."administrationSymbol" FROM "Submission" signed JOIN "SubmissionAct" act USING (receipt)
    WHERE act."administrationSymbol" = ${sought.administration}`;
}

/**
 * Every submission on a circular, in order of arrival. Names are in the language given. With `sought`,
 * only those with the same senders: a submission's standing depends on no others.
 */
export async function submissionsOn(
  database: Transaction,
  circular: LoadedCircular,
  names?: Language,
  sought?: Sought,
): Promise<SubmissionSummary[]> {
  // One query, since every receipt and every page of an administration asks for it.
  const found = await database.$queryRaw<SubmissionRow[]>`
    SELECT sent.*, (SELECT name FROM "Attachment" WHERE receipt = sent.receipt) AS attachment,
      (SELECT coalesce(json_agg(act ORDER BY number), '[]') FROM "SubmissionAct" act WHERE receipt = sent.receipt) AS acts,
      (SELECT json_object_agg(symbol, names) FROM "Administration" WHERE symbol = ANY(sent."administrationSymbol"
        || ARRAY(SELECT "administrationSymbol" FROM "SubmissionAct" WHERE receipt = sent.receipt))) AS names
    FROM "Submission" sent WHERE "circularId" = ${circular.id}
      ${sought ? Prisma.sql`AND "administrationSymbol" IN (${sendersOf(sought)})` : Prisma.empty}
    ORDER BY "receivedAt", "administrationSymbol", number`;
  const rows = found.map((row) => ({
    ...row,
    acts: row.acts.map((act) => ({ ...act, at: new Date(act.at) })),
  }));
  const named = (row: Pick<SubmissionRow, "names">, symbol: string): Administration =>
    namedIn(names, { symbol, names: row.names[symbol] });
  return withStanding(rows, circular.deadline).map((row) => ({
    receipt: row.receipt,
    administration: named(row, row.administrationSymbol),
    cosigners: cosignersAfter(row.acts).map((symbol) => named(row, symbol)),
    language: row.language,
    receivedAt: row.receivedAt,
    hash: row.hash,
    standing: row.standing,
    late: countsAsLate(row, circular.deadline),
    rulings: rulingsIn(row.acts),
    ruledTimely: isRuledTimely(row) ? rulingsIn(row.acts).at(-1)?.reason : undefined,
    channel: row.channel ?? undefined,
    enteredAt: row.enteredAt ?? undefined,
    attachment: row.standing === "returned" ? undefined : (row.attachment ?? undefined),
    endedAt: row.acts.findLast(({ kind }) => kind === "withdraw" || kind === "return")?.at,
  }));
}

export async function submissionOn(
  database: Transaction,
  circular: LoadedCircular,
  receipt: string,
  names?: Language,
): Promise<SubmissionSummary> {
  const submissions = await submissionsOn(database, circular, names, { receipt });
  const submission = submissions.find((each) => each.receipt === receipt);
  if (!submission) throw new Refusal("not-found", "submissions.unknown", { receipt });
  return submission;
}

/** Every administration that stands behind a comment or a submission. */
export function signatoriesOf({
  administration,
  cosigners,
}: Pick<SubmittedComment, "administration" | "cosigners">): Administration[] {
  return [administration, ...cosigners];
}

/** The submissions of these comments that were ruled timely, each once. */
export function ruledTimelyAmong(
  comments: readonly SubmittedComment[],
): { receipt: string; name: string; reason: string }[] {
  const ruled = comments.flatMap(({ receipt, administration: { name }, ruledTimely: reason }) =>
    reason ? [[receipt, { receipt, name, reason }] as const] : [],
  );
  return [...new Map(ruled).values()];
}

/** The one way to read submitted comments, so that a returned submission shows none (Part C 1.7). */
export async function commentsWhere(
  database: Transaction,
  circular: LoadedCircular,
  submissions: readonly SubmissionSummary[],
  where: Prisma.CommentWhereInput,
): Promise<SubmittedComment[]> {
  const shown = submissions.filter(({ standing }) => standing !== "returned");
  const byReceipt = new Map(shown.map((each) => [each.receipt, each]));
  const rules = rulesByRevision(circular);
  const rows = await database.comment.findMany({
    where: { ...where, receipt: { in: [...byReceipt.keys()] } },
    orderBy: [{ receipt: "asc" }, { place: "asc" }],
    omit: { place: true },
  });
  return rows.map((row) => {
    const { administration, cosigners, language, late, ruledTimely, attachment } = byReceipt.get(
      row.receipt,
    )!;
    const rule = rules.get(row.revisionId)!;
    return { ...row, rule, administration, cosigners, language, late, ruledTimely, attachment };
  });
}

/** With `revisionIds`, only the comments on those. */
export function commentsIn(
  database: Transaction,
  circular: LoadedCircular,
  submissions: readonly SubmissionSummary[],
  revisionIds?: string[],
): Promise<SubmittedComment[]> {
  return commentsWhere(database, circular, submissions, { revisionId: { in: revisionIds } });
}

/** What a comment is on, and what it says. */
export interface CommentContent<Stance = Position> {
  readonly revisionId: string;
  readonly rule: string;
  readonly provision: string | null;
  readonly position: Stance;
  readonly kind: CommentKind | null;
  readonly quote: string | null;
  readonly text: string;
  readonly proposedText: string | null;
  readonly textLanguage: Language | null;
}
