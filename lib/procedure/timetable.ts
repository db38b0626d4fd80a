import type { Note } from "../messages/note";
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

/** The periods of a circular that are shorter than RR 13.12A gives. */
export function shortPeriods(date: string, deadline: Date, meetingStart: string): Note[] {
  const periods = [
    { key: "circulars.shortCirculation", from: date, to: meetingStart, least: circulationDays },
    { key: "circulars.shortReview", from: dateOf(deadline), to: meetingStart, least: commentDays },
    {
      key: "circulars.shortComments",
      from: date,
      to: dateOf(deadline),
      least: circulationDays - commentDays,
    },
  ] as const;
  return periods
    .map(({ key, from, to, least }) => ({ key, values: { days: daysBetween(from, to), least } }))
    .filter(({ values }) => values.days < values.least);
}

export function isLate(receivedAt: Date, deadline: Date): boolean {
  return receivedAt > deadline;
}
