import type { Transaction } from "../../store/database";
import { type LoadedDraft, loadDraft } from "../drafts/draft";

/** The drafts placed in a circular and not circulated yet, in the order of its annexes. */
export async function draftsIn(database: Transaction, circularId: string): Promise<LoadedDraft[]> {
  const rows = await database.draft.findMany({
    where: { circularId, revision: null },
    select: { id: true },
    orderBy: [{ annex: "asc" }, { place: "asc" }],
  });
  const drafts: LoadedDraft[] = [];
  for (const { id } of rows) drafts.push(await loadDraft(database, id));
  return drafts;
}
