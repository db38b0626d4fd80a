import { analyse, type Suppressions } from "../../drafting/analyse";
import type { Problem } from "../../drafting/problem";
import { impossibleYear } from "../../procedure/application-date";
import { dateOf } from "../../procedure/calendar";
import { broughtForward } from "../../procedure/in-force";
import { demand, operator } from "../../procedure/roles";
import { loadCircular, type LoadedCircular } from "../../records/circular";
import { isSettled } from "../../records/decision";
import { loadDraft, type LoadedDraft, type LoadedSave } from "../../records/draft";
import { baselineOf, contentOf } from "../../records/draft-content";
import { restsOnLatest, rulesWhoseLatest, suppressedRules } from "../../records/version";
import { now } from "../../store/clock";
import type { Transaction } from "../../store/database";
import type { Finding } from "../../text/checks/finding";
import { compareRuleIds } from "../../text/rule-id";
import type { Context } from "../context";

/** What the circular of a draft, if it has one, does to other Rules. */
export interface CircularScope extends Suppressions {
  readonly circularId?: string;
  /** Every Rule that the circular adds, revises or suppresses. */
  readonly rules: readonly string[];
}

type Proposed = Pick<LoadedDraft, "rule" | "suppresses">;

export async function scopeIn(
  database: Transaction,
  circular: LoadedCircular | undefined,
  drafts: readonly Proposed[],
  at?: Date,
): Promise<CircularScope> {
  const proposals = new Map([
    ...(circular?.revisions ?? []).map(({ rule, marker }) => [rule, marker === "SUP"] as const),
    ...drafts.map(({ rule, suppresses }) => [rule, suppresses] as const),
  ]);
  return {
    circularId: circular?.id,
    rules: [...proposals.keys()],
    suppressedRules: (await suppressedRules(database, at)).filter((rule) => !proposals.has(rule)),
    suppressedByCircular: [...proposals.keys()].filter((rule) => proposals.get(rule)),
  };
}

export async function scopeOfDraft(
  database: Transaction,
  draft: LoadedDraft,
): Promise<CircularScope> {
  const { circularId } = draft;
  if (!circularId) return scopeIn(database, undefined, [draft]);
  const drafts = await database.draft.findMany({
    where: { circularId, revision: null },
    select: { rule: true, suppresses: true },
  });
  return scopeIn(database, await loadCircular(database, operator, circularId), drafts);
}

/** Other drafts of the Rule: in preparation, or circulated elsewhere and not yet decided. */
async function rivalFindings(
  database: Transaction,
  { id, rule }: LoadedDraft,
  scope: CircularScope,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  const count = await database.draft.count({ where: { rule, revision: null, id: { not: id } } });
  if (count > 0) findings.push({ severity: "warning", key: "drafts.twoDrafts", values: { count } });
  const circulated = await database.revision.findMany({
    where: { rule, circularId: { not: scope.circularId } },
    select: { circularId: true },
    distinct: "circularId",
  });
  for (const { circularId } of circulated) {
    const { number, revisions } = await loadCircular(database, operator, circularId);
    if (revisions.some((revision) => revision.rule === rule && !isSettled(revision))) {
      findings.push({
        severity: "warning",
        key: "drafts.alsoCirculated",
        values: { circular: number },
      });
    }
  }
  return findings;
}

/** What is wrong with a draft's place among Rules and other drafts, whatever its text says. */
export async function standingFindings(
  database: Transaction,
  draft: LoadedDraft,
  scope: CircularScope,
): Promise<Finding[]> {
  const { rule, base, imported, suppresses } = draft;
  const findings: Finding[] = [];
  if (imported?.verified === false)
    findings.push({ severity: "warning", key: "drafts.unverified" });
  if (draft.circulated) return findings;
  if (!(await restsOnLatest(database, draft))) {
    findings.push({ severity: "error", key: "drafts.baseChanged" });
  }
  const today = dateOf(await now(database));
  for (const date of draft.effectiveDates) {
    const fault = impossibleYear(date, today, "adoption.impossibleDate");
    if (fault) findings.push({ severity: "error", ...fault });
  }
  const early = broughtForward(base?.appliesFrom, draft.effectiveDates, today);
  if (early)
    findings.push({ severity: "warning", key: "drafts.baseAhead", values: { date: early } });
  if (suppresses && base?.suppressed)
    findings.push({ severity: "error", key: "drafts.nothingToSuppress" });
  const citing = suppresses ? await rulesWhoseLatest(database, { cites: { has: rule } }) : [];
  const rules = citing.filter((other) => !scope.rules.includes(other)).sort(compareRuleIds);
  if (rules.length > 0) {
    const values = { count: rules.length, rules: rules.join("; ") };
    findings.push({ severity: "warning", key: "drafts.stillCited", values });
  }
  return [...findings, ...(await rivalFindings(database, draft, scope))];
}

export function textProblems(
  draft: LoadedDraft,
  text: LoadedSave,
  scope: CircularScope,
): Problem[] {
  const { findings } = analyse(baselineOf(draft, text.language), contentOf(draft, text), scope);
  const language = text.language === draft.language ? undefined : text.language;
  return findings.map((finding) => ({ ...finding, language }));
}

export async function draftProblems(
  database: Transaction,
  draft: LoadedDraft,
  scope: CircularScope,
): Promise<Problem[]> {
  const problems = [
    ...(await standingFindings(database, draft, scope)),
    ...draft.texts.flatMap((text) => textProblems(draft, text, scope)),
  ];
  return problems.map((problem) => ({ ...problem, rule: draft.rule, draftId: draft.id }));
}

export async function checkDraft({ database, actor }: Context, id: string): Promise<Problem[]> {
  demand(actor, "draft");
  const draft = await loadDraft(database, id);
  return draftProblems(database, draft, await scopeOfDraft(database, draft));
}
