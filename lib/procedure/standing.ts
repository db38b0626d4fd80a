import { isLate } from "./timetable";

/** Only a "current" submission goes to the Board (RR 13.12A f). */
export const standings = ["current", "superseded", "late", "withdrawn", "returned"] as const;

export type Standing = (typeof standings)[number];

/** How a submission can arrive, other than through this system. */
export const channels = ["email", "fax", "letter"] as const;

export type Channel = (typeof channels)[number];

interface Received {
  readonly administrationSymbol: string;
  readonly number: number;
  readonly receivedAt: Date;
  readonly acts?: readonly { readonly kind: string }[];
}

/** Whether its comments are shown beside the circular. */
export function isPosted({ standing }: { readonly standing: Standing }): boolean {
  return standing === "current" || standing === "late";
}

/**
 * A later timely submission supersedes its administration's earlier one. A late one never does.
 * Withdrawing or returning the later one revives nothing: the administration had changed its mind.
 */
export function withStanding<Submission extends Received>(
  submissions: readonly Submission[],
  deadline: Date,
): (Submission & { readonly standing: Standing })[] {
  const latest = new Map<string, Received>();
  for (const submission of submissions) {
    const rival = latest.get(submission.administrationSymbol);
    if (!isLate(submission.receivedAt, deadline) && (!rival || arrivedAfter(submission, rival))) {
      latest.set(submission.administrationSymbol, submission);
    }
  }
  const standingOf = (submission: Received): Standing => {
    if (submission.acts?.some(({ kind }) => kind === "return")) return "returned";
    if (submission.acts?.some(({ kind }) => kind === "withdraw")) return "withdrawn";
    if (isLate(submission.receivedAt, deadline)) return "late";
    return latest.get(submission.administrationSymbol) === submission ? "current" : "superseded";
  };
  return submissions.map((submission) => ({ ...submission, standing: standingOf(submission) }));
}

function arrivedAfter(first: Received, second: Received): boolean {
  return (
    (first.receivedAt.getTime() - second.receivedAt.getTime() || first.number - second.number) > 0
  );
}
