import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { circularToChange } from "../../records/circular";
import { Prisma } from "../../store/generated/client";
import { type Context, transact } from "../context";
import { unplaced } from "./place-draft";

/** What was imported with the circular goes with it. Drafts written by staff are kept. */
export async function discardCircular(context: Context, circular: string): Promise<void> {
  demand(context.actor, "draft");
  await transact(context, async ({ transaction, actor, record }) => {
    const { id } = await circularToChange(transaction, actor, circular);
    await transaction.draft.deleteMany({
      where: { circularId: id, imported: { not: Prisma.DbNull } },
    });
    const inUse = await transaction.draft.findFirst({
      where: { base: { reconstructedFromId: id } },
    });
    if (inUse) throw new Refusal("conflict", "circulars.reconstructionInUse", { rule: inUse.rule });
    await transaction.version.deleteMany({ where: { reconstructedFromId: id } });
    await transaction.draft.updateMany({ where: { circularId: id }, data: unplaced });
    await transaction.circular.delete({ where: { id } });
    record({ action: "circular.discard", subject: id });
  });
}
