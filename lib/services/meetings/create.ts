import { z } from "zod";
import { checkInTurn, Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { meetingNumberInput } from "../../records/meeting";
import type { Meeting } from "../../store/generated/client";
import { type Context, transact } from "../context";
import { dateInput, withInput } from "../input";

export const meetingInput = z.object({
  number: meetingNumberInput,
  start: dateInput,
  end: dateInput,
});

/** Adds a meeting, or corrects the dates of one that nothing published names yet. */
export async function createMeeting(context: Context, sent: unknown): Promise<Meeting> {
  demand(context.actor, "draft");
  return transact(context, async ({ transaction, record }) => {
    const meeting = await withInput(meetingInput, sent, async (given) => {
      await checkInTurn([
        () => {
          if (given.end < given.start)
            throw new Refusal("invalid", "circulars.meetingEndsFirst", undefined, "end");
        },
        async () => {
          const fixed = await transaction.meeting.findFirst({
            where: {
              number: given.number,
              OR: [
                { circulars: { some: { publishedAt: { not: null } } } },
                { decisions: { some: {} } },
              ],
            },
          });
          if (fixed) throw new Refusal("conflict", "circulars.meetingDiffers", fixed, "number");
        },
      ]);
      return given;
    });
    const { number } = meeting;
    record({ action: "meeting.save", subject: String(number), details: meeting });
    return transaction.meeting.upsert({ where: { number }, create: meeting, update: meeting });
  });
}
