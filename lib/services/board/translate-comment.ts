import { z } from "zod";
import { treeOf } from "../../drafting/parsed";
import { limits } from "../../procedure/limits";
import { demand } from "../../procedure/roles";
import { type Context, transact } from "../context";
import { checkInput, languageInput, requiredText } from "../input";
import { applyComments, commentsAnswered } from "./apply-comments";
import { dossierToChange, timelyComment } from "./final-draft";

export const commentTranslationInput = z.object({
  comment: requiredText(100),
  language: languageInput,
  text: requiredText(limits.commentCharacters),
  proposedText: requiredText(limits.commentCharacters).nullish(),
});

/** A translated proposal joins the merge in its language, and the final draft if it was accepted. */
export async function translateComment(
  context: Context,
  circular: string,
  rule: string,
  sent: unknown,
): Promise<void> {
  demand(context.actor, "consolidate");
  const {
    comment: commentId,
    language,
    text,
    ...input
  } = checkInput(commentTranslationInput, sent);
  await transact(context, async (work) => {
    let dossier = await dossierToChange(work, circular, rule);
    const comment = timelyComment(dossier, commentId);
    const proposedText = comment.proposedText ? (input.proposedText ?? null) : null;
    if (proposedText) treeOf(proposedText);
    const translation = { commentId, language, text, proposedText };
    await work.transaction.commentTranslation.upsert({
      where: { commentId_language: { commentId, language } },
      create: translation,
      update: translation,
    });
    if (commentsAnswered(dossier, "accepted").includes(comment)) {
      const others = dossier.translations.filter(
        (each) => each.commentId !== commentId || each.language !== language,
      );
      dossier = await applyComments(work, dossier, [comment], "withdraw", language);
      await applyComments(
        work,
        { ...dossier, translations: [...others, translation] },
        [comment],
        "apply",
        language,
      );
    }
    work.record({
      action: "comment.translate",
      subject: dossier.circular.id,
      details: { comment: commentId, language },
    });
  });
}
