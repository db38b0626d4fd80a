import { ActionForm } from "@/app/components/form/action-form";
import { Select, Submit } from "@/app/components/form/field";
import { draftPath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { formatInstant } from "@/lib/messages/dates";
import { lastSaveIn } from "@/lib/records/draft-content";
import { listSaves, readSave, type SaveSummary } from "@/lib/services/drafts/history";
import { readDraft } from "@/lib/services/drafts/list";
import { restoreSaveAction } from "../../actions";
import { Differences } from "../../differences";
import styles from "../../drafts.module.css";
import { DraftHeading } from "../heading";

export default definePage<"id">(async ({ context, params, query, locale, translate }) => {
  const draft = await readDraft(context, params.id);
  const { language } = lastSaveIn(draft, query.lang);
  const saves = await listSaves(context, draft.id, language);
  const named = (typed?: string): SaveSummary | undefined =>
    saves.find(({ number }) => String(number) === typed);
  const shown = named(query.save) ?? saves[0];
  const against =
    named(query.against) ?? saves.find(({ number }) => number < shown.number) ?? shown;
  const [from, to] = await Promise.all(
    [against, shown].map((save) => readSave(context, draft.id, save)),
  );
  const when = ({ savedAt }: SaveSummary): string =>
    formatInstant(savedAt, locale, { seconds: true });
  const path = `${draftPath(draft.id)}/history`;
  return (
    <div className="stack">
      <DraftHeading title={translate("desk.history")} lang={language} {...{ draft, translate }}>
        {translate("desk.history.lead", {
          count: saves.length,
          language: translate(`terms.language.${language}`),
        })}
      </DraftHeading>
      <div className="with-sidebar">
        <section className="sheet stack">
          <div className="actions apart">
            <h2>{translate("desk.history.save", { number: shown.number })}</h2>
            {shown !== saves[0] && !draft.circulated && (
              <ActionForm action={restoreSaveAction}>
                <input type="hidden" name="draft" value={draft.id} />
                <input type="hidden" name="number" value={shown.number} />
                <Submit>{translate("desk.history.restore")}</Submit>
              </ActionForm>
            )}
          </div>
          <form className={`actions ${styles.fieldRow}`} action={path}>
            <input type="hidden" name="lang" value={language} />
            <input type="hidden" name="save" value={shown.number} />
            <Select
              name="against"
              label={translate("desk.history.against")}
              defaultValue={against.number}
              options={saves.map((save) => ({
                value: String(save.number),
                label: `${save.number} · ${when(save)}`,
              }))}
            />
            <button className="button">{translate("desk.history.compare")}</button>
          </form>
          <Differences {...{ from, to, language, locale, translate }} />
        </section>
        <nav className={`card ${styles.saves}`} aria-label={translate("desk.history")}>
          <ol className="rows">
            {saves.map((save) => (
              <li key={save.number}>
                <a
                  href={withQuery(path, { lang: language, save: save.number })}
                  aria-current={save === shown || undefined}
                >
                  {translate("desk.history.save", { number: save.number })}
                </a>{" "}
                {save.cause !== "edit" && (
                  <span className="badge">{translate(`desk.cause.${save.cause}`)}</span>
                )}
                <span className="hint">
                  {translate("desk.savedAt", { at: when(save), by: save.savedBy })}
                </span>
              </li>
            ))}
          </ol>
        </nav>
      </div>
    </div>
  );
});
