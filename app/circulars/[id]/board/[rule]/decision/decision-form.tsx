import type { ReactNode } from "react";
import { RuleFields } from "@/app/components/board/rule-fields";
import { ActionForm } from "@/app/components/form/action-form";
import {
  Checkbox,
  FieldNotes,
  Input,
  Radios,
  Select,
  Submit,
  TextArea,
} from "@/app/components/form/field";
import type { Wording } from "@/app/server/locale";
import { formatDate } from "@/lib/messages/dates";
import { boardMembers, outcomes, votesNeeded } from "@/lib/procedure/outcomes";
import { finalNumber } from "@/lib/records/bureau-work";
import { type Dossier, standingTexts } from "@/lib/records/dossier";
import { changedLanguages } from "@/lib/services/board/final-draft";
import { decideAction } from "../actions";

interface Props extends Wording {
  readonly dossier: Dossier;
  /** For a deferred draft, the meetings that could decide it. */
  readonly laterMeetings?: readonly number[];
}

export function DecisionForm({ dossier, laterMeetings, locale, translate }: Props): ReactNode {
  const { circular, revision, comments } = dossier;
  const changed = changedLanguages(dossier);
  const behind = standingTexts(dossier).filter(
    ({ language }) => changed.length > 0 && !changed.includes(language),
  );
  const submissions = new Map(
    comments.map(({ receipt, administration }) => [receipt, administration.name]),
  );
  const dates = revision.effectiveDates.map((value) => ({
    value,
    label: formatDate(value, locale),
  }));
  const votes = Array.from(
    { length: boardMembers - votesNeeded + 1 },
    (_, index) => votesNeeded + index,
  );
  return (
    <ActionForm
      action={decideAction}
      confirm={translate("board.confirmDecision")}
      className="card stack"
      guarded
    >
      <RuleFields circular={circular.id} rule={revision.rule} />
      <input type="hidden" name="finalSave" value={finalNumber(dossier.finals)} />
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
      {dates.length > 0 && (
        <Radios
          name="effectiveDate"
          label={translate("board.effectiveDate")}
          options={dates}
          defaultValue={dates.length === 1 ? dates[0].value : undefined}
        />
      )}
      <div className="columns">
        <Input
          name={dates.length > 0 ? "otherDate" : "effectiveDate"}
          type="date"
          label={translate(dates.length > 0 ? "board.otherDate" : "board.effectiveDate")}
          hint={dates.length > 0 ? undefined : translate("board.effectiveDateHint")}
        />
        <Select
          name="votes"
          label={translate("board.taken")}
          options={[
            { value: "", label: translate("board.consensus") },
            ...votes.map((count) => ({
              value: String(count),
              label: translate("board.vote", { count, members: boardMembers }),
            })),
          ]}
        />
      </div>
      {behind.length > 0 && (
        <fieldset className="field">
          <legend>{translate("board.behind")}</legend>
          <span className="hint">{translate("board.behindHint")}</span>
          {behind.map(({ language }) => (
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
      <Submit>{translate("board.record")}</Submit>
    </ActionForm>
  );
}
