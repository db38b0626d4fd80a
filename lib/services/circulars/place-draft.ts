import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { type Context, transact } from "../context";
import { draftToChange } from "../drafts/draft";
import { circularToChange } from "./circular";

/** Puts a draft in a circular that is being prepared, as a new last annex. */
export async function placeDraft(
  context: Context,
  circular: string,
  draftId: string,
): Promise<void> {
  demand(context.actor, "draft");
  await transact(context, async ({ transaction, actor, record }) => {
    const { id: circularId, number } = await circularToChange(transaction, actor, circular);
    const { rule, circularId: formerId } = await draftToChange(transaction, draftId);
    if (formerId === circularId) return;
    const others = await transaction.draft.findMany({
      where: { circularId },
      select: { rule: true, annex: true },
    });
    if (others.some((other) => other.rule === rule)) {
      throw new Refusal("conflict", "circulars.ruleTwice", { rule, circular: number });
    }
    const annex = Math.max(0, ...others.map((other) => other.annex ?? 0)) + 1;
    await transaction.draft.update({
      where: { id: draftId },
      data: { circularId, annex, place: 0 },
    });
    record({ action: "circular.placeDraft", subject: circularId, details: { rule, annex } });
  });
}
