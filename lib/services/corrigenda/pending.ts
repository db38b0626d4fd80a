import type { Problem } from "../../drafting/problem";
import { dateOf } from "../../procedure/calendar";
import { demand } from "../../procedure/roles";
import { shortCommentPeriod } from "../../procedure/timetable";
import { loadCircular, type LoadedCircular } from "../../records/circular";
import { draftsIn, type LoadedDraft } from "../../records/draft";
import { frozenRevision } from "../../records/revision";
import { type RevisionView, viewDraft } from "../../records/revision-view";
import { restsOnLatest } from "../../records/version";
import type { Transaction } from "../../store/database";
import type { Language } from "../../text/language";
import { circularFingerprint } from "../circulars/fingerprint";
import type { Context } from "../context";
import { draftProblems, scopeIn } from "../drafts/check";
import {
  changesAnything,
  compareProposals,
  type CorrectionChanges,
  proposedByDraft,
} from "./changes";
import { checkPublished } from "./correctable";

/** A draft that awaits a corrigendum or an addendum. */
export interface Waiting {
  readonly view: RevisionView;
  /** Absent where it adds a Rule to the circular. */
  readonly changes?: CorrectionChanges;
  readonly problems: readonly Problem[];
}

/** Checks drafts against the circular as it would stand with them, with the deadline that it holds. */
export async function examineWaiting(
  database: Transaction,
  circular: LoadedCircular,
  drafts: readonly LoadedDraft[],
  wanted?: Language,
): Promise<Waiting[]> {
  const scope = await scopeIn(database, circular, drafts);
  const waiting: Waiting[] = [];
  for (const draft of drafts) {
    const replaced = circular.revisions.find(({ rule }) => rule === draft.rule);
    const before = replaced && (await frozenRevision(database, replaced.id));
    const changes = before && compareProposals(before, proposedByDraft(draft), wanted);
    const own: Problem[] = [];
    if (changes && !changesAnything(changes))
      own.push({ severity: "error", key: "circulars.correctsNothing" });
    if (circular.deadline < circular.now)
      own.push({ severity: "warning", key: "circulars.commentsClosed" });
    else if (!replaced) {
      const short = shortCommentPeriod(dateOf(circular.now), circular.deadline);
      if (short) own.push({ severity: "warning", ...short });
    }
    const problems = [
      ...own.map((problem) => ({ ...problem, rule: draft.rule, draftId: draft.id })),
      ...(await draftProblems(database, draft, scope)),
    ];
    waiting.push({ view: viewDraft(draft, wanted), changes, problems });
  }
  return waiting;
}

export interface PendingCorrigendum {
  readonly circular: LoadedCircular;
  readonly waiting: readonly Waiting[];
  /** The Rules whose text in force has changed since their drafts were circulated. */
  readonly outdated: readonly string[];
  readonly fingerprint: string;
}

export async function readPending(
  { database, actor }: Context,
  id: string,
  wanted?: Language,
): Promise<PendingCorrigendum> {
  demand(actor, "draft");
  const circular = await loadCircular(database, actor, id);
  checkPublished(circular);
  const drafts = await draftsIn(database, circular.id);
  const outdated: string[] = [];
  for (const revision of circular.revisions) {
    if (!(await restsOnLatest(database, revision))) outdated.push(revision.rule);
  }
  const waiting = await examineWaiting(database, circular, drafts, wanted);
  return { circular, waiting, outdated, fingerprint: circularFingerprint(circular, drafts) };
}
