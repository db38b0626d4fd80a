import { demand } from "../../procedure/roles";
import { lock } from "../../store/lock";
import { closeGaps } from "../circulars/annexes";
import { circularLock } from "../circulars/circular";
import { type Context, transact } from "../context";
import { draftToChange, loadDraft } from "./draft";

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
