import { languageOptions } from "@/app/components/form/language-options";
import { formatInstant } from "@/lib/messages/dates";
import { listDrafts } from "@/lib/services/drafts/list";
import { listStartingPoints } from "@/lib/services/drafts/start";
import { ActionForm } from "../components/form/action-form";
import { Input, Select, Submit } from "../components/form/field";
import { PageHeading } from "../components/frame/page-heading";
import { circularPath, draftPath } from "../paths";
import { definePage } from "../server/define-page";
import { startDraftAction } from "./actions";

export default definePage(async ({ context, query, locale, translate }) => {
  const all = await listDrafts(context);
  const drafts = all.filter(({ rule }) => rule === (query.rule ?? rule));
  const rules = (await listStartingPoints(context, locale)).map(({ rule, title }) => ({
    value: rule,
    label: `${rule} ${title}`,
  }));
  const options = languageOptions(translate);
  const language = (
    <Select
      name="language"
      label={translate("desk.writtenIn")}
      options={options}
      defaultValue={locale}
    />
  );
  return (
    <div className="stack">
      <PageHeading
        title={translate("frame.drafts")}
        actions={query.rule && <a href="/drafts">{translate("desk.allDrafts")}</a>}
      >
        {translate("desk.lead")}
      </PageHeading>
      <div className="with-sidebar">
        {drafts.length === 0 ? (
          <p className="empty">{translate("desk.none")}</p>
        ) : (
          <ul className="card rows">
            {drafts.map(({ id, rule, title, circular, savedAt, savedBy, ...draft }) => (
              <li key={id}>
                <p className="actions">
                  <a href={draftPath(id)}>
                    <strong>{translate("terms.rule", { rule })}</strong>{" "}
                    <bdi lang={draft.languages[0]}>{title}</bdi>
                  </a>
                  {draft.isNew && <span className="badge accent">{translate("desk.newRule")}</span>}
                  {draft.suppresses && (
                    <span className="badge accent">{translate("desk.suppression")}</span>
                  )}
                  {draft.unverified && (
                    <span className="badge caution">{translate("desk.unverified")}</span>
                  )}
                  {draft.outdated && (
                    <span className="badge error">{translate("desk.outdated")}</span>
                  )}
                  {all.some((other) => other.rule === rule && other.id !== id) && (
                    <span className="badge caution">{translate("desk.twice")}</span>
                  )}
                </p>
                <p className="hint">
                  {circular ? (
                    <a href={circularPath(circular.id)}>{circular.number}</a>
                  ) : (
                    translate("desk.inNoCircular")
                  )}
                  {" · "}
                  {draft.languages.map((code) => translate(`terms.language.${code}`)).join(", ")}
                  {" · "}
                  {translate("desk.savedAt", { at: formatInstant(savedAt, locale), by: savedBy })}
                </p>
              </li>
            ))}
          </ul>
        )}
        <div className="stack">
          {rules.length > 0 && (
            <ActionForm action={startDraftAction} className="card stack">
              <h2>{translate("desk.revise")}</h2>
              <Select
                name="rule"
                label={translate("desk.rule")}
                options={rules}
                defaultValue={query.rule}
              />
              {language}
              <Submit>{translate("desk.start")}</Submit>
            </ActionForm>
          )}
          <ActionForm action={startDraftAction} className="card stack">
            <h2>{translate("desk.writeNew")}</h2>
            <Input
              name="rule"
              label={translate("desk.ruleNumber")}
              hint={translate("desk.ruleNumberHint")}
              required
            />
            <Input
              name="title"
              label={translate("desk.title")}
              maxLength={500}
              dir="auto"
              required
            />
            {language}
            <Submit className="button">{translate("desk.startNew")}</Submit>
          </ActionForm>
        </div>
      </div>
    </div>
  );
});
