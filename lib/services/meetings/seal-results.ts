import { type Dossier, standingTexts } from "../../records/dossier";
import type { SealedFinal, SealedPassage } from "../../records/sealed-results";
import type { ProposedStretch } from "../../redline/merge/combine";
import { groupBy } from "../../redline/merge/content";
import { commentsAnswered } from "../board/apply-comments";
import { combinesAmong } from "../board/combined-texts";
import { compareFinal } from "../board/compare-final";
import { passagesOf } from "../board/consolidate";
import { changedLanguages, standingTextIn } from "../board/final-draft";
import { type CommentGroup, groupComments } from "../board/group-comments";

/** A conflict between two provisions quotes, at each, what is proposed on the other. */
function proposalsQuotedIn({ proposals, conflicts }: ProposedStretch): string[] {
  const alternatives = conflicts.flatMap((conflict) => conflict.alternatives);
  return [...proposals, ...alternatives.flatMap((alternative) => alternative.proposals)];
}

/** In every language. `groups` are those of the dossier's timely comments. */
export function sealPassages(dossier: Dossier, groups: readonly CommentGroup[]): SealedPassage[] {
  const combines = combinesAmong(groups);
  const receiptOf = new Map(dossier.comments.map(({ id, receipt }) => [id, receipt]));
  return standingTexts(dossier).flatMap((text) =>
    passagesOf(dossier, text).map((passage) => ({
      ...passage,
      language: text.language,
      receipts: [...new Set(proposalsQuotedIn(passage).flatMap((id) => receiptOf.get(id) ?? []))],
      combines: combines(passage),
    })),
  );
}

/** In each language in which the final draft is not the text circulated. */
export function sealFinals(dossier: Dossier): SealedFinal[] {
  const taken = groupComments(dossier, commentsAnswered(dossier, "accepted", "in-part"));
  const members = new Map(
    taken.flatMap((group) => group.comments.map(({ id, receipt }) => [id, { group, receipt }])),
  );
  const sourcesOf = (ids: readonly string[]): string[][] =>
    groupBy(
      ids.flatMap((id) => members.get(id) ?? []),
      ({ group }) => group,
    ).map((alike) => alike.map(({ receipt }) => receipt));
  return changedLanguages(dossier).map((language) => {
    const text = standingTextIn(dossier, language);
    const { redline, origins } = compareFinal(dossier, text, "circulated-final");
    return {
      language,
      redline,
      origins: origins.map(({ comments = [], staff, composites }) => ({
        sources: sourcesOf(comments),
        staff,
        ...(composites && { composites }),
      })),
    };
  });
}
