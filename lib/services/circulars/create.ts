import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { dateOf } from "../../procedure/calendar";
import { demand } from "../../procedure/roles";
import { timetableFor } from "../../procedure/timetable";
import { now } from "../../store/clock";
import type { Meeting, Prisma } from "../../store/generated/client";
import { lock } from "../../store/lock";
import { type Context, transact, type Work } from "../context";
import { checkInput, dateInput, instantInput, languageInput, limits, requiredText } from "../input";
import { canonical } from "../texts/parsed";
import { circularId, circularLock } from "./circular";

export interface NewCircular {
  readonly number: string;
  readonly date: string;
  readonly deadline: Date;
  readonly meeting?: Meeting;
  readonly texts: readonly { language: string; subject: string; letter: string }[];
  readonly annexTitles?: Record<string, string>;
  readonly source?: string;
  readonly warnings?: Prisma.InputJsonValue;
}

/** Gives the circular's id. A meeting that the store knows keeps its dates. */
export async function addCircular(
  { transaction, record }: Work,
  { meeting, texts, ...circular }: NewCircular,
): Promise<string> {
  const id = circularId(circular.number);
  await lock(transaction, circularLock(id));
  if (await transaction.circular.findUnique({ where: { id }, select: { id: true } })) {
    throw new Refusal("conflict", "circulars.exists", { circular: circular.number }, "number");
  }
  if (meeting) await transaction.meeting.createMany({ data: meeting, skipDuplicates: true });
  await transaction.circular.create({
    data: { ...circular, id, meetingNumber: meeting?.number, texts: { create: [...texts] } },
  });
  record({ action: "circular.create", subject: id });
  return id;
}

const input = z.object({
  number: z
    .string()
    .trim()
    .toUpperCase()
    .refine((number) => /^CCRR[/-]\d{1,5}$/.test(number), { params: { problem: "circular" } }),
  date: dateInput.optional(),
  deadline: instantInput.optional(),
  meeting: z.object({
    number: z.coerce.number().int().min(1).max(9999),
    start: dateInput,
    end: dateInput,
  }),
  language: languageInput,
  subject: requiredText(500),
  letter: requiredText(limits.textCharacters),
});

/** Unless given, the date is today and the deadline follows from the meeting. */
export async function createCircular(context: Context, sent: unknown): Promise<string> {
  demand(context.actor, "draft");
  const { meeting, language, subject, letter, ...given } = checkInput(input, sent);
  if (meeting.end < meeting.start) {
    throw new Refusal("invalid", "circulars.meetingEndsFirst", undefined, "meeting.end");
  }
  return transact(context, async (work) => {
    const known = await work.transaction.meeting.findUnique({ where: { number: meeting.number } });
    if (known && (known.start !== meeting.start || known.end !== meeting.end)) {
      throw new Refusal("conflict", "circulars.meetingDiffers", known, "meeting.start");
    }
    return addCircular(work, {
      number: given.number.replace("-", "/"),
      date: given.date ?? dateOf(await now(work.transaction)),
      deadline: given.deadline ? new Date(given.deadline) : timetableFor(meeting.start).deadline,
      meeting,
      texts: [{ language, subject, letter: canonical(letter) }],
    });
  });
}
