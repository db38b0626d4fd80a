import { fieldsOf } from "@/app/server/form-fields";
import { deadlineFrom } from "@/lib/procedure/timetable";

/** The fields `deadline` and `time`, which are in UTC wherever the browser and the server are. */
export function deadlineOf(form: FormData): string | undefined {
  const { deadline, time = "" } = fieldsOf(form);
  return deadline && deadlineFrom(deadline, time);
}

/** What `TimetableFields` sent, as the services take it. */
export function timetableOf(form: FormData): object {
  const { number = "", date, knownMeeting, ...fields } = fieldsOf(form);
  const meeting = knownMeeting
    ? { number: knownMeeting }
    : {
        number: fields["meeting.number"],
        start: fields["meeting.start"],
        end: fields["meeting.end"],
      };
  return { number, date, meeting, deadline: deadlineOf(form) };
}
