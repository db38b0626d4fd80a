import { bureauStaff, queueNotice } from "../../jobs/mail/queue";
import type { LoadedCircular } from "../../records/circular";
import { isSettled } from "../../records/decision";
import type { Work } from "../context";

/** Tells BR staff of each Rule whose final draft took words from a submission that is now returned. */
export async function tellStaffOfReturn(
  { transaction }: Work,
  circular: LoadedCircular,
  receipt: string,
): Promise<void> {
  const taken = await transaction.comment.findMany({
    where: {
      receipt,
      proposedText: { not: null },
      response: { verdict: { in: ["accepted", "in-part"] } },
    },
    select: { revision: { select: { rule: true } } },
  });
  for (const revision of circular.revisions) {
    const { rule } = revision;
    if (!taken.some((comment) => comment.revision.rule === rule)) continue;
    await queueNotice(transaction, bureauStaff, `returned words ${receipt} ${rule}`, {
      subjectKey: "papers.returnedWords.subject",
      textKey: isSettled(revision) ? "papers.returnedWords.decided" : "papers.returnedWords.text",
      values: { receipt, rule },
      path: `/circulars/${circular.id}/board/${encodeURIComponent(rule)}`,
    });
  }
}
