import type { ReactNode } from "react";
import { meetingPath, rulePath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import { formatDate } from "@/lib/messages/dates";
import type { DecisionView } from "@/lib/records/decision";
import { TypedText } from "../comments/typed-text";
import { CorrectedBy } from "../errata/errata-notes";

interface Props extends Wording {
  readonly rule: string;
  readonly decision: DecisionView;
  /** Further links. */
  readonly children?: ReactNode;
}

export function DecisionNotice({ rule, decision, children, locale, translate }: Props): ReactNode {
  const { outcome, effectiveDate, meetingNumber } = decision;
  return (
    <div className="notice stack tight">
      <p className="actions">
        <strong>{translate("circulars.boardDecision")}</strong>
        <span className={`badge ${outcome}`}>{translate(`terms.outcome.${outcome}`)}</span>
        {effectiveDate && (
          <a href={rulePath(rule, { on: effectiveDate })}>
            {translate("board.takesEffect", { date: formatDate(effectiveDate, locale) })}
          </a>
        )}
        {meetingNumber && (
          <a href={`${meetingPath(meetingNumber)}/summary`}>{translate("meetings.summary")}</a>
        )}
        <CorrectedBy number={decision.erratumNumber} translate={translate} />
        {children}
      </p>
      <TypedText text={decision.reasons} />
    </div>
  );
}
