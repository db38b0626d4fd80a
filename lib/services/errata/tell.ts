import { everyoneConcerned, type Message, queueNotice } from "../../jobs/mail/queue";
import type { Transaction } from "../../store/database";
import type { Erratum } from "../../store/generated/client";
import type { ErratumPlan } from "./plan";

type Words = Pick<Message, "textKey" | "values">;

/** Undefined where nobody was told of the entry, or of a circular that shows it. */
async function wordsFor(
  database: Transaction,
  { decision, meeting, circular, rules }: ErratumPlan,
): Promise<Words | undefined> {
  const [rule] = rules;
  if (decision && circular) {
    const { outcome, effectiveDate } = decision;
    return {
      textKey: effectiveDate ? "errata.notice.datedDecision" : "errata.notice.decision",
      values: { rule, circular: circular.number, outcome, ...(effectiveDate && { effectiveDate }) },
    };
  }
  if (meeting) {
    const { number, start, end } = meeting;
    const isKnown = await database.meeting.count({
      where: {
        number,
        OR: [{ circulars: { some: { publishedAt: { not: null } } } }, { decisions: { some: {} } }],
      },
    });
    const values = { meeting: number, start, end };
    return isKnown ? { textKey: "errata.notice.meeting", values } : undefined;
  }
  const wasCirculated = await database.revision.count({ where: { rule } });
  return wasCirculated ? { textKey: "errata.notice.text", values: { rule } } : undefined;
}

export async function tellOfErratum(
  transaction: Transaction,
  { number, reason }: Erratum,
  plan: ErratumPlan,
): Promise<void> {
  const words = await wordsFor(transaction, plan);
  if (!words) return;
  await queueNotice(transaction, everyoneConcerned, `erratum ${number}`, {
    subjectKey: "errata.notice.subject",
    textKey: words.textKey,
    values: { ...words.values, number, reason },
    path: `/errata/${number}`,
  });
}
