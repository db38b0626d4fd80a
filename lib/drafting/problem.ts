import type { Translate } from "../messages/translator";
import { dateOf } from "../procedure/calendar";
import { shortPeriods } from "../procedure/timetable";
import type { Finding } from "../text/checks/finding";
import type { Language } from "../text/language";

/** A finding, with the draft that it is in. */
export interface Problem extends Finding {
  readonly rule?: string;
  readonly draftId?: string;
  /** Given where it is in a translation. */
  readonly language?: Language;
}

/** For the API and `--json`. `code` is the same in every language. */
interface Report {
  readonly errors: number;
  readonly warnings: number;
  readonly problems: (Omit<Problem, "key" | "values"> & { code: string; message: string })[];
}

export function reportOf(problems: readonly Problem[], translate: Translate): Report {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  return {
    errors,
    warnings: problems.length - errors,
    problems: problems.map(({ severity, key, values, rule, provision, language, draftId }) => {
      return {
        severity,
        code: key,
        rule,
        provision,
        language,
        draftId,
        message: translate(key, values),
      };
    }),
  };
}

export function timetableProblems(date: string, deadline: Date, meetingStart?: string): Problem[] {
  const short = meetingStart ? shortPeriods(date, deadline, meetingStart) : [];
  const problems = short.map((note): Problem => ({ severity: "warning", ...note }));
  if (dateOf(deadline) >= date) return problems;
  return [{ severity: "error", key: "circulars.deadlineFirst" }, ...problems];
}
