import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { draftToChange } from "../../records/draft";
import { type Context, transact } from "../context";

/** Records whether staff have checked an imported draft against the original. */
export async function verifyDraft(context: Context, id: string, verified: boolean): Promise<void> {
  demand(context.actor, "draft");
  await transact(context, async ({ transaction, record }) => {
    const { imported, rule, texts } = await draftToChange(transaction, id);
    if (!imported) throw new Refusal("conflict", "drafts.notImported");
    await transaction.draft.update({
      where: { id },
      data: { imported: { ...imported, verified } },
    });
    const details = { draft: id, verified, number: texts[0].number };
    record({ action: "draft.verify", subject: rule, details });
  });
}
