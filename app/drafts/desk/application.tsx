import type { ReactNode } from "react";
import { Checkbox, Input } from "@/app/components/form/field";
import { useTranslate } from "@/app/components/messages";
import { isDate } from "@/lib/procedure/calendar";
import styles from "../drafts.module.css";
import type { DeskSession } from "./session";
import { useDesk } from "./use-desk";

const mostDates = 10;

/** When the revision would apply, and whether it suppresses the Rule. */
export function ApplicationFields({ session }: { readonly session: DeskSession }): ReactNode {
  const translate = useTranslate();
  const dates = useDesk(session, ({ content }) => content.effectiveDates);
  const suppresses = useDesk(session, ({ content }) => content.suppresses);
  const revises = useDesk(session, ({ desk }) => desk.baseline.revises);
  const set = (effectiveDates: readonly string[]): void => session.edit({ effectiveDates });
  const hasDates = dates.length > 0;
  return (
    <div className="stack">
      <fieldset className="field">
        <legend>{translate("desk.dates")}</legend>
        <Checkbox
          type="radio"
          name="applies"
          label={translate("desk.onApproval")}
          checked={!hasDates}
          onChange={() => set([])}
        />
        <Checkbox
          type="radio"
          name="applies"
          label={translate("desk.onDate")}
          checked={hasDates}
          onChange={() => set([""])}
        />
      </fieldset>
      {dates.map((date, index) => (
        <div key={index} className={`actions ${styles.fieldRow}`}>
          <Input
            type="date"
            max="9999-12-31"
            name={`date-${index}`}
            label={
              dates.length > 1
                ? translate("desk.alternative", { number: index + 1 })
                : translate("desk.date")
            }
            value={date}
            onChange={(event) => set(dates.with(index, event.target.value))}
          />
          {dates.length > 1 && (
            <button
              type="button"
              className="button small"
              onClick={() => set(dates.toSpliced(index, 1))}
            >
              {translate("desk.removeDate", { number: index + 1 })}
            </button>
          )}
        </div>
      ))}
      {hasDates && !dates.every(isDate) && (
        <p className="hint">{translate("desk.dateIncomplete")}</p>
      )}
      {hasDates && dates.length < mostDates && (
        <p>
          <button type="button" className="button small" onClick={() => set([...dates, ""])}>
            {translate("desk.addAlternative")}
          </button>
        </p>
      )}
      {(revises || suppresses) && (
        <fieldset className="field">
          <legend>{translate("desk.suppression")}</legend>
          <Checkbox
            label={translate("desk.suppress")}
            checked={suppresses}
            onChange={(event) => session.edit({ suppresses: event.target.checked })}
          />
          <span className="hint">{translate("desk.suppressHint")}</span>
        </fieldset>
      )}
    </div>
  );
}
