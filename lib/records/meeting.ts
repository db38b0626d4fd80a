import { z } from "zod";
import { Refusal } from "../messages/refusal";
import type { Transaction } from "../store/database";
import type { Meeting } from "../store/generated/client";

export const meetingNumberInput = z.coerce.number().int().min(1).max(9999);

export async function loadMeeting(database: Transaction, typed: string | number): Promise<Meeting> {
  const number = meetingNumberInput.safeParse(typed).data;
  const meeting = number && (await database.meeting.findUnique({ where: { number } }));
  if (!meeting) throw new Refusal("not-found", "meetings.unknown", { number: typed });
  return meeting;
}
