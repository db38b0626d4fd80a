import { type Annex, annexesOf } from "../../records/annexes";
import type { Transaction } from "../../store/database";

export async function numberAnnexes(
  transaction: Transaction,
  id: string,
  annexes: readonly Omit<Annex, "number">[],
): Promise<void> {
  const annexTitles: Record<number, string> = {};
  for (const [index, { title, drafts }] of annexes.entries()) {
    const annex = index + 1;
    if (title) annexTitles[annex] = title;
    for (const [place, draft] of drafts.entries()) {
      await transaction.draft.updateMany({
        where: { id: draft, circularId: id },
        data: { annex, place },
      });
    }
  }
  await transaction.circular.update({ where: { id }, data: { annexTitles } });
}

/** After a draft has left. The annexes of a published circular keep their numbers. */
export async function closeGaps(transaction: Transaction, id: string): Promise<void> {
  if (await transaction.circular.count({ where: { id, publishedAt: null } })) {
    await numberAnnexes(transaction, id, await annexesOf(transaction, id));
  }
}
