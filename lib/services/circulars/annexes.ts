import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import type { Transaction } from "../../store/database";
import { type Context, transact } from "../context";
import { checkInput, textInput } from "../input";
import { circularToChange } from "./circular";

export interface Annex {
  readonly number: number;
  readonly title: string;
  /** Their ids, in order. */
  readonly drafts: readonly string[];
}

export async function annexesOf(database: Transaction, id: string): Promise<Annex[]> {
  const { annexTitles, drafts } = await database.circular.findUniqueOrThrow({
    where: { id },
    select: {
      annexTitles: true,
      drafts: { select: { id: true, annex: true }, orderBy: [{ annex: "asc" }, { place: "asc" }] },
    },
  });
  return [...new Set(drafts.map(({ annex }) => annex ?? 1))].map((number) => ({
    number,
    title: (annexTitles as Partial<Record<number, string>>)[number] ?? "",
    drafts: drafts.filter(({ annex }) => (annex ?? 1) === number).map((draft) => draft.id),
  }));
}

async function numberAnnexes(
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
