import { type Position, positions } from "../../procedure/positions";
import type { Dossier } from "../../records/dossier";
import { type ProposedChange, proposedChangeOf } from "../../records/proposed-change";
import type { SubmittedComment } from "../../records/submission";
import { replacementOf } from "../../redline/merge/proposal";
import { writeMarkdown } from "../../text/markdown/write";

/** Comments that propose the same text, or that say the same words. They are answered as one. */
export interface CommentGroup {
  readonly position: Position;
  readonly comments: SubmittedComment[];
  readonly change?: ProposedChange;
  /** Made on the text as it stood before a corrigendum. */
  readonly earlier: boolean;
}

function gistOf({ text }: SubmittedComment, change?: ProposedChange): string[] {
  if (!change) return [text];
  const { blocks } = replacementOf(change.text.proposed, change);
  return blocks.length === 0 ? [] : [change.text.language, writeMarkdown({ blocks })];
}

/** By position, and within one position the most widely shared first. */
export function groupComments(
  dossier: Dossier,
  comments: readonly SubmittedComment[],
): CommentGroup[] {
  const groups = new Map<string, CommentGroup>();
  for (const comment of comments) {
    const { revisionId, provision, position } = comment;
    const change = proposedChangeOf(dossier.texts.get(revisionId) ?? [], comment);
    const sealed = dossier.sealed?.groups.get(comment.id);
    const key =
      sealed?.comments[0] ??
      JSON.stringify([revisionId, provision, position, gistOf(comment, change)]);
    const group = groups.get(key) ?? {
      position,
      change: change && { ...change, sealed: sealed?.redlines },
      comments: [],
      earlier: revisionId !== dossier.revision.id,
    };
    group.comments.push(comment);
    groups.set(key, group);
  }
  const rank = ({ position }: CommentGroup): number => positions.indexOf(position);
  return [...groups.values()].sort(
    (first, second) => rank(first) - rank(second) || second.comments.length - first.comments.length,
  );
}
