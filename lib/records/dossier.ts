import { isPosted } from "../procedure/standing";
import type { MergeRules } from "../redline/merge/rules";
import type { Transaction } from "../store/database";
import type { Language } from "../text/language";
import { type BureauWork, loadBureauWork } from "./bureau-work";
import type { LoadedCircular, RevisionRow } from "./circular";
import { type CirculatedText, circulatedTexts } from "./circulated-text";
import type { SealedResults } from "./sealed-results";
import { commentsIn, submissionsOn, type SubmittedComment } from "./submission";

/** All that the Board has before it on one Rule. */
export interface Dossier extends BureauWork {
  readonly circular: LoadedCircular;
  readonly revision: RevisionRow;
  /** On a meeting's agenda, the earlier meetings that deferred it. Absent where there is none. */
  readonly deferredAt?: readonly number[];
  /** The timely ones, those made before a corrigendum included. */
  readonly comments: readonly SubmittedComment[];
  readonly late: readonly SubmittedComment[];
  /** By revision, for the standing one and for those that it replaced. */
  readonly texts: ReadonlyMap<string, readonly CirculatedText[]>;
  /** By which its proposals are combined: the current ones unless said. */
  readonly mergeRules?: MergeRules;
  /** In an issued Board document, what was computed at its issue. Nothing is computed again. */
  readonly sealed?: SealedResults;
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
    ...(await loadBureauWork(database, revisionIds)),
    circular,
    revision,
    comments: comments.filter(({ late }) => !late),
    late: comments.filter(({ late }) => late),
    texts: await textsOf(database, revisionIds),
  };
}
