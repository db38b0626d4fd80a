import { loadCircular, type LoadedCircular, type RevisionRow } from "../../records/circular";
import { frozenRevision } from "../../records/revision";
import type { Language } from "../../text/language";
import type { Context } from "../context";
import { compareProposals, type CorrectionChanges } from "./changes";
import type { Issued } from "./issue";

export interface CorrectedRule {
  readonly rule: string;
  readonly action: "corrected" | "added" | "withdrawn";
  /** The revision that this brought. */
  readonly revisionId?: string;
  /** The revision that this replaced or withdrew. */
  readonly formerId?: string;
  readonly changes?: CorrectionChanges;
}

export interface CorrigendumView extends Issued {
  readonly publishedAt: Date;
  readonly language: Language;
  readonly explanation: string;
  readonly departureReason?: string;
  readonly extension?: { readonly from: Date; readonly to: Date };
  readonly rules: readonly CorrectedRule[];
}

/** Replays the corrigenda, oldest first, to find what each one took the place of. */
export function historyOf(circular: LoadedCircular): CorrigendumView[] {
  const all = [...circular.revisions, ...circular.formerRevisions];
  const broughtBy = (id: string | null): RevisionRow[] =>
    all.filter(({ corrigendumId }) => corrigendumId === id);
  const standing = new Map(broughtBy(null).map(({ rule, id }) => [rule, id]));
  let from = circular.firstDeadline;
  return circular.corrigenda.map(({ id, deadline, withdrawnRules, ...corrigendum }) => {
    const rules: CorrectedRule[] = [];
    for (const { rule, id: revisionId } of broughtBy(id)) {
      const formerId = standing.get(rule);
      rules.push({ rule, action: formerId ? "corrected" : "added", revisionId, formerId });
      standing.set(rule, revisionId);
    }
    for (const rule of withdrawnRules) {
      rules.push({ rule, action: "withdrawn", formerId: standing.get(rule) });
      standing.delete(rule);
    }
    const extension = deadline ? { from, to: deadline } : undefined;
    from = deadline ?? from;
    const { number, publishedAt, explanation } = corrigendum;
    return {
      ...{ number, publishedAt, explanation, extension, rules },
      kind: corrigendum.kind,
      language: corrigendum.language,
      departureReason: corrigendum.departureReason ?? undefined,
    };
  });
}

/** Oldest first, each with what it changed. */
export async function listCorrigenda(
  { database, actor }: Context,
  id: string,
  wanted?: Language,
): Promise<CorrigendumView[]> {
  const withChanges = async (change: CorrectedRule): Promise<CorrectedRule> => {
    if (!change.formerId || !change.revisionId) return change;
    const before = await frozenRevision(database, change.formerId);
    const after = await frozenRevision(database, change.revisionId);
    return { ...change, changes: compareProposals(before, after, wanted) };
  };
  const history = historyOf(await loadCircular(database, actor, id));
  return Promise.all(
    history.map(async (each) => ({
      ...each,
      rules: await Promise.all(each.rules.map(withChanges)),
    })),
  );
}
