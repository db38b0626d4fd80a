import { dateOf } from "../../procedure/calendar";
import { shortCommentPeriod } from "../../procedure/timetable";
import type { Transaction } from "../../store/database";
import type { Problem } from "../checks/problem";
import type { LoadedCircular } from "./circular";

/** Time to comment runs from publication, whatever date the circular was given while in preparation. */
export async function delayProblems(
  database: Transaction,
  { id, date, deadline, now, publishedAt }: LoadedCircular,
): Promise<Problem[]> {
  const today = dateOf(now);
  const short = shortCommentPeriod(today, deadline);
  if (publishedAt || date >= today || !short) return [];
  // An imported circular went out on its own date.
  if (await database.circular.count({ where: { id, source: { not: null } } })) return [];
  const values = { ...short.values, days: Math.max(0, Number(short.values?.days)) };
  return [{ severity: "warning", key: "circulars.datedEarlier", values }];
}
