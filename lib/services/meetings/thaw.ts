import type { FrozenRule } from "../../records/board-document";
import { loadCircular } from "../../records/circular";
import type { DocumentPart } from "../../records/document-part";
import { type Dossier, revisionIdsOf, textsOf } from "../../records/dossier";
import {
  commentsWhere,
  submissionsOn,
  type SubmissionSummary,
  type SubmittedComment,
} from "../../records/submission";
import type { Transaction } from "../../store/database";
import type { Actor } from "../../procedure/roles";
import { namedIn } from "../../records/administration";
import type { Language } from "../../text/language";
import { shownFinalTexts, shownResults, type Visible } from "./withhold";

interface Reader {
  readonly database: Transaction;
  readonly actor: Actor;
}

/** Up to this many comments are asked for by id. For more, those on the whole Rule are read. */
const mostIds = 2000;

interface Thawed {
  readonly dossier: Dossier;
  readonly visible: Visible;
}

/** A Rule's comments, responses and final draft as they were issued. Nothing is computed or sealed. */
export async function thawRule(
  { database, actor }: Reader,
  frozen: FrozenRule,
  { names, returned }: { readonly names?: Language; readonly returned?: "included" } = {},
): Promise<Thawed> {
  const { circularId, revisionId, cosigners, ruledTimely } = frozen;
  const circular = await loadCircular(database, actor, circularId);
  const [revision] = [...circular.revisions, ...circular.formerRevisions].filter(
    ({ id }) => id === revisionId,
  );
  const revisionIds = revisionIdsOf(circular, revision);
  const rows = await database.administration.findMany();
  const members = new Map(rows.map((row) => [row.symbol, namedIn(names, row)]));
  const submissions = (await submissionsOn(database, circular, names))
    .filter(({ standing }) => returned ?? standing !== "returned")
    .map((submission): SubmissionSummary => ({
      ...submission,
      standing: "current",
      ruledTimely: ruledTimely?.[submission.receipt],
      cosigners:
        cosigners?.[submission.receipt]?.flatMap((symbol) => members.get(symbol) ?? []) ??
        submission.cosigners,
    }));
  const ids = [...frozen.comments, ...frozen.late];
  const where = ids.length > mostIds ? { revisionId: { in: revisionIds } } : { id: { in: ids } };
  const found = await commentsWhere(database, circular, submissions, where);
  const byId = new Map(found.map((comment) => [comment.id, comment]));
  const asIssued = (held: readonly string[], late: boolean): SubmittedComment[] =>
    held.flatMap((id) => byId.get(id) ?? []).map((comment) => ({ ...comment, late }));
  const dossier = {
    circular,
    revision: { ...revision, decisions: [] },
    comments: asIssued(frozen.comments, false),
    late: asIssued(frozen.late, true),
    responses: frozen.responses.filter(({ commentId }) => byId.has(commentId)),
    translations: frozen.translations.filter(({ commentId }) => byId.has(commentId)),
    finals: frozen.finals,
    deferredAt: frozen.deferredAt,
    texts: await textsOf(database, revisionIds),
  };
  return { dossier, visible: new Map(submissions.map((each) => [each.receipt, each])) };
}

/** A Rule, or a part of one, with what was sealed for it in `parts`. */
export async function thawSealed(
  reader: Reader,
  frozen: FrozenRule,
  parts: readonly DocumentPart[],
  names?: Language,
): Promise<Thawed> {
  const { dossier, visible } = await thawRule(reader, frozen, { names });
  const sealed = shownResults(parts, visible, new Set(dossier.comments.map(({ id }) => id)));
  const finals = shownFinalTexts(dossier.finals, sealed);
  return { dossier: { ...dossier, finals, sealed }, visible };
}
