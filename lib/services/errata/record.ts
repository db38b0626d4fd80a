import { z } from "zod";
import type { Problem } from "../../drafting/problem";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import type { CorrectedFact, CorrectedText } from "../../records/json";
import { columnValues } from "../../store/column-types";
import type { Transaction } from "../../store/database";
import { lock } from "../../store/lock";
import { fingerprint } from "../circulars/fingerprint";
import { type Context, transact, type Work } from "../context";
import { checkInput } from "../input";
import { decisionErratumInput, planDecisionErratum } from "./decision";
import { meetingErratumInput, planMeetingErratum } from "./meeting";
import type { ErratumPlan } from "./plan";
import { redlinesOf } from "./rewrite";
import { tellOfErratum } from "./tell";
import { planTextErratum, textErratumInput } from "./text";
import { writeEntries } from "./write";

export const erratumInput = z.discriminatedUnion("kind", [
  decisionErratumInput,
  meetingErratumInput,
  textErratumInput,
]);

type ErratumInput = z.output<typeof erratumInput>;

/** All that an erratum would change. */
export interface ErratumPreview {
  readonly entry: string;
  /** Sent back with the erratum, which is then recorded only if it still does just this. */
  readonly reviewed: string;
  readonly reason: string;
  readonly facts: readonly CorrectedFact[];
  readonly redlines: readonly CorrectedText[];
  readonly cautions: readonly Problem[];
}

function checkErratum(sent: unknown): ErratumInput {
  checkInput(z.object({ kind: z.enum(columnValues.ErratumKind) }), sent);
  return checkInput(erratumInput, sent);
}

function planOf(database: Transaction, input: ErratumInput): Promise<ErratumPlan> {
  switch (input.kind) {
    case "decision":
      return planDecisionErratum(database, input);
    case "meeting":
      return planMeetingErratum(database, input);
    case "text":
      return planTextErratum(database, input);
  }
}

function previewOf(
  { entry, facts, versions, cautions }: ErratumPlan,
  reason: string,
): ErratumPreview {
  const redlines = versions.flatMap(redlinesOf);
  if (facts.length + redlines.length === 0) throw new Refusal("conflict", "errata.changesNothing");
  const reviewed = fingerprint([entry, reason, facts, redlines]);
  return { entry, reviewed, reason, facts, redlines, cautions };
}

/** Checks an erratum as recording it would, and stores nothing. */
export async function previewErratum(context: Context, sent: unknown): Promise<ErratumPreview> {
  demand(context.actor, "decide");
  const input = checkErratum(sent);
  return transact(context, async ({ transaction }) =>
    previewOf(await planOf(transaction, input), input.reason),
  );
}

export async function addErratum(work: Work, sent: unknown): Promise<number> {
  const { transaction, actor, record } = work;
  const input = checkErratum(sent);
  const { kind, reason } = input;
  // One at a time: each takes the next number, and may replace entries of several circulars.
  await lock(transaction, "errata");
  const idempotencyKey = input.reviewed ? fingerprint(input) : undefined;
  const same =
    idempotencyKey && (await transaction.erratum.findUnique({ where: { idempotencyKey } }));
  if (same) return same.number;

  const plan = await planOf(transaction, input);
  const { reviewed, facts, redlines } = previewOf(plan, reason);
  if (input.reviewed !== undefined && input.reviewed !== reviewed)
    throw new Refusal("conflict", "errata.notAsReviewed");
  const number = (await transaction.erratum.count()) + 1;
  const subject = {
    kind,
    rules: [...plan.rules],
    circularId: plan.circular?.id,
    meetingNumber: plan.meetingNumber,
  };
  const erratum = await transaction.erratum.create({
    data: { ...subject, number, reason, facts, redlines, idempotencyKey, recordedBy: actor.name },
  });
  await writeEntries(transaction, number, plan);
  record({
    action: "erratum.record",
    subject: plan.circular?.id ?? plan.rules.at(0) ?? String(plan.meetingNumber),
    details: { number, ...subject, reason },
  });
  await tellOfErratum(transaction, erratum, plan);
  return number;
}

/** Corrects a decision, a meeting's dates or a Rule's text. Gives the erratum's number. */
export async function recordErratum(context: Context, sent: unknown): Promise<number> {
  demand(context.actor, "decide");
  return transact(context, (work) => addErratum(work, sent));
}
