import { Refusal } from "../../../messages/refusal";
import type { Language } from "../../../text/language";
import type { Context } from "../../context";
import { postedOn } from "../../submissions/posted";
import type { SubmittedComment } from "../../submissions/submitted";
import { loadCircular, type LoadedCircular } from "../circular";
import { type RevisionView, viewRevision } from "../revision-view";
import { type CorrigendumView, historyOf } from "./list";

export interface PastRevision {
  readonly circular: LoadedCircular;
  readonly revision: RevisionView;
  /** What replaced or withdrew it. Absent while it stands. */
  readonly endedBy?: CorrigendumView;
  readonly comments: readonly SubmittedComment[];
}

/** A Rule's draft as it was once circulated, with the comments that were made on that text. */
export async function readRevision(
  context: Context,
  id: string,
  revisionId: string,
  { lang, names }: { readonly lang?: Language; readonly names?: Language } = {},
): Promise<PastRevision> {
  const circular = await loadCircular(context.database, context.actor, id);
  const row = [...circular.revisions, ...circular.formerRevisions].find(
    (each) => each.id === revisionId,
  );
  if (!row)
    throw new Refusal("not-found", "circulars.unknownRevision", { circular: circular.number });
  const { comments } = await postedOn(context, id, names);
  return {
    circular,
    revision: await viewRevision(context.database, row, lang),
    endedBy: historyOf(circular).find(({ rules }) =>
      rules.some(({ formerId }) => formerId === row.id),
    ),
    comments: comments.filter((comment) => comment.revisionId === row.id),
  };
}
