import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { dateOf } from "../../procedure/calendar";
import { demand } from "../../procedure/roles";
import { loadMeeting } from "../../records/meeting";
import { now } from "../../store/clock";
import { lock } from "../../store/lock";
import { type Context, transact, type Work } from "../context";
import { checkInput } from "../input";
import { unannounced } from "./announcement";

/** The series CR serves other matters too, so its next number cannot be worked out here. */
export const announcementInput = z.object({ number: z.coerce.number().int().min(1).max(99_999) });

export async function recordAnnouncement(
  { transaction, record }: Work,
  meetingNumber: string | number,
  number: number,
  date?: string,
): Promise<void> {
  const meeting = await loadMeeting(transaction, meetingNumber);
  await lock(transaction, "announcements");
  if (await transaction.announcement.findUnique({ where: { number } })) {
    throw new Refusal("conflict", "circulars.exists", { circular: `CR/${number}` }, "number");
  }
  const decisionIds = await unannounced(transaction, meeting);
  if (decisionIds.length === 0) throw new Refusal("conflict", "meetings.nothingToAnnounce");
  const data = {
    number,
    meetingNumber: meeting.number,
    date: date ?? dateOf(await now(transaction)),
    decisionIds,
  };
  await transaction.announcement.create({ data });
  record({ action: "announcement.issue", subject: `CR/${number}`, details: data });
}

/** Issues the circular of series CR that announces a meeting's approved Rules. Gives its number. */
export async function announce(context: Context, meeting: string, sent: unknown): Promise<number> {
  demand(context.actor, "decide");
  const { number } = checkInput(announcementInput, sent);
  await transact(context, (work) => recordAnnouncement(work, meeting, number));
  return number;
}
