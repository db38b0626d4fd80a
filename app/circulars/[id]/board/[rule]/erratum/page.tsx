import { voteOptions } from "@/app/components/board/vote-options";
import { LazyEditor } from "@/app/components/editor/lazy-editor";
import styles from "@/app/components/errata/errata.module.css";
import { ErratumForm } from "@/app/components/errata/erratum-form";
import { Checkbox, Input, Radios, Select, TextArea } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { boardPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { outcomes } from "@/lib/procedure/outcomes";
import { readRecordedDecision } from "@/lib/services/errata/starting-point";

export default definePage<"id" | "rule">(async ({ context, params, query, translate }) => {
  const recorded = await readRecordedDecision(context, params.id, params.rule, query.meeting);
  const { dossier, decision, texts, hasLater } = recorded;
  const [circular, rule] = [dossier.circular.id, dossier.revision.rule];
  const { id: entry, meetingNumber: meeting } = decision;
  const editors = texts.map(({ language, markdown }) => {
    const name = translate(`terms.language.${language}`);
    return (
      <details key={language} className="stack tight">
        <summary>{name}</summary>
        <LazyEditor name={`texts.${language}`} value={markdown} language={language} label={name} />
        {texts.length > 1 && (
          <Checkbox
            name="stillRight"
            value={language}
            label={translate("errata.stillRight", { language: name })}
          />
        )}
      </details>
    );
  });
  return (
    <div className="stack">
      <PageHeading
        above={
          <a href={`${boardPath(circular, rule)}/decision`}>
            {dossier.circular.number} · {translate("terms.rule", { rule })}
          </a>
        }
        title={translate("errata.correct.decision")}
      >
        {translate("errata.formLead")}
      </PageHeading>
      <ErratumForm
        translate={translate}
        subject={{ kind: "decision", circular, rule, meeting, entry }}
      >
        <Radios
          name="outcome"
          label={translate("board.outcome")}
          options={outcomes.map((value) => ({
            value,
            label: translate(`terms.outcome.${value}`),
          }))}
          defaultValue={decision.outcome}
        />
        {decision.outcome !== "approved-with-changes" && (
          <fieldset className={`field ${styles.withChanges}`}>
            <legend>{translate("errata.asApproved")}</legend>
            {editors}
          </fieldset>
        )}
        <div className="columns">
          <div className={styles.onApproval}>
            <Input
              name="effectiveDate"
              type="date"
              label={translate("board.effectiveDate")}
              defaultValue={decision.effectiveDate ?? undefined}
            />
          </div>
          <Select
            name="votes"
            label={translate("board.taken")}
            options={voteOptions(translate)}
            defaultValue={decision.votes ?? ""}
          />
        </div>
        <TextArea
          name="reasons"
          required
          label={translate("rules.boardReasons")}
          defaultValue={decision.reasons}
        />
        <TextArea
          name="followUp"
          rows={2}
          label={translate("board.followUp")}
          defaultValue={decision.followUp}
        />
        {hasLater && <Checkbox name="keepLater" label={translate("errata.keepLater")} />}
      </ErratumForm>
    </div>
  );
});
