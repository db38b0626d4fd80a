import { z } from "zod";
import { checkAll, checkInTurn, Refusal } from "../../messages/refusal";
import { checkYear } from "../../procedure/application-date";
import { dateOf } from "../../procedure/calendar";
import { demand } from "../../procedure/roles";
import { meetingNumberInput } from "../../records/meeting";
import { now } from "../../store/clock";
import type { Meeting } from "../../store/generated/client";
import { lock } from "../../store/lock";
import { meetingFor } from "../circulars/details";
import { type Context, transact } from "../context";
import { dateInput, withInput } from "../input";

export const meetingInput = z.object({
  number: meetingNumberInput,
  start: dateInput,
  end: dateInput,
});

export function checkMeetingDates(dates: Pick<Meeting, "start" | "end">, today: string): void {
  checkAll([
    () => checkYear(dates.start, today, "errata.impossibleYear", "start"),
    () => checkYear(dates.end, today, "errata.impossibleYear", "end"),
    () => {
      if (dates.end < dates.start)
        throw new Refusal("invalid", "circulars.meetingEndsFirst", undefined, "end");
    },
  ]);
}

/** Adds a meeting. One that is on record keeps its dates, which only an erratum corrects. */
export async function createMeeting(context: Context, sent: unknown): Promise<Meeting> {
  demand(context.actor, "draft");
  return transact(context, async (work) => {
    const meeting = await withInput(meetingInput, sent, async (given) => {
      await checkInTurn([
        async () => checkMeetingDates(given, dateOf(await now(work.transaction))),
        async () => {
          const { number } = given;
          await lock(work.transaction, `meeting ${number}`);
          const known = await work.transaction.meeting.findUnique({ where: { number } });
          if (known && (known.start !== given.start || known.end !== given.end))
            throw new Refusal("conflict", "circulars.meetingDiffers", known, "number");
        },
      ]);
      return given;
    });
    return meetingFor(work, meeting);
  });
}
