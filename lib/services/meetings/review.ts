import { demand } from "../../procedure/roles";
import { isSettled } from "../../records/decision";
import type { Dossier } from "../../records/dossier";
import type { SubmittedComment } from "../../records/submission";
import type { Transaction } from "../../store/database";
import type { Language } from "../../text/language";
import { type AgendaView, agendaViewOf } from "../board/agenda-view";
import { type CheckedFinal, checkFinals } from "../board/check-final";
import { unansweredIn } from "../board/consolidate";
import { lapsedReceipts } from "../board/lapsed";
import type { Context } from "../context";
import { readMeeting } from "./read";

/** The agenda gives each Rule's count, so a longer list would help nobody. */
const mostListed = 100;

/** What BR staff should know before the Board document goes out. */
export interface IssueReview {
  /** The number of a circular whose comments are still open. */
  readonly open?: string;
  readonly unanswered: number;
  readonly firstUnanswered: readonly (SubmittedComment & { readonly circular: string })[];
  /** The Rules whose final draft holds words that nobody now proposes. */
  readonly lapsed: readonly {
    readonly circular: string;
    readonly rule: string;
    readonly receipts: string;
  }[];
  readonly checked: readonly CheckedFinal[];
}

export interface MeetingReview {
  readonly agenda: AgendaView;
  /** Absent where there is nothing new to issue. */
  readonly issue?: IssueReview;
}

async function issueReviewOf(
  database: Transaction,
  dossiers: readonly Dossier[],
): Promise<IssueReview> {
  const unanswered = dossiers.flatMap((dossier) =>
    unansweredIn(dossier).map((comment) => ({ ...comment, circular: dossier.circular.id })),
  );
  const lapsed = [];
  for (const dossier of dossiers.filter(({ revision }) => !isSettled(revision))) {
    const receipts = (await lapsedReceipts(database, dossier)).join(", ");
    if (receipts)
      lapsed.push({ circular: dossier.circular.id, rule: dossier.revision.rule, receipts });
  }
  return {
    open: dossiers.find(({ circular }) => circular.stage === "open")?.circular.number,
    unanswered: unanswered.length,
    firstUnanswered: unanswered.slice(0, mostListed),
    lapsed,
    checked: await checkFinals(database, dossiers),
  };
}

/** For Board members and BR staff. It reads every comment, so a server asks a worker for it. */
export async function reviewMeeting(
  context: Context,
  number: string,
  query: unknown,
  language?: Language,
): Promise<MeetingReview> {
  demand(context.actor, "review");
  const { dossiers, toIssue, changed } = (await readMeeting(context, number, language)).review!;
  return {
    agenda: agendaViewOf(dossiers, query, language),
    issue: changed ? await issueReviewOf(context.database, toIssue) : undefined,
  };
}
