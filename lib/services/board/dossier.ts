import { Refusal } from "../../messages/refusal";
import { isPosted } from "../../procedure/standing";
import type { Transaction } from "../../store/database";
import { lock, shareLock } from "../../store/lock";
import type { Language } from "../../text/language";
import {
  circularLock,
  loadCircular,
  type LoadedCircular,
  revisionOfRule,
  type RevisionRow,
} from "../circulars/circular";
import { type CirculatedText, circulatedTexts } from "../circulars/circulated-text";
import type { Work } from "../context";
import { commentsIn, submissionsOn, type SubmittedComment } from "../submissions/submitted";
import { isSettled } from "./decision";
import { loadWorking, type Working } from "./working";

/** All that the Board has before it on one Rule. */
export interface Dossier extends Working {
  readonly circular: LoadedCircular;
  readonly revision: RevisionRow;
  /** The timely ones, those made before a corrigendum included. */
  readonly comments: readonly SubmittedComment[];
  readonly late: readonly SubmittedComment[];
  /** By revision, for the standing one and for those that it replaced. */
  readonly texts: ReadonlyMap<string, readonly CirculatedText[]>;
}

export function revisionIdsOf(circular: LoadedCircular, { id, rule }: RevisionRow): string[] {
  const others = [...circular.revisions, ...circular.formerRevisions].filter(
    (each) => each.rule === rule && each.id !== id,
  );
  return [id, ...others.map((each) => each.id)];
}

export async function textsOf(
  database: Transaction,
  revisionIds: readonly string[],
): Promise<Dossier["texts"]> {
  const texts = new Map<string, CirculatedText[]>();
  for (const id of revisionIds) texts.set(id, await circulatedTexts(database, id));
  return texts;
}

export function standingTexts({ texts, revision }: Dossier): readonly CirculatedText[] {
  return texts.get(revision.id) ?? [];
}

/** Administrations are named in the language given. */
export async function loadDossier(
  database: Transaction,
  circular: LoadedCircular,
  revision: RevisionRow,
  names?: Language,
): Promise<Dossier> {
  const revisionIds = revisionIdsOf(circular, revision);
  const submissions = await submissionsOn(database, circular, names);
  const comments = await commentsIn(database, circular, submissions.filter(isPosted), revisionIds);
  return {
    ...(await loadWorking(database, revisionIds)),
    circular,
    revision,
    comments: comments.filter(({ late }) => !late),
    late: comments.filter(({ late }) => late),
    texts: await textsOf(database, revisionIds),
  };
}

/** Locks a Rule's dossier against other changes and against its decision. */
export async function dossierToChange(
  { transaction, actor }: Work,
  id: string,
  rule: string,
): Promise<Dossier> {
  await shareLock(transaction, circularLock(id));
  const circular = await loadCircular(transaction, actor, id);
  const revision = revisionOfRule(circular, rule);
  if (isSettled(revision))
    throw new Refusal("conflict", "board.alreadyDecided", { rule: revision.rule });
  await lock(transaction, `dossier ${revision.id}`);
  return loadDossier(transaction, circular, revision);
}

export function timelyComment({ comments, late }: Dossier, id: string): SubmittedComment {
  const comment = comments.find((each) => each.id === id);
  if (comment) return comment;
  const key = late.some((each) => each.id === id) ? "board.lateComment" : "board.unknownComment";
  throw new Refusal("conflict", key, undefined, "comments");
}
