import { randomUUID } from "node:crypto";
import { queueNotice, usersOf } from "../../jobs/mail/queue";
import { Refusal } from "../../messages/refusal";
import { type Channel, isPosted } from "../../procedure/standing";
import { isLate } from "../../procedure/timetable";
import { circularLock, loadCircular, type LoadedCircular } from "../../records/circular";
import { submissionOn, submissionsOn } from "../../records/submission";
import type { UnsentLetter } from "../../records/unsent-letter";
import { timeAt } from "../../store/clock";
import type { Submission } from "../../store/generated/client";
import { sha256 } from "../../store/hash";
import { lockPart } from "../../store/lock";
import type { Language } from "../../text/language";
import { type Context, transact, type Work } from "../context";
import { type AttachedFile, hashOfAttachment, storeAttachment } from "./attachment";
import { anchorComments, type CommentInput, lacksWords } from "./comment";

export interface Receipt {
  readonly receipt: string;
  readonly receivedAt: Date;
  readonly late: boolean;
  /** SHA-256 of the content. */
  readonly hash: string;
}

export interface Arrival {
  readonly circular: string;
  readonly administration: string;
  readonly language: Language;
  readonly comments: readonly CommentInput[];
  /** Their proposed texts were parsed when they were saved. */
  readonly areDrafts?: boolean;
  readonly attachment?: AttachedFile | UnsentLetter;
  readonly idempotencyKey?: string;
  /** Without it, the instant at which the transaction began. */
  readonly receivedAt?: Date;
  /** Set where BR staff enter it. */
  readonly channel?: Channel;
}

/** Holds off this administration's other submissions, and any decision on the circular. */
export async function lockSubmissions(
  { transaction }: Work,
  circular: string,
  administration: string,
): Promise<void> {
  await lockPart(transaction, circularLock(circular), administration);
}

/** The time is that of the request's last byte, or else of this call: no wait of ours makes anyone late. */
export function onArrival<Result>(
  context: Context,
  change: (work: Work, receivedAt: Date) => Promise<Result>,
  arrived: number = performance.now(),
): Promise<Result> {
  return transact(context, async (work) =>
    change(work, context.arrivedAt ?? (await timeAt(work.transaction, arrived))),
  );
}

/** A co-signature is on one submission's words, so it lapses with them. */
export async function tellCosigners(
  { transaction }: Work,
  circular: LoadedCircular,
  sender: string,
): Promise<void> {
  const ended = (
    await submissionsOn(transaction, circular, undefined, { administration: sender })
  ).filter((each) => each.administration.symbol === sender && !isPosted(each));
  for (const { receipt, cosigners } of ended) {
    for (const { symbol } of cosigners) {
      await queueNotice(transaction, usersOf(symbol), `cosignature ${receipt}`, {
        subjectKey: "notices.cosignature.subject",
        textKey: "notices.cosignature.text",
        values: { receipt, number: circular.number },
        path: `/circulars/${circular.id}/submissions`,
      });
    }
  }
}

/** Puts a submission on record. A late one is recorded too (RR 13.12A f). */
export async function receive(work: Work, arrival: Arrival): Promise<Receipt> {
  await lockSubmissions(work, arrival.circular, arrival.administration);
  return receiveOn(
    work,
    await loadCircular(work.transaction, work.actor, arrival.circular),
    arrival,
  );
}

/** `receive`, for a caller that holds `lockSubmissions` and has loaded the circular since. */
export async function receiveOn(
  work: Work,
  circular: LoadedCircular,
  arrival: Omit<Arrival, "circular">,
): Promise<Receipt> {
  const { transaction, actor, record } = work;
  const {
    administration: administrationSymbol,
    language,
    idempotencyKey,
    channel,
    attachment,
  } = arrival;
  const fieldOf = (index: number, name: string): string => `comments.${index}.${name}`;
  const written = arrival.comments.map((each) => ({
    ...each,
    textLanguage: each.textLanguage ?? language,
  }));
  const comments = await anchorComments(transaction, circular, written, fieldOf, {
    areParsed: arrival.areDrafts,
  });
  const empty = comments.findIndex(lacksWords);
  if (empty >= 0)
    throw new Refusal("invalid", "submissions.needsWords", undefined, fieldOf(empty, "text"));
  const content = comments.map((each) => [
    each.rule,
    each.provision,
    each.position,
    each.text,
    each.proposedText,
    each.kind,
    each.quote,
    each.textLanguage,
  ]);
  const file = attachment ? hashOfAttachment(attachment) : null;
  const hash = sha256(
    JSON.stringify([circular.number, administrationSymbol, language, content, file]),
  );

  const sender = { circularId: circular.id, administrationSymbol };
  const earlier = await transaction.$queryRaw<Submission[]>`
    SELECT * FROM "Submission" WHERE "circularId" = ${circular.id} AND "administrationSymbol" = ${administrationSymbol}`;
  const repeated = idempotencyKey
    ? earlier.find((each) => each.idempotencyKey === idempotencyKey)
    : undefined;
  if (repeated && repeated.hash !== hash) {
    throw new Refusal("conflict", "submissions.keyReused", { receipt: repeated.receipt });
  }

  const number = earlier.length + 1;
  const { receipt, receivedAt } = repeated ?? {
    receipt: `${circular.id}-${administrationSymbol}-${number}`,
    receivedAt: arrival.receivedAt ?? circular.now,
  };
  const late = repeated
    ? (await submissionOn(transaction, circular, receipt)).late
    : isLate(receivedAt, circular.deadline);
  if (!repeated) {
    const origin = { submittedBy: actor.name, channel, enteredAt: channel && circular.now };
    const row = {
      ...sender,
      ...origin,
      receipt,
      number,
      language,
      receivedAt,
      hash,
      idempotencyKey,
    };
    // As JSON: Prisma takes longer to build this statement than the database does to run it.
    const rows = comments.map((comment, place) => ({
      ...comment,
      id: randomUUID(),
      receipt,
      place,
    }));
    await transaction.$executeRaw`
      WITH submission AS (
        INSERT INTO "Submission" SELECT * FROM json_populate_record(NULL::"Submission", ${JSON.stringify(row)}::json))
      INSERT INTO "Comment" SELECT * FROM json_populate_recordset(NULL::"Comment", ${JSON.stringify(rows)}::json)`;
    if (attachment) await storeAttachment(transaction, receipt, attachment);
    record({
      action: "submission.receive",
      subject: receipt,
      details: { hash, receivedAt, channel },
    });
    await queueNotice(transaction, usersOf(administrationSymbol), `receipt ${receipt}`, {
      subjectKey: "notices.receipt.subject",
      textKey: late ? "notices.receipt.late" : "notices.receipt.text",
      values: { number: circular.number, receipt, hash, receivedAt: receivedAt.toISOString() },
      path: `/circulars/${circular.id}/submissions/${receipt}`,
    });
    if (number > 1) await tellCosigners(work, circular, administrationSymbol);
  }
  return { receipt, receivedAt, late, hash };
}
