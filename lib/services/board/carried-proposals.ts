import type { CirculatedText } from "../../records/circulated-text";
import { type Dossier, standingTexts } from "../../records/dossier";
import type { SubmittedComment } from "../../records/submission";
import { applyProposal } from "../../redline/merge/apply";
import type { PlacedProposal } from "../../redline/merge/proposal";
import { asCommentedOn } from "./apply-comments";
import { proposalsIn } from "./proposals";

/**
 * The proposals that these comments made before a corrigendum, each as a proposal on the whole of
 * the corrected text. One whose words the corrigendum changed too cannot be carried, and is left out.
 */
export function carriedProposals(
  dossier: Dossier,
  comments: readonly SubmittedComment[],
  { language, proposed }: CirculatedText,
): PlacedProposal[] {
  // Version 0.1.0 credited these to the Bureau, and its documents stay as they were.
  if (dossier.mergeRules === "first") return [];
  const earlier = comments.filter(({ revisionId }) => revisionId !== dossier.revision.id);
  return asCommentedOn(dossier, earlier).flatMap((source) => {
    const base = standingTexts(source).find((each) => each.language === language)?.proposed;
    if (!base) return [];
    return proposalsIn(source, earlier, language).flatMap((proposal) => {
      const result = applyProposal(base, proposed, proposal);
      return result.kind === "applied" ? [{ id: proposal.id, blocks: result.tree.blocks }] : [];
    });
  });
}
