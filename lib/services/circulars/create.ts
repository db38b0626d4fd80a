import { z } from "zod";
import { canonical } from "../../drafting/parsed";
import { checkInTurn } from "../../messages/refusal";
import { dateOf } from "../../procedure/calendar";
import { limits } from "../../procedure/limits";
import { demand } from "../../procedure/roles";
import { timetableFor } from "../../procedure/timetable";
import { circularId, loadCircular } from "../../records/circular";
import { now } from "../../store/clock";
import type { Meeting, Prisma } from "../../store/generated/client";
import type { Language } from "../../text/language";
import { type Context, transact, type Work } from "../context";
import { checkInput, languageInput, requiredText } from "../input";
import { checkBeforeMeeting, claimNumber, detailsInput, meetingFor } from "./details";
import { templateSubject } from "./letter-template";
import { recordPlacement } from "./place-draft";

export interface NewCircular {
  readonly number: string;
  readonly date: string;
  readonly deadline: Date;
  readonly meeting?: Meeting;
  readonly texts: readonly {
    language: Language;
    subject: string;
    letter: string;
    composed?: boolean;
  }[];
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
  await claimNumber(transaction, circular.number);
  if (meeting) await transaction.meeting.createMany({ data: meeting, skipDuplicates: true });
  await transaction.circular.create({
    data: { ...circular, id, meetingNumber: meeting?.number, texts: { create: [...texts] } },
  });
  record({ action: "circular.create", subject: id });
  return id;
}

export const circularInput = detailsInput.partial({ date: true, deadline: true }).extend({
  language: languageInput,
  subject: requiredText(500).optional(),
  letter: requiredText(limits.textCharacters).optional().describe("Without it, the template"),
  drafts: z.array(z.string()).max(500).default([]).describe("One annex each, in this order"),
});

/** Unless given, the date is today, and the deadline and the letter follow from the meeting. */
export async function createCircular(context: Context, sent: unknown): Promise<string> {
  demand(context.actor, "draft");
  const { language, letter, drafts, ...given } = checkInput(circularInput, sent);
  const subject = given.subject ?? templateSubject(language);
  return transact(context, async (work) => {
    const [{ meeting, deadline }] = await checkInTurn([
      async () => {
        const meeting = await meetingFor(work, given.meeting);
        const deadline = new Date(given.deadline ?? timetableFor(meeting.start).deadline);
        checkBeforeMeeting(deadline, meeting);
        return { meeting, deadline };
      },
      () => claimNumber(work.transaction, given.number),
    ]);
    const id = await addCircular(work, {
      number: given.number,
      date: given.date ?? dateOf(await now(work.transaction)),
      deadline,
      meeting,
      texts: [{ language, subject, letter: canonical(letter ?? ""), composed: !letter }],
    });
    const circular = await loadCircular(work.transaction, work.actor, id);
    for (const draft of drafts) await recordPlacement(work, circular, draft);
    return id;
  });
}
