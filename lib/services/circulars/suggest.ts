import { dateOf } from "../../procedure/calendar";
import { demand } from "../../procedure/roles";
import { timetableFor } from "../../procedure/timetable";
import { now } from "../../store/clock";
import type { Meeting } from "../../store/generated/client";
import type { Context } from "../context";

export interface Suggestion {
  /** One more than the highest on record. */
  readonly number: string;
  readonly now: Date;
  /** The first that leaves the full periods, or else the last whose usual deadline is still ahead. */
  readonly meeting?: Meeting;
}

export async function suggestCircular({ database, actor }: Context): Promise<Suggestion> {
  demand(actor, "draft");
  const at = await now(database);
  const circulars = await database.circular.findMany({ select: { id: true } });
  const numbers = circulars.map(({ id }) => Number(/^CCRR-(\d+)/.exec(id)?.[1] ?? 0));
  const meetings = await database.meeting.findMany({ orderBy: { start: "asc" } });
  const meeting =
    meetings.find(({ start }) => timetableFor(start).circulateBy >= dateOf(at)) ??
    meetings.findLast(({ start }) => timetableFor(start).deadline > at);
  return { number: `CCRR/${Math.max(0, ...numbers) + 1}`, now: at, meeting };
}
