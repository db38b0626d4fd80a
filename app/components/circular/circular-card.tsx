import type { ReactNode } from "react";
import { circularPath, revisionAnchor } from "@/app/paths";
import { currentWording } from "@/app/server/locale";
import { formatDate, formatDateRange, formatInstant } from "@/lib/messages/dates";
import type { CircularSummary } from "@/lib/records/circular-summary";
import { MarkerTag } from "../document/marker-tag";
import styles from "./circular.module.css";

interface Props {
  readonly circular: CircularSummary;
  /** What this reader can do about it. */
  readonly children?: ReactNode;
}

export async function CircularCard({ circular, children }: Props): Promise<ReactNode> {
  const { locale, translate } = await currentWording();
  const { id, number, stage, meeting, rules } = circular;
  const next =
    stage === "open" || !meeting
      ? translate("circulars.commentsBy", { deadline: formatInstant(circular.deadline, locale) })
      : `${translate("terms.meeting", { number: meeting.number })}, ${formatDateRange(meeting.start, meeting.end, locale)}`;
  return (
    <article className={`card ${styles.card}`}>
      <div className="stack tight">
        <p className="eyebrow">
          <bdi>{number}</bdi>
          <span className={`badge ${stage}`}>{translate(`terms.stage.${stage}`)}</span>
          <span className={styles.date}>{formatDate(circular.date, locale)}</span>
        </p>
        <h3>
          <a href={circularPath(id)} lang={circular.language} dir="auto">
            {circular.subject}
          </a>
        </h3>
        <p className="actions small">
          {rules.map(({ rule, marker }) => (
            <span key={rule}>
              <MarkerTag marker={marker} translate={translate} />{" "}
              <a href={`${circularPath(id)}#${revisionAnchor(rule)}`}>
                {translate("terms.rule", { rule })}
              </a>
            </span>
          ))}
        </p>
        <p className="muted small">{next}</p>
      </div>
      {children && <div className="actions">{children}</div>}
    </article>
  );
}
