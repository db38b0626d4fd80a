import { Refusal } from "../../messages/refusal";
import { type FrozenRule, frozenRulesOf } from "../../records/board-document";
import { loadCircular } from "../../records/circular";
import { type Dossier, revisionIdsOf, textsOf } from "../../records/dossier";
import { loadMeeting } from "../../records/meeting";
import { commentsIn, submissionsOn, type SubmittedComment } from "../../records/submission";
import type { Meeting } from "../../store/generated/client";
import type { Language } from "../../text/language";
import { listAdministrations } from "../administrations/list";
import type { Context } from "../context";

export interface BoardDocumentView {
  readonly meeting: Meeting;
  readonly revision: number;
  readonly latest: number;
  readonly issuedAt: Date;
  readonly hash: string;
  readonly dossiers: readonly Dossier[];
}

async function thaw(context: Context, frozen: FrozenRule, names?: Language): Promise<Dossier> {
  const { database, actor } = context;
  const { circularId, revisionId, cosigners, ruledTimely, ...working } = frozen;
  const circular = await loadCircular(database, actor, circularId);
  const [revision] = [...circular.revisions, ...circular.formerRevisions].filter(
    ({ id }) => id === revisionId,
  );
  const revisionIds = revisionIdsOf(circular, revision);
  const all = await commentsIn(
    database,
    circular,
    await submissionsOn(database, circular, names),
    revisionIds,
  );
  const byId = new Map(all.map((comment) => [comment.id, comment]));
  const members = await listAdministrations(context, names);
  const asIssued = (ids: readonly string[], late: boolean): SubmittedComment[] =>
    ids
      .flatMap((id) => byId.get(id) ?? [])
      .map((comment) => ({
        ...comment,
        late,
        ruledTimely: ruledTimely?.[comment.receipt],
        cosigners:
          cosigners?.[comment.receipt].flatMap((signer) =>
            members.filter(({ symbol }) => symbol === signer),
          ) ?? comment.cosigners,
      }));
  return {
    ...working,
    circular,
    revision: { ...revision, decisions: [] },
    comments: asIssued(frozen.comments, false),
    late: asIssued(frozen.late, true),
    texts: await textsOf(database, revisionIds),
    mergeRules: "first",
  };
}

/** An issued Board document, as it was on that day. Anyone may read it. */
export async function readDocument(
  context: Context,
  number: string,
  wanted: string,
  names?: Language,
): Promise<BoardDocumentView> {
  const meeting = await loadMeeting(context.database, number);
  const documents = await context.database.boardDocument.findMany({
    where: { meetingNumber: meeting.number },
  });
  const document = documents.find(({ revision }) => String(revision) === wanted);
  if (!document) throw new Refusal("not-found", "meetings.unknownDocument");
  const dossiers = await Promise.all(
    frozenRulesOf(document).map((rule) => thaw(context, rule, names)),
  );
  const { revision, issuedAt, hash } = document;
  return { meeting, revision, latest: documents.length - 1, issuedAt, hash, dossiers };
}
