import { demand } from "../../procedure/roles";
import { circularLock } from "../../records/circular";
import { draftToChange, loadDraft } from "../../records/draft";
import { lock } from "../../store/lock";
import { type Context, transact } from "../context";
import { closeGaps } from "./annex-numbers";

export async function discardDraft(context: Context, id: string): Promise<void> {
  demand(context.actor, "draft");
  await transact(context, async ({ transaction, record }) => {
    const placed = (await loadDraft(transaction, id)).circularId;
    if (placed) await lock(transaction, circularLock(placed));
    const { rule, circularId } = await draftToChange(transaction, id);
    await transaction.draft.delete({ where: { id } });
    if (circularId) await closeGaps(transaction, circularId);
    record({ action: "draft.discard", subject: rule, details: { draft: id } });
  });
}
