import { randomUUID } from "node:crypto";
import { latestVersion, readTheSame } from "../../records/version";
import type { Transaction } from "../../store/database";
import { storeVersion } from "../rules/versions";
import { indexRuleAgain } from "../search/index-version";
import type { ErratumPlan } from "./plan";
import type { VersionCorrection } from "./rewrite";

/**
 * A decision and its version are replaced together, so that an announcement, which names the
 * decision, still reads both as they were issued. Gives the new ids by the old.
 */
async function replaceDecisions(
  transaction: Transaction,
  erratumNumber: number,
  { decision, versions }: ErratumPlan,
): Promise<Map<string | undefined, string>> {
  const ids = versions.flatMap(({ before }) => before?.decisionId ?? []);
  const others = await transaction.decision.findMany({
    where: { id: { in: ids, not: decision?.id } },
  });
  const newIds = new Map<string | undefined, string>();
  for (const corrected of decision ? [decision, ...others] : others) {
    const id = randomUUID();
    await transaction.replacedEntry.create({ data: { erratumNumber, decisionId: corrected.id } });
    await transaction.decision.create({ data: { ...corrected, id, erratumNumber } });
    newIds.set(corrected.id, id);
  }
  return newIds;
}

/** A draft is behind only if the words under it changed. With no Rule left, it proposes a new one. */
async function moveDrafts(
  transaction: Transaction,
  { before, after }: VersionCorrection,
  replacementId?: string,
): Promise<void> {
  if (!before) return;
  const follows = after
    ? readTheSame(before, after)
    : !(await latestVersion(transaction, before.rule));
  if (!follows) return;
  await transaction.draft.updateMany({
    where: { baseId: before.id, revision: null },
    data: { baseId: replacementId ?? null },
  });
}

/** Puts the corrected entries in the record, in place of the old ones. */
export async function writeEntries(
  transaction: Transaction,
  erratumNumber: number,
  plan: ErratumPlan,
): Promise<void> {
  const { meeting, versions, rules } = plan;
  if (meeting)
    await transaction.meeting.update({ where: { number: meeting.number }, data: meeting });
  const decisionIds = await replaceDecisions(transaction, erratumNumber, plan);
  for (const correction of versions) {
    const { before, after } = correction;
    if (before)
      await transaction.replacedEntry.create({ data: { erratumNumber, versionId: before.id } });
    const decisionId = decisionIds.get(after?.decisionId);
    const stored =
      after && (await storeVersion(transaction, { ...after, decisionId, erratumNumber }));
    await moveDrafts(transaction, correction, stored?.id);
  }
  for (const rule of rules) await indexRuleAgain(transaction, rule);
}
