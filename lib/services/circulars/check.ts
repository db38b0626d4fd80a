import { type Problem, timetableProblems } from "../../drafting/problem";
import { dateOf } from "../../procedure/calendar";
import { demand } from "../../procedure/roles";
import { shortCommentPeriod } from "../../procedure/timetable";
import { loadCircular, type LoadedCircular } from "../../records/circular";
import { draftsIn, loadDraft, type LoadedDraft } from "../../records/draft";
import type { Transaction } from "../../store/database";
import type { Context } from "../context";
import { draftProblems, scopeIn } from "../drafts/check";
import { letterProblems } from "./letters";

/** An error blocks publishing. A warning needs a recorded reason. */
export async function problemsOf(
  database: Transaction,
  circular: LoadedCircular,
  drafts: readonly LoadedDraft[],
): Promise<Problem[]> {
  const { date, deadline, meeting, publishedAt } = circular;
  const problems = timetableProblems(date, deadline, meeting?.start);
  problems.push(...(await delayProblems(database, circular)));
  problems.push(...(await letterProblems(database, circular)));
  if (drafts.length === 0) problems.unshift({ severity: "error", key: "circulars.noDrafts" });
  // What was circulated is not faulted for the decisions that came after it.
  const at = drafts.every(({ circulated }) => circulated) ? publishedAt : null;
  const scope = await scopeIn(database, circular, drafts, at ?? undefined);
  for (const draft of drafts) problems.push(...(await draftProblems(database, draft, scope)));
  return problems;
}

/** A published circular is checked as it stands, with the drafts that await a corrigendum. */
export async function checkCircular({ database, actor }: Context, id: string): Promise<Problem[]> {
  demand(actor, "draft");
  const circular = await loadCircular(database, actor, id);
  const waiting = await draftsIn(database, circular.id);
  const circulated: LoadedDraft[] = [];
  for (const { rule, draftId } of circular.revisions) {
    if (!waiting.some((draft) => draft.rule === rule))
      circulated.push(await loadDraft(database, draftId));
  }
  return problemsOf(database, circular, [...circulated, ...waiting]);
}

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
