import { z } from "zod";
import { checkInTurn, Refusal } from "../../messages/refusal";
import { dateOf } from "../../procedure/calendar";
import { demand } from "../../procedure/roles";
import {
  circularId,
  circularLock,
  circularToChange,
  type LoadedCircular,
} from "../../records/circular";
import { meetingNumberInput } from "../../records/meeting";
import type { Transaction } from "../../store/database";
import type { Meeting } from "../../store/generated/client";
import { lock } from "../../store/lock";
import { type Context, transact, type Work } from "../context";
import { checkInput, dateInput, instantInput } from "../input";
import { checkNotOverwriting, fingerprint, reviewedInput } from "./fingerprint";

export const detailsInput = z.object({
  number: z
    .string()
    .trim()
    .toUpperCase()
    .refine((number) => /^CCRR[/-]\d{1,5}$/.test(number), { params: { problem: "circular" } })
    .overwrite((number) => number.replace(/[/-]0*(?=\d)/, "/")),
  date: dateInput,
  deadline: instantInput,
  meeting: z
    .object({ number: meetingNumberInput, start: dateInput.optional(), end: dateInput.optional() })
    .describe("A meeting on record needs only its number"),
});

/** The meeting on record, or else a new one with the dates given. */
export async function meetingFor(
  { transaction, record }: Work,
  given: z.output<typeof detailsInput>["meeting"],
): Promise<Meeting> {
  const { number } = given;
  await lock(transaction, `meeting ${number}`);
  const known = await transaction.meeting.findUnique({ where: { number } });
  const { start = known?.start, end = known?.end } = given;
  if (!start || !end) {
    const field = start ? "meeting.end" : "meeting.start";
    throw new Refusal("invalid", "circulars.meetingDatesNeeded", { number }, field);
  }
  if (end < start) {
    throw new Refusal("invalid", "circulars.meetingEndsFirst", undefined, "meeting.end");
  }
  if (known && (known.start !== start || known.end !== end)) {
    throw new Refusal("conflict", "circulars.meetingDiffers", known, "meeting.start");
  }
  if (known) return known;
  const meeting = { number, start, end };
  record({ action: "meeting.save", subject: String(number), details: meeting });
  return transaction.meeting.create({ data: meeting });
}

export function checkBeforeMeeting(deadline: Date, meeting: Meeting | null): void {
  if (meeting && dateOf(deadline) > meeting.start) {
    throw new Refusal("invalid", "circulars.deadlineAfterMeeting", meeting, "deadline");
  }
}

/** Locks a number that no circular has. */
export async function claimNumber(transaction: Transaction, number: string): Promise<void> {
  const id = circularId(number);
  await lock(transaction, circularLock(id));
  if (await transaction.circular.count({ where: { id } })) {
    throw new Refusal("conflict", "circulars.exists", { circular: number }, "number");
  }
}

async function claimNewNumber(transaction: Transaction, id: string, number: string): Promise<void> {
  await claimNumber(transaction, number);
  // A version names the circular that it was reconstructed from, and never changes.
  if (await transaction.version.count({ where: { reconstructedFromId: id } })) {
    throw new Refusal("conflict", "circulars.numberFixed", undefined, "number");
  }
}

type Details = Pick<LoadedCircular, "number" | "date" | "deadline" | "meetingNumber">;

export function detailsFingerprint({ number, date, deadline, meetingNumber }: Details): string {
  return fingerprint([number, date, deadline, meetingNumber]);
}

export const detailsChange = detailsInput.partial().extend({ reviewed: reviewedInput });

/** What is left out stays as it is. Gives the circular's id, which follows its number. */
export async function saveDetails(context: Context, id: string, sent: unknown): Promise<string> {
  demand(context.actor, "draft");
  const given = checkInput(detailsChange, sent);
  return transact(context, async (work) => {
    const { transaction, actor, record } = work;
    const circular = await circularToChange(transaction, actor, id);
    const { number = circular.number, date = circular.date } = given;
    const meeting = given.meeting ? await meetingFor(work, given.meeting) : circular.meeting;
    const deadline = new Date(given.deadline ?? circular.deadline);
    const details = { number, date, deadline, meetingNumber: meeting?.number ?? null };
    if (detailsFingerprint(details) === detailsFingerprint(circular)) return circular.id;
    checkNotOverwriting(given.reviewed, detailsFingerprint(circular));
    const newId = circularId(number);
    await checkInTurn([
      () => checkBeforeMeeting(deadline, meeting),
      () => newId !== circular.id && claimNewNumber(transaction, circular.id, number),
    ]);
    await transaction.circular.update({
      where: { id: circular.id },
      data: { ...details, id: newId },
    });
    record({
      action: "circular.saveDetails",
      subject: newId,
      details: { ...details, deadline: deadline.toISOString(), formerNumber: circular.number },
    });
    return newId;
  });
}
