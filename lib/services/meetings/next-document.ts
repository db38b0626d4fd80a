import { type FrozenRule, frozenRuleOf, frozenRulesOf } from "../../records/board-document";
import type { DocumentKey } from "../../records/document-part";
import { type Dossier, revisionIdsOf } from "../../records/dossier";
import type { Transaction } from "../../store/database";
import type { Decision, Meeting } from "../../store/generated/client";

/** One Rule of a document: as it stands, or with no dossier as the last revision has it. */
interface PlannedRule {
  readonly frozen: FrozenRule;
  readonly dossier?: Dossier;
}

/** What the next revision of a meeting's Board document would hold. */
export interface NextDocument {
  readonly last?: DocumentKey;
  readonly rules: readonly PlannedRule[];
  /** Those of its Rules that are frozen anew. */
  readonly dossiers: readonly Dossier[];
  readonly content: string;
  readonly isNew: boolean;
}

const dossierActions = ["comment.respond", "comment.translate", "finalDraft.save"];

async function hasWorkSince(
  database: Transaction,
  { circular, revision }: Dossier,
  { decidedAt, revisionId }: Decision,
): Promise<boolean> {
  const where = {
    subject: circular.id,
    action: { in: dossierActions },
    details: { contains: `"rule":${JSON.stringify(revision.rule)}` },
    at: { gt: decidedAt },
  };
  return revisionId !== revision.id || (await database.auditEntry.count({ where })) > 0;
}

/** Work done after a deferral belongs to the next meeting, and stays out of this one's document. */
export async function nextDocument(
  database: Transaction,
  { number: meetingNumber }: Meeting,
  dossiers: readonly Dossier[],
): Promise<NextDocument> {
  const last = await database.boardDocument.findFirst({
    where: { meetingNumber },
    orderBy: { revision: "desc" },
  });
  const rules: PlannedRule[] = [];
  for (const dossier of dossiers) {
    const { circular, revision } = dossier;
    const deferral = revision.decisions.find(
      (decision) => decision.outcome === "deferred" && decision.meetingNumber === meetingNumber,
    );
    const ids = revisionIdsOf(circular, revision);
    const issued =
      deferral && last && frozenRulesOf(last).find(({ revisionId }) => ids.includes(revisionId));
    if (issued) rules.push({ frozen: issued });
    else if (!deferral || !(await hasWorkSince(database, dossier, deferral)))
      rules.push({ frozen: frozenRuleOf(dossier), dossier });
  }
  const content = JSON.stringify(rules.map(({ frozen }) => frozen));
  return {
    last: last ? { meetingNumber, revision: last.revision } : undefined,
    rules,
    dossiers: rules.flatMap(({ dossier }) => dossier ?? []),
    content,
    isNew: rules.length > 0 && content !== last?.content,
  };
}
