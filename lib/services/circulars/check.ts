import { demand } from "../../procedure/roles";
import type { Transaction } from "../../store/database";
import { companyIn, draftProblems } from "../checks/draft";
import type { Problem } from "../checks/problem";
import { timetableProblems } from "../checks/timetable";
import type { Context } from "../context";
import { type LoadedDraft, loadDraft } from "../drafts/draft";
import { loadCircular, type LoadedCircular } from "./circular";
import { delayProblems } from "./delay";
import { draftsIn } from "./drafts-in";
import { letterProblems } from "./letters";

export type { Problem } from "../checks/problem";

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
  const company = await companyIn(database, circular, drafts, at ?? undefined);
  for (const draft of drafts) problems.push(...(await draftProblems(database, draft, company)));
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
