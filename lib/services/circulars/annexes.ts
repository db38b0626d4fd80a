import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { annexesOf } from "../../records/annexes";
import { circularToChange } from "../../records/circular";
import { type Context, transact } from "../context";
import { numberAnnexes } from "../drafts/annex-numbers";
import { checkInput, textInput } from "../input";

export const annexesInput = z.object({
  annexes: z
    .array(
      z.object({ title: textInput(2000).trim().default(""), drafts: z.array(z.string()).min(1) }),
    )
    .describe("In order, naming each draft of the circular once"),
});

export async function arrangeAnnexes(context: Context, id: string, sent: unknown): Promise<void> {
  demand(context.actor, "draft");
  const { annexes } = checkInput(annexesInput, sent);
  await transact(context, async ({ transaction, actor, record }) => {
    const circular = await circularToChange(transaction, actor, id);
    const [held, named] = [await annexesOf(transaction, circular.id), annexes].map((each) =>
      JSON.stringify(each.flatMap(({ drafts }) => drafts).sort()),
    );
    if (held !== named) throw new Refusal("conflict", "circulars.otherDrafts");
    await numberAnnexes(transaction, circular.id, annexes);
    record({ action: "circular.arrange", subject: circular.id, details: { annexes } });
  });
}
