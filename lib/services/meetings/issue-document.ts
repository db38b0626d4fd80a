import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { dossiersOf, itemsOf } from "../../records/agenda";
import { circularLock } from "../../records/circular";
import { isSettled } from "../../records/decision";
import { loadMeeting } from "../../records/meeting";
import { type DocumentPart, loadParts, storeParts } from "../../records/document-part";
import { sha256 } from "../../store/hash";
import { lock } from "../../store/lock";
import { checkFinals } from "../board/check-final";
import { unansweredIn } from "../board/consolidate";
import { checkFitToAdopt, warningsOnRecord, warningsReasonInput } from "../board/gate";
import { checkNoneLapsed, withLapsed } from "../board/lapsed";
import { type Context, transact, type Work } from "../context";
import { checkInput } from "../input";
import { partsOf } from "./divide-document";
import { nextDocument } from "./next-document";
import { sealReleased } from "./seal-released";

export const issueInput = z.object({
  unanswered: z.coerce
    .number()
    .int()
    .min(0)
    .default(0)
    .describe("How many comments are knowingly left unanswered"),
  reason: warningsReasonInput,
});

export async function recordDocument(
  work: Work,
  number: string | number,
  allowed: number,
  issuedAt?: Date,
  reason?: string,
): Promise<number> {
  const { transaction, record } = work;
  const meeting = await loadMeeting(transaction, number);
  await lock(transaction, `meeting ${meeting.number}`);
  const ids = new Set((await itemsOf(transaction, meeting)).map(({ circular }) => circular.id));
  for (const id of [...ids].sort()) await lock(transaction, circularLock(id));

  const agenda = await dossiersOf(transaction, meeting);
  if (agenda.length === 0) throw new Refusal("conflict", "meetings.noItems");
  const { last, rules, dossiers, content, isNew } = await nextDocument(
    transaction,
    meeting,
    agenda,
  );
  if (last && rules.length > dossiers.length) await sealReleased(work, last);
  const open = dossiers.find(({ circular }) => circular.stage === "open")?.circular;
  if (open) throw new Refusal("conflict", "meetings.stillOpen", { circular: open.number });
  for (const dossier of dossiers) {
    if (!isSettled(dossier.revision)) await checkNoneLapsed(transaction, dossier);
  }
  const problems = (await checkFinals(transaction, dossiers)).flatMap((each) => each.problems);
  checkFitToAdopt(problems, reason);
  const unanswered = dossiers.flatMap(unansweredIn);
  if (unanswered.length > allowed) {
    const receipts = [...new Set(unanswered.map(({ receipt }) => receipt))].join(", ");
    throw new Refusal("conflict", "meetings.unansweredLeft", {
      count: unanswered.length,
      receipts,
    });
  }

  if (!isNew) throw new Refusal("conflict", "meetings.nothingNew");
  const key = { meetingNumber: meeting.number, revision: last ? last.revision + 1 : 0 };
  const { revision } = key;
  const hash = sha256(content);
  await transaction.boardDocument.create({ data: { ...key, content, hash, issuedAt } });
  const kept = last && rules.length > dossiers.length ? await loadParts(transaction, last) : [];
  const parts: DocumentPart[][] = [];
  for (const { frozen, dossier } of rules) {
    parts.push(
      dossier
        ? partsOf(dossier, await withLapsed(transaction, dossier))
        : kept.filter(({ rule }) => rule.revisionId === frozen.revisionId),
    );
  }
  await storeParts(transaction, key, parts.flat());
  record({
    action: "boardDocument.issue",
    subject: String(meeting.number),
    details: { revision, hash, ...warningsOnRecord(problems, reason) },
  });
  return revision;
}

/** Freezes and publishes the meeting's consolidated drafts. Gives the document's revision, from 0. */
export async function issueDocument(
  context: Context,
  meeting: string,
  sent: unknown = {},
): Promise<number> {
  demand(context.actor, "consolidate");
  const { unanswered, reason } = checkInput(issueInput, sent);
  return transact(context, (work) => recordDocument(work, meeting, unanswered, undefined, reason));
}
