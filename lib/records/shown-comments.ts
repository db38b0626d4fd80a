import { mapInTurns } from "../jobs/in-turns";
import type { Outcome } from "../procedure/outcomes";
import type { Transaction } from "../store/database";
import type { BureauResponse } from "./bureau-work";
import { loadCircular, type LoadedCircular } from "./circular";
import { circulatedTexts } from "./circulated-text";
import type { Context } from "./context";
import { comparedChangeOf, type ProposedChange } from "./proposed-change";
import { responsesPublishedOn } from "./published-responses";
import type { CommentContent, SubmittedComment } from "./submission";

/** A submitted comment with all that a reader sees of it. */
export interface ShownComment extends SubmittedComment {
  readonly change?: ProposedChange;
  readonly response?: BureauResponse;
  /** The Board's last decision on its Rule. */
  readonly outcome?: Outcome;
  /** Made on the text as it stood before a corrigendum. */
  readonly earlier: boolean;
  /** Its provision's address in the text that now stands, which a corrigendum may have renumbered. */
  readonly standsAt?: string;
}

export async function showComments(
  context: Context,
  id: string,
  comments: readonly SubmittedComment[],
): Promise<ShownComment[]> {
  if (comments.length === 0) return [];
  const { database, actor } = context;
  const circular = await loadCircular(database, actor, id);
  const { revisions } = circular;
  const responses = await responsesPublishedOn(database, circular);
  return mapInTurns(comments, async (comment) => {
    const standing = revisions.find(({ rule }) => rule === comment.rule);
    const texts = standing && (await circulatedTexts(database, standing.id));
    const standsAt = texts?.[0].addresses.get(comment.provisionId);
    return {
      ...comment,
      change: await comparedChangeOf(database, comment),
      response: responses.get(comment.id),
      outcome: standing?.decisions.at(-1)?.outcome,
      earlier: standing?.id !== comment.revisionId,
      standsAt: standing?.id === comment.revisionId ? (comment.provision ?? undefined) : standsAt,
    };
  });
}

/** As the circular runs: by Rule, the Rule as a whole first, then by provision. */
export async function inReadingOrder<
  Placed extends Pick<CommentContent, "revisionId" | "provision">,
>(database: Transaction, circular: LoadedCircular, comments: readonly Placed[]): Promise<Placed[]> {
  const revisions = [...circular.revisions, ...circular.formerRevisions];
  const rules = revisions.map(({ rule }) => rule);
  const ordered: Placed[] = [];
  for (const { id } of revisions.toSorted(
    (one, other) => rules.indexOf(one.rule) - rules.indexOf(other.rule),
  )) {
    const own = comments.filter(({ revisionId }) => revisionId === id);
    if (own.length === 0) continue;
    const [{ entries }] = await circulatedTexts(database, id);
    const rank = ({ provision }: Placed): number =>
      provision === null ? -1 : (entries.get(provision) ?? entries.size);
    for (const comment of own.sort((one, other) => rank(one) - rank(other))) ordered.push(comment);
  }
  return ordered;
}
