import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { isSettled } from "../../records/decision";
import type { Dossier } from "../../records/dossier";
import { commentsWhere, submissionsOn, type SubmittedComment } from "../../records/submission";
import type { Transaction } from "../../store/database";
import { type Context, transact } from "../context";
import { checkInput } from "../input";
import { applyComments } from "./apply-comments";
import { dossierToChange } from "./final-draft";

/**
 * The proposals that were accepted, and whose submission has since been replaced, withdrawn or
 * returned. Their words are still in the final draft. A returned one's must never be shown.
 * Once the Board has decided, only a return matters.
 */
async function lapsedIn(database: Transaction, dossier: Dossier): Promise<SubmittedComment[]> {
  const current = new Set(dossier.comments.map(({ id }) => id));
  const ids = dossier.responses
    .filter(({ verdict }) => verdict === "accepted" || verdict === "in-part")
    .map(({ commentId }) => commentId)
    .filter((id) => !current.has(id));
  if (ids.length === 0) return [];
  const submissions = (await submissionsOn(database, dossier.circular))
    .filter(({ standing }) => standing === "returned" || !isSettled(dossier.revision))
    .map((each) => ({ ...each, standing: "superseded" as const }));
  const where = { id: { in: ids }, proposedText: { not: null } };
  return commentsWhere(database, dossier.circular, submissions, where);
}

export async function lapsedReceipts(database: Transaction, dossier: Dossier): Promise<string[]> {
  return [...new Set((await lapsedIn(database, dossier)).map(({ receipt }) => receipt))];
}

/** Only for tracing where the final draft's words came from. It holds what nobody may read. */
export async function withLapsed(database: Transaction, dossier: Dossier): Promise<Dossier> {
  return { ...dossier, comments: [...dossier.comments, ...(await lapsedIn(database, dossier))] };
}

/** A final draft is neither published nor adopted with words that nobody now proposes. */
export async function checkNoneLapsed(database: Transaction, dossier: Dossier): Promise<void> {
  const receipts = (await lapsedReceipts(database, dossier)).join(", ");
  if (receipts) {
    throw new Refusal("conflict", "board.lapsed", { rule: dossier.revision.rule, receipts });
  }
}

export const lapsedInput = z.object({
  keep: z.boolean().describe("Keeps the words as the Bureau's own. Otherwise they are taken out"),
});

export async function settleLapsed(
  context: Context,
  circular: string,
  rule: string,
  sent: unknown,
): Promise<void> {
  demand(context.actor, "consolidate");
  const { keep } = checkInput(lapsedInput, sent);
  await transact(context, async (work) => {
    const dossier = await dossierToChange(work, circular, rule, { evenIfDecided: keep });
    const lapsed = await lapsedIn(work.transaction, dossier);
    if (lapsed.length === 0) return;
    if (!keep) {
      await applyComments(work, dossier, lapsed, "withdraw").catch((error) => {
        throw error instanceof Refusal ? new Refusal("conflict", "board.lapsedEdited") : error;
      });
    }
    const comments = lapsed.map(({ id }) => id);
    await work.transaction.commentResponse.deleteMany({ where: { commentId: { in: comments } } });
    const details = { rule: dossier.revision.rule, comments, verdict: null, keep };
    work.record({ action: "comment.respond", subject: dossier.circular.id, details });
  });
}
