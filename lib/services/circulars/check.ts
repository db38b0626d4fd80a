import type { Note } from "../../messages/note";
import { dateOf } from "../../procedure/calendar";
import { demand } from "../../procedure/roles";
import { shortPeriods } from "../../procedure/timetable";
import type { Transaction } from "../../store/database";
import type { Context } from "../context";
import type { LoadedDraft } from "../drafts/draft";
import { proposalOf } from "../drafts/proposal";
import { latestVersion } from "../rules/versions";
import { loadCircular, type LoadedCircular } from "./circular";
import { draftsIn } from "./drafts-in";

/** An error blocks publishing. A warning needs a recorded reason. */
export interface Problem extends Note {
  readonly severity: "error" | "warning";
  readonly rule?: string;
  readonly provision?: string;
}

async function draftProblems(database: Transaction, draft: LoadedDraft): Promise<Problem[]> {
  const { rule } = draft;
  const problems: Problem[] = [];
  const { marker, markdown } = proposalOf(draft);
  if (((await latestVersion(database, rule))?.id ?? null) !== draft.baseId) {
    problems.push({ severity: "error", rule, key: "drafts.baseChanged" });
  }
  if (!draft.suppresses && !markdown)
    problems.push({ severity: "error", rule, key: "drafts.empty" });
  if (marker === "NOC") problems.push({ severity: "warning", rule, key: "drafts.noChange" });
  return problems;
}

export async function problemsOf(
  database: Transaction,
  { date, deadline, meeting }: LoadedCircular,
  drafts: readonly LoadedDraft[],
): Promise<Problem[]> {
  const problems: Problem[] = [];
  if (drafts.length === 0) problems.push({ severity: "error", key: "circulars.noDrafts" });
  if (dateOf(deadline) < date) problems.push({ severity: "error", key: "circulars.deadlineFirst" });
  for (const note of meeting ? shortPeriods(date, deadline, meeting.start) : []) {
    problems.push({ severity: "warning", ...note });
  }
  for (const draft of drafts) problems.push(...(await draftProblems(database, draft)));
  return problems;
}

export async function checkCircular({ database, actor }: Context, id: string): Promise<Problem[]> {
  demand(actor, "draft");
  const circular = await loadCircular(database, actor, id);
  return problemsOf(database, circular, await draftsIn(database, circular.id));
}
