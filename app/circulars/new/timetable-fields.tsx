"use client";

import { type ReactNode, useState } from "react";
import { Input, Select } from "@/app/components/form/field";
import { LocalTime } from "@/app/components/local-time";
import { useTranslate } from "@/app/components/messages";
import { formatDate } from "@/lib/messages/dates";
import { isDate } from "@/lib/procedure/calendar";
import {
  deadlineFields,
  deadlineFrom,
  shortPeriods,
  timetableFor,
} from "@/lib/procedure/timetable";

interface Meeting {
  readonly number: number;
  readonly start: string;
}

interface Props {
  readonly locale: string;
  /** Named by the server: a browser may space a range of dates otherwise. */
  readonly meetings: readonly (Meeting & { readonly label: string })[];
  readonly number: string;
  readonly date: string;
  readonly meeting?: Meeting;
  /** Without it, the deadline follows from the meeting. */
  readonly deadline?: Date;
}

type Deadline = ReturnType<typeof deadlineFields>;

function usualDeadline(start?: string): Deadline {
  const isKnown = start !== undefined && isDate(start) && start > "1";
  return isKnown ? deadlineFields(timetableFor(start).deadline) : { date: "", time: "16:00" };
}

/** The number, date, meeting and deadline of a circular. Read them back with `timetableOf`. */
export function TimetableFields({ locale, meetings, ...first }: Props): ReactNode {
  const translate = useTranslate();
  const [date, setDate] = useState(first.date);
  const [chosen, setChosen] = useState(String(first.meeting?.number ?? ""));
  const [newStart, setNewStart] = useState("");
  const [edited, setEdited] = useState<Deadline | "usual">();
  const start = meetings.find(({ number }) => String(number) === chosen)?.start ?? newStart;
  const usual = usualDeadline(start);
  // A stored deadline belongs to its meeting. One typed here stays, whichever meeting is chosen.
  const keepsMeeting = !first.meeting || chosen === String(first.meeting.number);
  const stored = keepsMeeting && first.deadline ? deadlineFields(first.deadline) : usual;
  const deadline = edited === "usual" ? usual : (edited ?? stored);
  const isUsual = deadline.date === usual.date && deadline.time === usual.time;
  const instant = new Date(deadlineFrom(deadline.date, deadline.time));
  const isComplete = isDate(deadline.date) && !Number.isNaN(instant.getTime());
  const timetable = usual.date ? timetableFor(start) : undefined;
  const short = timetable && isComplete && isDate(date) ? shortPeriods(date, instant, start) : [];
  const options = meetings.map(({ number, label }) => ({ value: String(number), label }));
  return (
    <>
      <div className="columns">
        <Input
          name="number"
          label={translate("preparing.number")}
          defaultValue={first.number}
          required
        />
        <Input
          name="date"
          type="date"
          label={translate("preparing.date")}
          value={date}
          onChange={(event) => setDate(event.target.value)}
          required
        />
      </div>
      <Select
        name="knownMeeting"
        label={translate("preparing.meeting")}
        options={[...options, { value: "", label: translate("preparing.newMeeting") }]}
        value={chosen}
        onChange={(event) => setChosen(event.target.value)}
      />
      {chosen === "" && (
        <div className="actions ends">
          <Input
            name="meeting.number"
            type="number"
            min={1}
            max={9999}
            label={translate("preparing.meetingNumber")}
            defaultValue={meetings[0] && meetings[0].number + 1}
            required
          />
          <Input
            name="meeting.start"
            type="date"
            label={translate("preparing.firstDay")}
            value={newStart}
            onChange={(event) => setNewStart(event.target.value)}
            required
          />
          <Input
            name="meeting.end"
            type="date"
            min={newStart}
            label={translate("preparing.lastDay")}
            required
          />
        </div>
      )}
      <div className="stack tight">
        <div className="actions ends">
          <Input
            name="deadline"
            type="date"
            label={translate("circulars.deadline")}
            value={deadline.date}
            onChange={(event) => setEdited({ ...deadline, date: event.target.value })}
            required
          />
          <Input
            name="time"
            type="time"
            label={translate("preparing.timeUtc")}
            value={deadline.time}
            onChange={(event) => setEdited({ ...deadline, time: event.target.value })}
            required
          />
          {!isUsual && timetable && (
            <button type="button" className="button" onClick={() => setEdited("usual")}>
              {translate("preparing.usualDeadline")}
            </button>
          )}
        </div>
        {isComplete && <LocalTime instant={instant} locale={locale} />}
      </div>
      <div className={short.length > 0 ? "notice caution" : "notice"} aria-live="polite">
        <p>
          {timetable
            ? translate("preparing.timetableFollows", {
                circulateBy: formatDate(timetable.circulateBy, locale),
                deadline: formatDate(timetable.deadline, locale),
                documentsBy: formatDate(timetable.documentsBy, locale),
              })
            : translate("preparing.timetableAwaits")}
        </p>
        {short.map(({ key, values }) => (
          <p key={key}>{translate(key, values)}</p>
        ))}
        {short.length > 0 && <p>{translate("preparing.shortNeedsReason")}</p>}
      </div>
    </>
  );
}
