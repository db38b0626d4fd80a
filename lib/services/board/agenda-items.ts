import { z } from "zod";
import { commentKinds, positions } from "../../procedure/positions";
import type { Dossier } from "../../records/dossier";
import { signatoriesOf, type SubmittedComment } from "../../records/submission";
import { checkInput } from "../input";
import { conflictsOf, type Counts, countsOf, unansweredIn } from "./consolidate";

const commentFilter = z.object({
  administration: z.string().optional(),
  position: z.enum(positions).optional(),
  kind: z.enum(commentKinds).optional(),
});

/** What a query says of the comments to show, for a link that keeps the filter. */
export function commentFilterOf(query: unknown): z.output<typeof commentFilter> {
  return checkInput(commentFilter, query);
}

export function isFiltered(query: unknown): boolean {
  return Object.values(commentFilterOf(query)).some(Boolean);
}

export function matching(
  comments: readonly SubmittedComment[],
  query: unknown,
): SubmittedComment[] {
  const { administration, position, kind } = commentFilterOf(query);
  return comments.filter(
    (comment) =>
      (!position || comment.position === position) &&
      (!kind || comment.kind === kind) &&
      (!administration || signatoriesOf(comment).some(({ symbol }) => symbol === administration)),
  );
}

export interface AgendaItem {
  readonly dossier: Dossier;
  readonly counts: Counts;
  /** Those not yet settled. */
  readonly conflicts: number;
  readonly unanswered: number;
  readonly contested: boolean;
}

/** Contested Rules first: conflicts weigh most, then opposition, then amendments. */
export function agendaItems(dossiers: readonly Dossier[], query: unknown = {}): AgendaItem[] {
  return dossiers
    .filter(({ comments }) => !isFiltered(query) || matching(comments, query).length > 0)
    .map((dossier) => {
      const counts = countsOf(dossier.comments);
      const conflicts = conflictsOf(dossier).filter(({ settled }) => !settled).length;
      const contested = conflicts + counts.oppose + counts.amend > 0;
      return { dossier, counts, conflicts, contested, unanswered: unansweredIn(dossier).length };
    })
    .sort(
      (first, second) =>
        second.conflicts - first.conflicts ||
        second.counts.oppose - first.counts.oppose ||
        second.counts.amend - first.counts.amend,
    );
}
