import { Refusal } from "../../messages/refusal";
import { isPosted } from "../../procedure/standing";
import { loadCircular, type LoadedCircular } from "../../records/circular";
import { type RevisionView, viewRevision } from "../../records/revision-view";
import { showComments, type ShownComment } from "../../records/shown-comments";
import { commentsIn, submissionsOn } from "../../records/submission";
import type { Language } from "../../text/language";
import type { Context } from "../context";
import { type CorrigendumView, historyOf } from "./list";

export interface PastRevision {
  readonly circular: LoadedCircular;
  readonly revision: RevisionView;
  /** What replaced or withdrew it. Absent while it stands. */
  readonly endedBy?: CorrigendumView;
  readonly comments: readonly ShownComment[];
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
  const posted = (await submissionsOn(context.database, circular, names)).filter(isPosted);
  const comments = await commentsIn(context.database, circular, posted, [row.id]);
  return {
    circular,
    revision: await viewRevision(context.database, row, lang),
    endedBy: historyOf(circular).find(({ rules }) =>
      rules.some(({ formerId }) => formerId === row.id),
    ),
    comments: await showComments(context, id, comments),
  };
}
