import { type ReactNode, useState } from "react";
import { useTranslate } from "@/app/components/messages";
import { ApplicationFields } from "./application";
import { Checks, useFindings } from "./checks";
import styles from "./desk.module.css";
import { LiveRedline } from "./live-redline";
import { ReasonsEditor } from "./reasons-editor";
import type { DeskSession } from "./session";
import { useDesk } from "./use-desk";

interface Props {
  readonly session: DeskSession;
  /** The block that the cursor is in. */
  readonly cursor?: number;
  readonly goTo: (block: number) => void;
}

const panels = ["redline", "reasons", "application", "checks"] as const;

export function SidePanel({ session, cursor, goTo }: Props): ReactNode {
  const translate = useTranslate();
  const [shown, show] = useState<(typeof panels)[number]>("redline");
  const findings = useFindings(session);
  const reasons = useDesk(session, ({ content }) => content.reasons.length);
  const isSource = !session.current().desk.baseline.source;
  const severity = findings.some((finding) => finding.severity === "error") ? "error" : "caution";
  const counts = {
    redline: undefined,
    application: undefined,
    reasons: reasons > 0 && <span className="badge">{reasons}</span>,
    checks: findings.length > 0 && <span className={`badge ${severity}`}>{findings.length}</span>,
  };
  return (
    <div className={styles.panel}>
      <div className="sections">
        {panels
          .filter((name) => isSource || name !== "application")
          .map((name) => (
            <button
              key={name}
              type="button"
              aria-current={name === shown || undefined}
              onClick={() => show(name)}
            >
              {translate(`desk.${name}`)} {counts[name]}
            </button>
          ))}
      </div>
      <section
        key={shown}
        className={styles.panelBody}
        aria-label={translate(`desk.${shown}`)}
        tabIndex={0}
      >
        {shown === "redline" && <LiveRedline {...{ session, cursor, goTo }} />}
        {shown === "reasons" && <ReasonsEditor {...{ session, cursor }} />}
        {shown === "application" && <ApplicationFields session={session} />}
        {shown === "checks" && (
          <Checks
            {...{ findings, goTo }}
            showReasons={() => show("reasons")}
            rule={session.current().desk.baseline.rule}
          />
        )}
      </section>
    </div>
  );
}
