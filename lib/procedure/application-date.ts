import type { MessageKey } from "../messages/catalogue";
import { Refusal } from "../messages/refusal";
import type { Note } from "../messages/translator";

/** The Board's forerunner, the IFRB, was set up in 1947. No Rule can have applied before. */
const firstYear = 1947;

/** Leaves room for any real plan, and none for a slip in the century. */
const mostYearsAhead = 80;

/** The day of approval: the meeting's last, or today if that is sooner. It is not the day of the record. */
export function approvalDate(meeting: { readonly end: string } | null, today: string): string {
  return meeting && meeting.end < today ? meeting.end : today;
}

export function isRetroactive(date: string, approvedOn: string): boolean {
  return date < approvedOn;
}

/** What is wrong with a date that can only be a slip, such as one in the year 27. */
export function impossibleYear(date: string, today: string, key: MessageKey): Note | undefined {
  const [year, thisYear] = [date, today].map((each) => Number(each.slice(0, 4)));
  const lastYear = thisYear + mostYearsAhead;
  if (year >= firstYear && year <= lastYear) return undefined;
  return { key, values: { year: String(year), first: String(firstYear), last: String(lastYear) } };
}

export function checkYear(date: string, today: string, key: MessageKey, field: string): void {
  const fault = impossibleYear(date, today, key);
  if (fault) throw new Refusal("invalid", key, fault.values, field);
}

export function checkApplicationDate(
  date: string,
  approvedOn: string,
  field = "effectiveDate",
): void {
  checkYear(date, approvedOn, "adoption.impossibleDate", field);
}
