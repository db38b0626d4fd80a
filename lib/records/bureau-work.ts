import type { Verdict } from "../procedure/verdicts";
import type { Transaction } from "../store/database";
import type { Language } from "../text/language";

export interface BureauResponse {
  readonly commentId: string;
  readonly verdict: Verdict;
  readonly reasons: string;
}

export interface Translation {
  readonly commentId: string;
  readonly language: Language;
  readonly text: string;
  readonly proposedText: string | null;
}

export interface FinalText {
  readonly number: number;
  readonly language: Language;
  readonly markdown: string;
}

/** What the Bureau has added to a Rule's comments. A Board document freezes it is. */
export interface BureauWork {
  readonly responses: readonly BureauResponse[];
  readonly translations: readonly Translation[];
  /** The last save in each language that has one. */
  readonly finals: readonly FinalText[];
}

async function loadFinals(database: Transaction, revisionId: string): Promise<FinalText[]> {
  return database.$queryRaw<FinalText[]>`
    SELECT DISTINCT ON (language) number, language, markdown FROM "FinalSave"
    WHERE "revisionId" = ${revisionId} ORDER BY language, number DESC`;
}

/** Names the state of the final draft, so that a change made meanwhile is noticed. */
export function finalNumber(finals: readonly FinalText[]): number {
  return Math.max(0, ...finals.map(({ number }) => number));
}

/** `revisionIds` are those of one Rule in one circular, the standing one first. */
export async function loadBureauWork(
  database: Transaction,
  revisionIds: readonly string[],
): Promise<BureauWork> {
  const where = { comment: { revisionId: { in: [...revisionIds] } } };
  const responses = await database.commentResponse.findMany({
    where,
    orderBy: { commentId: "asc" },
  });
  const translations = await database.commentTranslation.findMany({
    where,
    orderBy: [{ commentId: "asc" }, { language: "asc" }],
  });
  return {
    responses: responses as BureauResponse[],
    translations: translations as Translation[],
    finals: await loadFinals(database, revisionIds[0]),
  };
}
