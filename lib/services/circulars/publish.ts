import { z } from "zod";
import type { Problem } from "../../drafting/problem";
import { everyoneConcerned, queueNotice } from "../../jobs/mail/queue";
import { Refusal } from "../../messages/refusal";
import { dateOf } from "../../procedure/calendar";
import { limits } from "../../procedure/limits";
import { demand } from "../../procedure/roles";
import { circularToChange, loadCircular, type LoadedCircular } from "../../records/circular";
import { draftsIn } from "../../records/draft";
import type { Transaction } from "../../store/database";
import { type Context, transact, type Work } from "../context";
import { checkInput, textInput } from "../input";
import { problemsOf } from "./check";
import { circulate } from "./circulate";
import { checkReviewed, circularFingerprint, reviewedInput } from "./fingerprint";
import { lettersOf } from "./letters";

interface PublishOptions {
  /** Why it goes out despite warnings. */
  readonly reason?: string;
  /** It went out by other means: its problems are reported, and cannot stop the record of it. */
  readonly alreadyIssued?: boolean;
  /** The fingerprint of what was reviewed. */
  readonly reviewed?: string;
}

/** Errors block. Warnings need a reason, which is kept on record. */
export function checkFitToIssue(problems: readonly Problem[], reason?: string): void {
  const count = problems.filter(({ severity }) => severity === "error").length;
  if (count > 0) throw new Refusal("conflict", "circulars.hasErrors", { count });
  if (problems.length > 0 && !reason) {
    throw new Refusal("invalid", "circulars.reasonNeeded", undefined, "reason");
  }
}

/** Tells administrations and the Board of a circular, or of its last corrigendum. */
export async function tellOfCircular({ transaction, actor }: Work, id: string): Promise<void> {
  const circular = await loadCircular(transaction, actor, id);
  const { number, deadline, stage, corrigenda, revisions } = circular;
  const last = corrigenda.at(-1);
  // An old circular that is only being put on record is no news.
  if (!last && stage !== "open") return;
  const name = last ? "corrected" : "published";
  await queueNotice(transaction, everyoneConcerned, `circular ${id} ${corrigenda.length}`, {
    subjectKey: `notices.${name}.subject`,
    textKey: `notices.${name}.text`,
    values: {
      number,
      rules: revisions.map(({ rule }) => rule).join(", "),
      deadline: deadline.toISOString(),
      kind: last?.kind ?? "",
      count: last?.number ?? 0,
    },
    path: `/circulars/${id}`,
  });
}

export async function recordPublication(
  work: Work,
  id: string,
  { reason, alreadyIssued, reviewed }: PublishOptions,
): Promise<Problem[]> {
  const { transaction, actor, record } = work;
  const circular = await circularToChange(transaction, actor, id);
  const drafts = await draftsIn(transaction, circular.id);
  const letters = await lettersOf(transaction, circular, drafts);
  checkReviewed(reviewed, circularFingerprint(circular, drafts, letters));
  const problems = await problemsOf(transaction, circular, drafts);
  if (!alreadyIssued) checkFitToIssue(problems, reason);
  for (const { language, letter } of letters.filter(({ composed }) => composed)) {
    await transaction.circularText.updateMany({
      where: { circularId: circular.id, language },
      data: { letter, composed: false },
    });
  }
  for (const draft of drafts) await circulate(work, draft, { circularId: circular.id });
  await transaction.circular.update({
    where: { id: circular.id },
    data: { publishedAt: circular.now, departureReason: reason || null },
  });
  record({ action: "circular.publish", subject: circular.id, details: { reason, alreadyIssued } });
  await tellOfCircular(work, circular.id);
  return problems;
}

/** Only a circular that came from a file, and whose date has come, can have gone out by other means. */
export async function mayBeIssuedAlready(
  database: Transaction,
  { id, date, now }: Pick<LoadedCircular, "id" | "date" | "now">,
): Promise<boolean> {
  const where = { id, source: { not: null }, drafts: { some: {} } };
  return date <= dateOf(now) && (await database.circular.count({ where })) > 0;
}

export const publicationInput = z.object({
  reason: textInput(limits.commentCharacters).trim().optional(),
  reviewed: reviewedInput,
  alreadyIssued: z.boolean().optional().describe("For an imported circular. No check blocks it"),
});

export async function publishCircular(
  context: Context,
  id: string,
  sent: unknown = {},
): Promise<void> {
  demand(context.actor, "draft");
  const publication = checkInput(publicationInput, sent);
  await transact(context, async (work) => {
    if (publication.alreadyIssued) {
      const circular = await circularToChange(work.transaction, work.actor, id);
      if (!(await mayBeIssuedAlready(work.transaction, circular))) {
        throw new Refusal("conflict", "circulars.notIssued", { circular: circular.number });
      }
    }
    await recordPublication(work, id, publication);
  });
}
