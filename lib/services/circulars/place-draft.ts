import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { circularToChange, type LoadedCircular, lockCircular } from "../../records/circular";
import { draftToChange } from "../../records/draft";
import { type Context, transact, type Work } from "../context";
import { closeGaps } from "../drafts/annex-numbers";

/** A draft goes where its Rule was circulated, or else in a new last annex. The caller holds the lock. */
export async function recordPlacement(
  work: Work,
  circular: LoadedCircular,
  draftId: string,
): Promise<void> {
  const { transaction, record } = work;
  const { id: circularId, number } = circular;
  const { rule, base, circularId: formerId } = await draftToChange(transaction, draftId);
  if (formerId === circularId) return;
  const others = await transaction.draft.findMany({
    where: { circularId },
    select: { rule: true, annex: true, revision: { select: { id: true } } },
  });
  if (others.some((other) => other.rule === rule && !other.revision)) {
    throw new Refusal("conflict", "circulars.ruleTwice", { rule, circular: number });
  }
  const origin = base?.reconstructedFromId;
  if (origin && origin !== circularId) {
    const hidden = await transaction.circular.findFirst({
      where: { id: origin, publishedAt: null },
    });
    if (hidden) {
      throw new Refusal("conflict", "circulars.baseUnpublished", { rule, circular: hidden.number });
    }
  }
  const circulated = circular.revisions.find((revision) => revision.rule === rule);
  const annex = circulated?.annex ?? Math.max(0, ...others.map((other) => other.annex ?? 0)) + 1;
  await transaction.draft.update({
    where: { id: draftId },
    data: { circularId, annex, place: circulated?.place ?? 0 },
  });
  if (formerId) await closeGaps(transaction, formerId);
  record({ action: "circular.placeDraft", subject: circularId, details: { rule, annex } });
}

/** Puts a draft in a circular that is being prepared, as a new last annex. */
export async function placeDraft(
  context: Context,
  circular: string,
  draftId: string,
): Promise<void> {
  demand(context.actor, "draft");
  await transact(context, async (work) => {
    await recordPlacement(
      work,
      await circularToChange(work.transaction, work.actor, circular),
      draftId,
    );
  });
}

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
