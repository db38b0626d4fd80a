import type { CirculatedText } from "../../records/circulated-text";
import type { Dossier } from "../../records/dossier";
import type { ProposedStretch } from "../../redline/merge/combine";
import { passagesOf } from "./consolidate";
import { type CommentGroup, groupComments } from "./group-comments";

export type CombinedText = ProposedStretch & { readonly withheld?: boolean };

/** Tells whether a passage holds several proposals. One alone, whoever shares it, is on its comment. */
export function combinesAmong(
  groups: readonly CommentGroup[],
): (passage: ProposedStretch) => boolean {
  const groupOf = new Map(groups.flatMap((group) => group.comments.map(({ id }) => [id, group])));
  return ({ proposals }) => new Set(proposals.map((id) => groupOf.get(id))).size > 1;
}

/** The passages of one language that are shown under their provision. */
export function combinedTextsOf(dossier: Dossier, text: CirculatedText): readonly CombinedText[] {
  const { sealed, comments } = dossier;
  if (sealed) {
    return sealed.passages.filter(
      ({ language, combines }) => combines && language === text.language,
    );
  }
  const proposing = comments.filter(({ proposedText }) => proposedText !== null);
  return passagesOf(dossier, text).filter(combinesAmong(groupComments(dossier, proposing)));
}

/** The entry of the circulated redline under which a passage stands. */
export function entryOfPassage(
  { redline }: CirculatedText,
  { start, end }: ProposedStretch,
): number {
  const first = start < end ? start : Math.max(start - 1, 0);
  return redline.entries.findIndex(({ after }) => after.includes(first));
}
