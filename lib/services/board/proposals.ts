import { type Dossier, standingTexts } from "../../records/dossier";
import { proposedChangeOf } from "../../records/proposed-change";
import type { SubmittedComment } from "../../records/submission";
import type { PlacedProposal } from "../../redline/merge/proposal";
import type { Language } from "../../text/language";

/**
 * The proposals that these comments make on the standing text in one language: their own, or the
 * Bureau's translation. One written before a corrigendum is on another text, and is left out.
 */
export function proposalsIn(
  dossier: Dossier,
  comments: readonly SubmittedComment[],
  language: Language,
): PlacedProposal[] {
  const texts = standingTexts(dossier);
  const translated = new Map(
    dossier.translations
      .filter((each) => each.language === language)
      .map((each) => [each.commentId, each]),
  );
  return comments.flatMap((comment) => {
    if (comment.revisionId !== dossier.revision.id) return [];
    // A deletion reads the same in every language.
    const rendering = comment.proposedText === "" ? "" : translated.get(comment.id)?.proposedText;
    const change = proposedChangeOf(
      texts,
      typeof rendering === "string"
        ? { provision: comment.provision, language, proposedText: rendering }
        : comment,
    );
    if (change?.text.language !== language) return [];
    const { index, suppressed, blocks } = change;
    return [{ id: comment.id, index, suppressed, blocks }];
  });
}
