import { isLate } from "./timetable";

/** Only a "current" submission goes to the Board (RR 13.12A f). */
export type Standing = "current" | "superseded" | "late";

interface Received {
  readonly administrationSymbol: string;
  readonly number: number;
  readonly receivedAt: Date;
}

/** A later timely submission supersedes its administration's earlier one. A late one never does. */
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
  return submissions.map((submission) => {
    if (isLate(submission.receivedAt, deadline)) return { ...submission, standing: "late" };
    const current = latest.get(submission.administrationSymbol) === submission;
    return { ...submission, standing: current ? "current" : "superseded" };
  });
}

function arrivedAfter(first: Received, second: Received): boolean {
  return (
    (first.receivedAt.getTime() - second.receivedAt.getTime() || first.number - second.number) > 0
  );
}
