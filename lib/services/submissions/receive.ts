import { Refusal } from "../../messages/refusal";
import { isLate } from "../../procedure/timetable";
import { sha256 } from "../../store/hash";
import { lock, shareLock } from "../../store/lock";
import type { Language } from "../../text/language";
import { circularLock, loadCircular } from "../circulars/circular";
import type { Work } from "../context";
import { anchorComments, type CommentInput } from "./comment";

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
  readonly idempotencyKey?: string;
  /** Only for what arrived by other means. Otherwise, the instant at which the transaction began. */
  readonly receivedAt?: Date;
}

/** Holds off this administration's other submissions, and any decision on the circular. */
export async function lockSubmissions(
  { transaction }: Work,
  circular: string,
  administration: string,
): Promise<void> {
  await shareLock(transaction, circularLock(circular));
  await lock(transaction, `${circularLock(circular)} ${administration}`);
}

/** Puts a submission on record. A late one is recorded too (RR 13.12A f). */
export async function receive(work: Work, arrival: Arrival): Promise<Receipt> {
  const { transaction, actor, record } = work;
  const { administration: administrationSymbol, language, idempotencyKey } = arrival;
  await lockSubmissions(work, arrival.circular, administrationSymbol);
  const circular = await loadCircular(transaction, actor, arrival.circular);
  const comments = await anchorComments(
    transaction,
    circular,
    arrival.comments,
    (index, name) => `comments.${index}.${name}`,
  );
  const content = comments.map((each) => [
    each.rule,
    each.provision,
    each.position,
    each.text,
    each.proposedText,
  ]);
  const hash = sha256(JSON.stringify([circular.number, administrationSymbol, language, content]));

  const sender = { circularId: circular.id, administrationSymbol };
  const earlier = await transaction.submission.findMany({ where: sender });
  const repeated = idempotencyKey
    ? earlier.find((each) => each.idempotencyKey === idempotencyKey)
    : undefined;
  if (repeated && repeated.hash !== hash) throw new Refusal("conflict", "submissions.keyReused");

  const number = earlier.length + 1;
  const { receipt, receivedAt } = repeated ?? {
    receipt: `${circular.id}-${administrationSymbol}-${number}`,
    receivedAt: arrival.receivedAt ?? circular.now,
  };
  if (!repeated) {
    await transaction.submission.create({
      data: {
        ...sender,
        receipt,
        number,
        language,
        receivedAt,
        hash,
        idempotencyKey,
        submittedBy: actor.name,
      },
    });
    await transaction.comment.createMany({
      data: comments.map(({ rule: _rule, ...comment }, place) => ({ ...comment, receipt, place })),
    });
    record({ action: "submission.receive", subject: receipt, details: { hash, receivedAt } });
  }
  return { receipt, receivedAt, late: isLate(receivedAt, circular.deadline), hash };
}
