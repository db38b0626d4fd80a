import { Refusal } from "../../messages/refusal";
import type { Outcome } from "../../procedure/outcomes";
import { checkRuleId } from "../../text/rule-id";
import type { Context } from "../context";
import { visibleTo } from "./versions";

export interface VersionSummary {
  readonly id: string;
  readonly number: number;
  readonly appliesFrom: string | null;
  readonly decidedAt: Date;
  readonly suppressed: boolean;
  readonly reconstructed: boolean;
  /** The circular that proposed it, or from which it was reconstructed. */
  readonly circular?: { readonly id: string; readonly number: string };
  readonly decision?: { readonly outcome: Outcome; readonly reasons: string };
}

/** Oldest first, and never empty. */
export async function ruleHistory(
  { database, actor }: Context,
  id: string,
): Promise<VersionSummary[]> {
  const circular = { select: { id: true, number: true } };
  const versions = await database.version.findMany({
    where: { rule: checkRuleId(id), ...visibleTo(actor) },
    orderBy: { number: "asc" },
    omit: { provisionIds: true },
    include: {
      reconstructedFrom: circular,
      decision: { include: { revision: { select: { circular } } } },
    },
  });
  if (versions.length === 0) throw new Refusal("not-found", "rules.unknown", { rule: id });
  return versions.map(({ decision, reconstructedFrom, ...version }) => ({
    id: version.id,
    number: version.number,
    appliesFrom: version.appliesFrom,
    decidedAt: version.decidedAt,
    suppressed: version.suppressed,
    reconstructed: reconstructedFrom !== null,
    circular: decision?.revision.circular ?? reconstructedFrom ?? undefined,
    decision: decision
      ? { outcome: decision.outcome as Outcome, reasons: decision.reasons }
      : undefined,
  }));
}

export function numbered(
  history: readonly VersionSummary[],
  rule: string,
  number: number,
): VersionSummary {
  const version = history.find((candidate) => candidate.number === number);
  if (!version) throw new Refusal("not-found", "rules.unknownVersion", { rule, number });
  return version;
}
