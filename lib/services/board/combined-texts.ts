import type { CirculatedText } from "../../records/circulated-text";
import { type Dossier, standingTexts } from "../../records/dossier";
import type { Conflict, ProposedStretch } from "../../redline/merge/combine";
import { conflictKey, passagesOf } from "./consolidate";
import { type CommentGroup, groupComments } from "./group-comments";

export type CombinedText = ProposedStretch & { readonly withheld?: boolean };

/** Whether other proposals bear on a passage, though they may be on other provisions. */
export function meetsOthers({ conflicts, adjustments }: ProposedStretch): boolean {
  return conflicts.length > 0 || adjustments !== undefined;
}

/** Tells whether a passage holds several proposals. One alone, whoever shares it, is on its comment. */
export function combinesAmong(
  groups: readonly CommentGroup[],
): (passage: ProposedStretch) => boolean {
  const groupOf = new Map(groups.flatMap((group) => group.comments.map(({ id }) => [id, group])));
  return (passage) =>
    meetsOthers(passage) || new Set(passage.proposals.map((id) => groupOf.get(id))).size > 1;
}

/** The passages of one language that are shown under their provision. */
function combinedTextsOf(dossier: Dossier, text: CirculatedText): readonly CombinedText[] {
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

export interface PlacedPassage {
  readonly passage: CombinedText;
  /** The text that it is a passage of. */
  readonly text: CirculatedText;
  /** Where it stands in the redline that is being read. Absent if that lacks its provision. */
  readonly entry?: number;
}

/** Not so in a Board document of the first release, whose conflicts have no `settled`. */
function isAlwaysShown({ settled }: Conflict): boolean {
  return settled !== undefined;
}

/** The passages of other languages with conflicts that a reader of this one would not see. */
export function conflictsElsewhere(dossier: Dossier, read: CirculatedText): PlacedPassage[] {
  const keysOf = (passage: ProposedStretch): string[] =>
    passage.conflicts.filter(isAlwaysShown).map((conflict) => conflictKey(passage, conflict));
  const shown = new Set(passagesOf(dossier, read).flatMap(keysOf));
  return standingTexts(dossier).flatMap((text) => {
    const passages = passagesOf(dossier, text).filter((passage) =>
      keysOf(passage).some((key) => !shown.has(key)),
    );
    for (const key of passages.flatMap(keysOf)) shown.add(key);
    return passages.map((passage) => ({ passage, text, entry: read.entries.get(passage.address) }));
  });
}

/** Every combined text that a reader of one language is shown. */
export function placedPassages(dossier: Dossier, text: CirculatedText): PlacedPassage[] {
  const own = combinedTextsOf(dossier, text).flatMap((passage): PlacedPassage[] => {
    const entry = entryOfPassage(text, passage);
    if (entry >= 0) return [{ passage, text, entry }];
    return passage.conflicts.some(isAlwaysShown) ? [{ passage, text }] : [];
  });
  return [...own, ...conflictsElsewhere(dossier, text)];
}
