import { z } from "zod";
import { treeOf } from "../../drafting/parsed";
import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { demand } from "../../procedure/roles";
import type { Translation } from "../../records/bureau-work";
import type { Dossier } from "../../records/dossier";
import type { SubmittedComment } from "../../records/submission";
import { type Context, transact, type Work } from "../context";
import { checkInput, languageInput, requiredText } from "../input";
import { applyComments, commentsAnswered } from "./apply-comments";
import { dossierToChange, timelyComment } from "./final-draft";

export const commentTranslationInput = z.object({
  comment: requiredText(100),
  language: languageInput,
  text: requiredText(limits.commentCharacters),
  proposedText: requiredText(limits.commentCharacters).nullish(),
});

/** Takes an accepted proposal's former translation out of the final draft, and puts the new one in. */
async function replaceInFinal(
  work: Work,
  dossier: Dossier,
  comment: SubmittedComment,
  translation: Translation,
): Promise<void> {
  const { language, proposedText } = translation;
  const former = dossier.translations.find(
    (each) => each.commentId === comment.id && each.language === language,
  );
  if ((former?.proposedText ?? null) === proposedText) return;
  const translations = [...dossier.translations.filter((each) => each !== former), translation];
  try {
    const without = await applyComments(work, dossier, [comment], "withdraw", language);
    await applyComments(work, { ...without, translations }, [comment], "apply", language);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal("conflict", "adoption.translationClashes", undefined, "proposedText");
  }
}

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
    const dossier = await dossierToChange(work, circular, rule);
    const comment = timelyComment(dossier, commentId);
    const proposedText = comment.proposedText ? (input.proposedText ?? null) : null;
    if (proposedText) treeOf(proposedText);
    const translation = { commentId, language, text, proposedText };
    await work.transaction.commentTranslation.upsert({
      where: { commentId_language: { commentId, language } },
      create: translation,
      update: translation,
    });
    if (commentsAnswered(dossier, "accepted").includes(comment))
      await replaceInFinal(work, dossier, comment, translation);
    work.record({
      action: "comment.translate",
      subject: dossier.circular.id,
      details: { comment: commentId, language },
    });
  });
}
