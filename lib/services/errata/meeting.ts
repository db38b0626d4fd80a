import { z } from "zod";
import type { Problem } from "../../drafting/problem";
import { Refusal } from "../../messages/refusal";
import { dateOf } from "../../procedure/calendar";
import { itemsOf, type MeetingItem } from "../../records/agenda";
import { errataOnMeeting } from "../../records/erratum";
import { loadMeeting, meetingNumberInput } from "../../records/meeting";
import { now } from "../../store/clock";
import type { Transaction } from "../../store/database";
import type { Meeting } from "../../store/generated/client";
import { lock } from "../../store/lock";
import { dateInput } from "../input";
import { checkMeetingDates } from "../meetings/create";
import { checkSameEntry, erratumFields, type ErratumPlan, factsChanged } from "./plan";

export const meetingErratumInput = erratumFields.extend({
  kind: z.literal("meeting"),
  meeting: meetingNumberInput,
  start: dateInput.optional(),
  end: dateInput.optional(),
});

/** A meeting is one row that errata bring up to date, so the last of them names its state. */
export async function meetingEntry(database: Transaction, number: number): Promise<string> {
  return `${number}-${(await errataOnMeeting(database, number)).at(-1)?.number ?? 0}`;
}

/** What was worked out from the old dates, and stays as it is. */
function leftBehind(items: readonly MeetingItem[], before: Meeting, after: Meeting): Problem[] {
  const circulars = [...new Set(items.map(({ circular }) => circular))];
  const deadlines = circulars
    .filter(({ meetingNumber }) => meetingNumber === after.number)
    .map(({ number, deadline }): Problem => {
      const isAfter = dateOf(deadline) > after.start;
      const key = isAfter ? "errata.caution.deadlineAfter" : "errata.caution.deadlineStays";
      return { severity: "warning", key, values: { number } };
    });
  const datedByMeeting = items.filter(({ revision }) =>
    revision.decisions.some(
      ({ meetingNumber, effectiveDate }) =>
        meetingNumber === after.number && effectiveDate === before.end && before.end !== after.end,
    ),
  );
  const dates = datedByMeeting.map(({ revision: { rule } }): Problem => {
    return { severity: "warning", key: "errata.caution.dateStays", values: { rule } };
  });
  return [...deadlines, ...dates];
}

export async function planMeetingErratum(
  database: Transaction,
  input: z.output<typeof meetingErratumInput>,
): Promise<ErratumPlan> {
  const number = input.meeting;
  await lock(database, `meeting ${number}`);
  const before = await loadMeeting(database, number);
  const entry = await meetingEntry(database, number);
  checkSameEntry(input.entry, entry);
  const { start = before.start, end = before.end } = input;
  const meeting = { number, start, end };
  checkMeetingDates(meeting, dateOf(await now(database)));
  const items = await itemsOf(database, before);
  const later = items.find(
    ({ circular }) => circular.meetingNumber === number && circular.date > start,
  )?.circular;
  if (later) {
    const values = { number: later.number, date: later.date };
    throw new Refusal("invalid", "errata.beforeCircular", values, "start");
  }
  return {
    entry,
    rules: [],
    meetingNumber: number,
    meeting,
    facts: factsChanged(before, { start, end }),
    versions: [],
    cautions: leftBehind(items, before, meeting),
  };
}
