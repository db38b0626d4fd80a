import type { ReactNode } from "react";
import { RuleFields } from "@/app/components/board/rule-fields";
import { voteOptions } from "@/app/components/board/vote-options";
import { Checkbox, FieldNotes, Radios, Select, TextArea } from "@/app/components/form/field";
import { PreviewedForm } from "@/app/components/gate/previewed-form";
import type { Wording } from "@/app/server/locale";
import { formatDate } from "@/lib/messages/dates";
import { isRetroactive } from "@/lib/procedure/application-date";
import { outcomes } from "@/lib/procedure/outcomes";
import type { Dossier } from "@/lib/records/dossier";
import { changedLanguages } from "@/lib/services/board/final-draft";
import type { Language } from "@/lib/text/language";
import { decideAction, previewDecisionAction } from "./actions";
import { anotherDate } from "./chosen-date";
import { DateFields } from "./date-fields";

interface Props extends Wording {
  readonly dossier: Dossier;
  /** The languages that lack changes made in others. */
  readonly behind: readonly Language[];
  /** The day on which it would be approved. */
  readonly approvedOn: string;
  /** For a deferred draft, the meetings that could decide it. */
  readonly laterMeetings?: readonly number[];
}

export function DecisionForm(props: Props): ReactNode {
  const { dossier, behind, approvedOn, laterMeetings, locale, translate } = props;
  const { circular, revision, comments } = dossier;
  const changed = changedLanguages(dossier);
  const submissions = new Map(
    comments.map(({ receipt, administration }) => [receipt, administration.name]),
  );
  const dates = revision.effectiveDates.map((value) => ({
    value,
    label: isRetroactive(value, approvedOn)
      ? translate("adoption.retroactiveDate", { date: value })
      : formatDate(value, locale),
  }));
  return (
    <PreviewedForm
      previewAction={previewDecisionAction}
      recordAction={decideAction}
      previewLabel={translate("adoption.preview")}
    >
      <RuleFields circular={circular.id} rule={revision.rule} />
      <p className="notice">
        {translate(changed.length > 0 ? "board.adoptsFinal" : "board.adoptsCirculated")}
      </p>
      {laterMeetings && (
        <Select
          name="meeting"
          label={translate("board.decidedAt")}
          options={laterMeetings.map((number) => ({
            value: String(number),
            label: translate("terms.meeting", { number }),
          }))}
        />
      )}
      <Radios
        name="outcome"
        label={translate("board.outcome")}
        options={outcomes.map((value) => ({ value, label: translate(`terms.outcome.${value}`) }))}
      />
      <div className="columns">
        <DateFields offered={dates} anotherDate={anotherDate} />
        <Select name="votes" label={translate("board.taken")} options={voteOptions(translate)} />
      </div>
      {behind.length > 0 && (
        <fieldset className="field">
          <legend>{translate("board.behind")}</legend>
          <span className="hint">{translate("board.behindHint")}</span>
          {behind.map((language) => (
            <Checkbox
              key={language}
              name="stillRight"
              value={language}
              label={translate("board.stillRight", {
                language: translate(`terms.language.${language}`),
              })}
            />
          ))}
        </fieldset>
      )}
      <TextArea name="reasons" required label={translate("board.reasons")} />
      {submissions.size > 0 && (
        <fieldset className="field">
          <legend>{translate("board.considered")}</legend>
          <FieldNotes name="considered" />
          <div className="choices">
            {[...submissions].map(([receipt, name]) => (
              <Checkbox
                key={receipt}
                name="considered"
                value={receipt}
                defaultChecked
                label={name}
              />
            ))}
          </div>
        </fieldset>
      )}
      <TextArea
        name="followUp"
        rows={2}
        label={translate("board.followUp")}
        hint={translate("board.followUpHint")}
      />
    </PreviewedForm>
  );
}
