import type { Translation } from "../../records/bureau-work";
import type { Dossier } from "../../records/dossier";
import { type ProposedChange, proposedChangeOf, sealRedlines } from "../../records/proposed-change";
import type { SealedTranslation } from "../../records/sealed-results";
import type { SubmittedComment } from "../../records/submission";
import { groupBy } from "../../redline/merge/content";

export interface TranslatedProposal extends Pick<Translation, "commentId" | "language"> {
  readonly proposedText: string;
  /** Absent where the provision was not circulated in that language. */
  readonly change?: ProposedChange;
}

/** The Bureau's translations of what identical comments propose, one for each language. */
export function translatedProposals(
  { translations, texts, sealed }: Dossier,
  comments: readonly SubmittedComment[],
): TranslatedProposal[] {
  const [{ id, revisionId, provision }] = comments;
  const ids = new Set(comments.map((comment) => comment.id));
  const proposing = translations.filter((each) => each.proposedText && ids.has(each.commentId));
  return groupBy(proposing, ({ language }) => language).flatMap(([translation]) => {
    const { commentId, language } = translation;
    const proposedText = translation.proposedText ?? "";
    // An issued document shows those that it was issued with, and no others.
    const issued = sealed?.groups
      .get(id)
      ?.translated?.find((each) => each.commentId === commentId && each.language === language);
    if (sealed && !issued) return [];
    const change = proposedChangeOf(texts.get(revisionId) ?? [], {
      language,
      provision,
      proposedText,
    });
    const isPlaced = change?.text.language === language;
    return {
      commentId,
      language,
      proposedText,
      change: isPlaced ? { ...change, sealed: issued?.redlines } : undefined,
    };
  });
}

/** A document that was issued under earlier merge rules showed no translated proposal. */
export function sealTranslated(
  dossier: Dossier,
  comments: readonly SubmittedComment[],
): SealedTranslation[] | undefined {
  const translated = dossier.mergeRules ? [] : translatedProposals(dossier, comments);
  if (translated.length === 0) return undefined;
  return translated.map(({ commentId, language, change }) => ({
    commentId,
    language,
    redlines: change && sealRedlines(change),
  }));
}
