import type { Transaction } from "../store/database";
import type { CommentResponse, CommentTranslation, FinalSave } from "../store/generated/client";

export type BureauResponse = CommentResponse;

export type Translation = CommentTranslation;

export type FinalText = Pick<FinalSave, "number" | "language" | "markdown">;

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
    responses,
    translations,
    finals: await loadFinals(database, revisionIds[0]),
  };
}
