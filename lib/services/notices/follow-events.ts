import { isLate } from "../../procedure/timetable";
import { operator } from "../../procedure/roles";
import { isPosted } from "../../procedure/standing";
import type { AuditEvent } from "../../store/audit";
import type { Transaction } from "../../store/database";
import { loadCircular } from "../circulars/circular";
import { deadlineInForce } from "../circulars/in-sql";
import { submissionsOn } from "../submissions/submitted";
import { everyoneConcerned, queueNotice, usersOf } from "./queue";

type Follower = (transaction: Transaction, event: AuditEvent) => Promise<void>;

const tellOfCircular: Follower = async (transaction, { subject: id }) => {
  const { number, deadline, stage, corrigenda, revisions } = await loadCircular(
    transaction,
    operator,
    id,
  );
  const last = corrigenda.at(-1);
  // An old circular that is only being put on record is no news.
  if (!last && stage !== "open") return;
  const name = last ? "corrected" : "published";
  const rules = revisions.map(({ rule }) => rule).join(", ");
  await queueNotice(transaction, everyoneConcerned, `circular ${id} ${corrigenda.length}`, {
    subjectKey: `notices.${name}.subject`,
    textKey: `notices.${name}.text`,
    values: {
      number,
      rules,
      deadline: deadline.toISOString(),
      kind: last?.kind ?? "",
      count: last?.number ?? 0,
    },
    path: `/circulars/${id}`,
  });
};

interface Received {
  readonly id: string;
  readonly number: string;
  readonly symbol: string;
  readonly hash: string;
  readonly receivedAt: Date;
  readonly deadline: Date;
  readonly isAnother: boolean;
}

/** A co-signature is on one submission's words, so it lapses with them. */
const tellCosigners: Follower = async (transaction, { subject }) => {
  const sender = await transaction.submission.findUniqueOrThrow({ where: { receipt: subject } });
  const circular = await loadCircular(transaction, operator, sender.circularId);
  const ended = (await submissionsOn(transaction, circular)).filter(
    (each) => each.administration.symbol === sender.administrationSymbol && !isPosted(each),
  );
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
};

const sendReceipt: Follower = async (transaction, event) => {
  const receipt = event.subject;
  const [{ id, number, symbol, hash, receivedAt, deadline, isAnother }] =
    await transaction.$queryRaw<[Received]>`
    SELECT circular.id, circular.number, "administrationSymbol" AS symbol, hash, "receivedAt",
      sent.number > 1 AS "isAnother", ${deadlineInForce} AS deadline
    FROM "Submission" sent JOIN "Circular" circular ON circular.id = "circularId" WHERE receipt = ${receipt}`;
  await queueNotice(transaction, usersOf(symbol), `receipt ${receipt}`, {
    subjectKey: "notices.receipt.subject",
    textKey: isLate(receivedAt, deadline) ? "notices.receipt.late" : "notices.receipt.text",
    values: { number, receipt, hash, receivedAt: receivedAt.toISOString() },
    path: `/circulars/${id}/submissions/${receipt}`,
  });
  if (isAnother) await tellCosigners(transaction, event);
};

const tellOfDecision: Follower = async (transaction, { subject: id, details }) => {
  const { rule, outcome, effectiveDate, meetingNumber } = details as Record<string, string>;
  const { number } = await transaction.circular.findUniqueOrThrow({
    where: { id },
    select: { number: true },
  });
  await queueNotice(transaction, everyoneConcerned, `decision ${id} ${rule} ${meetingNumber}`, {
    subjectKey: "notices.decision.subject",
    textKey: effectiveDate ? "notices.decision.dated" : "notices.decision.text",
    values: { number, rule, outcome, ...(effectiveDate && { effectiveDate }) },
    path: `/circulars/${id}`,
  });
};

const tellOfReturn: Follower = async (transaction, event) => {
  const receipt = event.subject;
  const { circularId, administrationSymbol } = await transaction.submission.findUniqueOrThrow({
    where: { receipt },
  });
  await queueNotice(transaction, usersOf(administrationSymbol), `return ${receipt}`, {
    subjectKey: "notices.returned.subject",
    textKey: "notices.returned.text",
    values: { receipt },
    path: `/circulars/${circularId}/submissions/${receipt}`,
  });
  await tellCosigners(transaction, event);
};

const followers = new Map<string, Follower>([
  ["circular.publish", tellOfCircular],
  ["circular.correct", tellOfCircular],
  ["submission.receive", sendReceipt],
  ["submission.withdraw", tellCosigners],
  ["submission.return", tellOfReturn],
  ["decision.record", tellOfDecision],
]);

/** Queues the notices that these changes call for, in the transaction that makes them. */
export async function followEvents(
  transaction: Transaction,
  events: readonly AuditEvent[],
): Promise<void> {
  for (const event of events) await followers.get(event.action)?.(transaction, event);
}
