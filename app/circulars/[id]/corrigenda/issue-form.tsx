import type { ReactNode } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Checkbox, FieldNotes, Input, Select, Submit, TextArea } from "@/app/components/form/field";
import { languageOptions } from "@/app/components/form/language-options";
import type { Wording } from "@/app/server/locale";
import { formatInstant } from "@/lib/messages/dates";
import { deadlineFields } from "@/lib/procedure/timetable";
import { isSettled } from "@/lib/records/decision";
import { hasDecision } from "@/lib/services/corrigenda/correctable";
import type { PendingCorrigendum } from "@/lib/services/corrigenda/pending";
import { countErrors } from "../prepare/problems";
import { issueAction } from "./actions";

export function IssueForm({
  pending,
  locale,
  translate,
}: Wording & { readonly pending: PendingCorrigendum }): ReactNode {
  const { circular, waiting, fingerprint } = pending;
  const open = circular.revisions.filter((revision) => !isSettled(revision));
  const deadline = deadlineFields(circular.deadline);
  return (
    <ActionForm
      action={issueAction}
      className="card stack"
      confirm={translate("preparing.corrigendum.ask")}
      guarded
    >
      <h2>{translate("preparing.corrigendum.issueTitle")}</h2>
      <input type="hidden" name="circular" value={circular.id} />
      <input type="hidden" name="reviewed" value={fingerprint} />
      {waiting.length > 0 && (
        <fieldset className="field">
          <legend>{translate("preparing.corrigendum.drafts")}</legend>
          <FieldNotes name="drafts" />
          {waiting.map(({ view: { id, rule }, changes, problems }) => (
            <Checkbox
              key={id}
              name="drafts"
              value={id}
              label={translate(
                changes ? "preparing.corrigendum.correctionOf" : "preparing.corrigendum.additionOf",
                { rule },
              )}
              defaultChecked={countErrors(problems) === 0}
            />
          ))}
        </fieldset>
      )}
      {open.length > 0 && (
        <fieldset className="field">
          <legend>{translate("preparing.corrigendum.withdraw")}</legend>
          <FieldNotes name="withdraw" />
          <div className="choices">
            {open.map(({ rule }) => (
              <Checkbox
                key={rule}
                name="withdraw"
                value={rule}
                label={translate("terms.rule", { rule })}
              />
            ))}
          </div>
        </fieldset>
      )}
      {hasDecision(circular) ? (
        <p className="hint">{translate("circulars.tooLateToExtend")}</p>
      ) : (
        <div className="stack tight">
          <div className="actions ends">
            <Input
              name="deadline"
              type="date"
              label={translate("circulars.deadline")}
              defaultValue={deadline.date}
              min={deadline.date}
              required
            />
            <Input
              name="time"
              type="time"
              label={translate("preparing.timeUtc")}
              defaultValue={deadline.time}
              required
            />
          </div>
          <p className="hint">
            {translate("preparing.corrigendum.deadlineHint", {
              deadline: formatInstant(circular.deadline, locale),
            })}
          </p>
        </div>
      )}
      <TextArea
        name="explanation"
        label={translate("preparing.corrigendum.explanation")}
        hint={translate("preparing.corrigendum.explanationHint")}
        rows={3}
        required
      />
      <div className="actions">
        <Select
          name="language"
          label={translate("preparing.corrigendum.language")}
          options={languageOptions(translate)}
          defaultValue={locale}
        />
      </div>
      <TextArea
        name="reason"
        label={translate("preparing.reason")}
        hint={translate("preparing.corrigendum.reasonHint")}
        rows={2}
      />
      <Submit>{translate("preparing.corrigendum.issue")}</Submit>
    </ActionForm>
  );
}
