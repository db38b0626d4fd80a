import { dateOf } from "../../procedure/calendar";
import { shortPeriods } from "../../procedure/timetable";
import type { Problem } from "./problem";

export function timetableProblems(date: string, deadline: Date, meetingStart?: string): Problem[] {
  const short = meetingStart ? shortPeriods(date, deadline, meetingStart) : [];
  const problems = short.map((note): Problem => ({ severity: "warning", ...note }));
  if (dateOf(deadline) >= date) return problems;
  return [{ severity: "error", key: "circulars.deadlineFirst" }, ...problems];
}
