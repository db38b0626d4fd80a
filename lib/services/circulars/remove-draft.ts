import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { type Context, transact } from "../context";
import { draftToChange } from "../drafts/draft";
import { closeGaps } from "./annexes";
import { lockCircular } from "./circular";

export const unplaced = { circularId: null, annex: null, place: null } as const;

/** Takes a draft that has not been circulated out of its circular. The draft is kept. */
export async function removeDraft(context: Context, id: string, draftId: string): Promise<void> {
  demand(context.actor, "draft");
  await transact(context, async ({ transaction, actor, record }) => {
    const circular = await lockCircular(transaction, actor, id);
    const { rule, circularId } = await draftToChange(transaction, draftId);
    if (circularId !== circular.id) {
      throw new Refusal("not-found", "circulars.draftNotIn", { circular: circular.number });
    }
    await transaction.draft.update({ where: { id: draftId }, data: unplaced });
    await closeGaps(transaction, circular.id);
    record({ action: "circular.removeDraft", subject: circular.id, details: { rule } });
  });
}
