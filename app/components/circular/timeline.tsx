import type { ReactNode } from "react";
import type { Wording } from "@/app/server/locale";
import { formatDate, formatDateRange, formatInstant } from "@/lib/messages/dates";
import { dateOf } from "@/lib/procedure/calendar";
import type { CircularSummary } from "@/lib/records/circular-summary";
import { LocalTime } from "../local-time";
import styles from "./circular.module.css";

interface Step {
  readonly name: string;
  readonly when: ReactNode;
  readonly done: boolean;
}

/** From issue to decision, with the next step picked out. */
export function Timeline({
  circular,
  locale,
  translate,
}: Wording & { readonly circular: CircularSummary }): ReactNode {
  const { stage, deadline, meeting, rules } = circular;
  const closed = stage === "closed" || stage === "decided";
  const decided = rules.filter((rule) => rule.decided).length;
  const deferred = rules.filter((rule) => rule.deferred).length;
  const progress = [
    decided > 0 && translate("circulars.decidedCount", { decided, total: rules.length }),
    deferred > 0 && translate("circulars.deferredCount", { count: deferred }),
  ];
  const steps: Step[] = [
    {
      name: translate("circulars.issued"),
      when: formatDate(circular.date, locale),
      done: stage !== "preparing",
    },
    {
      name: translate("circulars.deadline"),
      when: (
        <>
          <time dateTime={deadline.toISOString()}>{formatInstant(deadline, locale)}</time>
          <LocalTime instant={deadline} locale={locale} />
        </>
      ),
      done: closed,
    },
  ];
  if (meeting) {
    steps.push({
      name: translate("terms.meeting", { number: meeting.number }),
      when: formatDateRange(meeting.start, meeting.end, locale),
      done: closed && (decided + deferred === rules.length || meeting.end < dateOf(circular.now)),
    });
  }
  steps.push({
    name: translate("circulars.decisions"),
    when: progress.filter(Boolean).join(" · ") || translate("circulars.noneYet"),
    done: stage === "decided",
  });
  const next = steps.find(({ done }) => !done);
  return (
    <ol className={`card ${styles.timeline}`} aria-label={translate("circulars.timeline")}>
      {steps.map((step) => (
        <li
          key={step.name}
          data-done={step.done || undefined}
          aria-current={step === next ? "step" : undefined}
        >
          <strong>{step.name}</strong>
          <span>{step.when}</span>
        </li>
      ))}
    </ol>
  );
}
