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

/** Rulings and their revocations alternate, so their order need not be known. */
export function isRuledTimely({ acts }: Pick<Received, "acts">): boolean {
  const count = (wanted: string): number => acts?.filter(({ kind }) => kind === wanted).length ?? 0;
  return count("ruleTimely") > count("revokeRuling");
}

/** It arrived after the deadline, and the Bureau has not ruled it timely. */
export function countsAsLate(submission: Received, deadline: Date): boolean {
  return isLate(submission.receivedAt, deadline) && !isRuledTimely(submission);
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
    if (!countsAsLate(submission, deadline) && (!rival || arrivedAfter(submission, rival))) {
      latest.set(submission.administrationSymbol, submission);
    }
  }
  const standingOf = (submission: Received): Standing => {
    if (submission.acts?.some(({ kind }) => kind === "return")) return "returned";
    if (submission.acts?.some(({ kind }) => kind === "withdraw")) return "withdrawn";
    if (countsAsLate(submission, deadline)) return "late";
    return latest.get(submission.administrationSymbol) === submission ? "current" : "superseded";
  };
  return submissions.map((submission) => ({ ...submission, standing: standingOf(submission) }));
}

function arrivedAfter(first: Received, second: Received): boolean {
  return (
    (first.receivedAt.getTime() - second.receivedAt.getTime() || first.number - second.number) > 0
  );
}
