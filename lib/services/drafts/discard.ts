import { demand } from "../../procedure/roles";
import { type Context, transact } from "../context";
import { draftToChange } from "./draft";

export async function discardDraft(context: Context, id: string): Promise<void> {
  demand(context.actor, "draft");
  await transact(context, async ({ transaction, record }) => {
    const { rule } = await draftToChange(transaction, id);
    await transaction.draft.delete({ where: { id } });
    record({ action: "draft.discard", subject: rule, details: { draft: id } });
  });
}
