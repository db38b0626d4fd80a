import { demand } from "../../procedure/roles";
import { type Context, transact } from "../context";
import { entryToChange } from "./save";

export async function removeForthcoming(context: Context, id: string): Promise<void> {
  demand(context.actor, "draft");
  await transact(context, async ({ transaction, record }) => {
    const { rule, subject, expectedDate } = await entryToChange(transaction, id);
    await transaction.forthcomingRule.delete({ where: { id } });
    record({ action: "forthcoming.remove", subject: rule ?? subject, details: { expectedDate } });
  });
}
