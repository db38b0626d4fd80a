import type { Note } from "../messages/translator";
import { addDays, dateOf, daysBetween } from "./calendar";

/** Days before the first day of the meeting: RR 13.12A c) and d), and Part C 1.8. */
const circulationDays = 70;
const commentDays = 28;
const documentDays = 14;

export interface Timetable {
  readonly circulateBy: string;
  readonly deadline: Date;
  readonly documentsBy: string;
}

export function timetableFor(meetingStart: string): Timetable {
  return {
    circulateBy: addDays(meetingStart, -circulationDays),
    deadline: new Date(`${addDays(meetingStart, -commentDays)}T16:00:00Z`),
    documentsBy: addDays(meetingStart, -documentDays),
  };
}

function shortfall(key: Note["key"], days: number, least: number): Note | undefined {
  return days < least ? { key, values: { days, least } } : undefined;
}

export function shortReviewPeriod(deadline: Date, meetingStart: string): Note | undefined {
  return shortfall(
    "circulars.shortReview",
    daysBetween(dateOf(deadline), meetingStart),
    commentDays,
  );
}

export function shortCommentPeriod(date: string, deadline: Date): Note | undefined {
  const days = daysBetween(date, dateOf(deadline));
  if (days < 0) return undefined;
  return shortfall("circulars.shortComments", days, circulationDays - commentDays);
}

/** The periods of a circular that are shorter than RR 13.12A gives. */
export function shortPeriods(date: string, deadline: Date, meetingStart: string): Note[] {
  return [
    shortfall("circulars.shortCirculation", daysBetween(date, meetingStart), circulationDays),
    shortReviewPeriod(deadline, meetingStart),
    shortCommentPeriod(date, deadline),
  ].filter((note) => note !== undefined);
}

export function isLate(receivedAt: Date, deadline: Date): boolean {
  return receivedAt > deadline;
}

/** A deadline as the date and time fields of a form. Always UTC, and with nothing rounded away. */
export function deadlineFields(deadline: Date): { date: string; time: string } {
  const [date, time] = deadline.toISOString().split("T");
  return { date, time: time.replace(/(:00)?\.000Z$|Z$/, "") };
}

/** The instant that those fields name, in ISO 8601. No time zone but UTC has a say. */
export function deadlineFrom(date: string, time: string): string {
  return `${date}T${time.length === 5 ? `${time}:00` : time}Z`;
}
