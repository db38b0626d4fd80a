import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { verdicts } from "../../procedure/positions";
import { demand } from "../../procedure/roles";
import { type Context, transact, type Work } from "../context";
import { checkInput, requiredText, textInput } from "../input";
import { applyComments, commentsAnswered } from "./apply-comments";
import { dossierToChange, timelyComment } from "./final-draft";

export const responseInput = z.object({
  comments: z.array(requiredText(100)).min(1).max(limits.commentsPerSubmission),
  /** Null takes the response back. */
  verdict: z.enum(verdicts).nullable(),
  reasons: textInput(limits.commentCharacters).trim().default(""),
});

export async function recordResponse(
  work: Work,
  circular: string,
  rule: string,
  { verdict, reasons, ...input }: z.output<typeof responseInput>,
): Promise<void> {
  if (!reasons && (verdict === "in-part" || verdict === "not-accepted")) {
    throw new Refusal("invalid", "board.reasonsNeeded", undefined, "reasons");
  }
  const dossier = await dossierToChange(work, circular, rule);
  const ids = [...new Set(input.comments)];
  const comments = ids.map((id) => timelyComment(dossier, id));
  const accepted = commentsAnswered(dossier, "accepted");
  if (verdict === "accepted") {
    const fresh = comments.filter((comment) => !accepted.includes(comment));
    if (
      fresh.some(
        ({ revisionId, proposedText }) =>
          proposedText !== null && revisionId !== dossier.revision.id,
      )
    ) {
      throw new Refusal("conflict", "board.earlierText", undefined, "verdict");
    }
    await applyComments(work, dossier, fresh, "apply");
  } else if (verdict !== "in-part") {
    // "In part" leaves the final draft to the Bureau's own editing.
    const among = (answered: typeof accepted): typeof accepted =>
      comments.filter((comment) => answered.includes(comment));
    const changed = await applyComments(work, dossier, among(accepted), "withdraw");
    // What was taken in part comes out too, unless the Bureau has since made the words its own.
    await applyComments(
      work,
      changed,
      among(commentsAnswered(dossier, "in-part")),
      "withdraw",
    ).catch((error) => {
      if (!(error instanceof Refusal)) throw error;
    });
  }
  await work.transaction.commentResponse.deleteMany({ where: { commentId: { in: ids } } });
  if (verdict) {
    await work.transaction.commentResponse.createMany({
      data: ids.map((commentId) => ({ commentId, verdict, reasons })),
    });
  }
  const details = { rule: dossier.revision.rule, comments: ids, verdict, reasons };
  work.record({ action: "comment.respond", subject: dossier.circular.id, details });
}

/** Accepting applies the comments' text to the final draft. Another answer takes it out again. */
export async function respond(
  context: Context,
  circular: string,
  rule: string,
  sent: unknown,
): Promise<void> {
  demand(context.actor, "consolidate");
  const input = checkInput(responseInput, sent);
  await transact(context, (work) => recordResponse(work, circular, rule, input));
}
