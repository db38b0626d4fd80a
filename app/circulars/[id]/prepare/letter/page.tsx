import { LanguageSwitch } from "@/app/components/document/switches";
import { LazyEditor } from "@/app/components/editor/lazy-editor";
import { ActionForm } from "@/app/components/form/action-form";
import { Input, Select, Submit } from "@/app/components/form/field";
import { languageOptions } from "@/app/components/form/language-options";
import { WithMessages } from "@/app/components/with-messages";
import { preparePath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { letterFingerprint } from "@/lib/services/circulars/letters";
import { chooseText, languagesOf } from "@/lib/text/language";
import { composeLetterAction, removeLetterAction, saveLetterAction } from "../actions";
import { preparationFor, PrepareFrame } from "../frame";

export default definePage<"id">(async (request) => {
  const { query, locale, translate } = request;
  const preparation = await preparationFor(request);
  const { circular, letters } = preparation;
  const shown = chooseText(letters, query.lang ?? locale);
  const { language, subject, letter, composed } = shown;
  const languages = languagesOf(letters);
  const missing = languageOptions(translate).filter(
    ({ value }) => !letters.some((each) => each.language === value),
  );
  const hidden = (
    <>
      <input type="hidden" name="circular" value={circular.id} />
      <input type="hidden" name="language" value={language} />
      <input type="hidden" name="reviewed" value={letterFingerprint(shown)} />
    </>
  );
  return (
    <PrepareFrame {...{ request, preparation }} tab="letter">
      <div className="with-sidebar">
        <WithMessages areas={["editor", "text"]}>
          <ActionForm
            key={language}
            action={saveLetterAction}
            done={translate("preparing.saved")}
            guarded
          >
            {hidden}
            <Input
              name="subject"
              label={translate("circulars.subject")}
              defaultValue={subject}
              lang={language}
              dir="auto"
              maxLength={500}
              required
            />
            <LazyEditor
              name="letter"
              value={letter}
              language={language}
              label={translate("circulars.letter")}
            />
            <Submit>{translate("preparing.saveLetter")}</Submit>
          </ActionForm>
        </WithMessages>
        <div className="stack">
          <section className="card stack">
            <h2>{translate("preparing.template")}</h2>
            <p className="small">
              {translate(composed ? "preparing.composed" : "preparing.edited")}
            </p>
            {!composed && (
              <ActionForm
                action={composeLetterAction}
                confirm={translate("preparing.recomposeAsk")}
              >
                {hidden}
                <Submit className="button">{translate("preparing.recompose")}</Submit>
              </ActionForm>
            )}
          </section>
          <section className="card stack">
            <h2>{translate("preparing.languages")}</h2>
            <LanguageSwitch
              path={preparePath(circular.id, "letter")}
              {...{ query, translate, language, languages }}
            />
            {missing.length > 0 && (
              <ActionForm action={composeLetterAction}>
                <input type="hidden" name="circular" value={circular.id} />
                <input type="hidden" name="reviewed" value={letterFingerprint()} />
                <Select
                  name="language"
                  label={translate("preparing.anotherLanguage")}
                  hint={translate("preparing.saveFirst")}
                  options={missing}
                />
                <Submit className="button">{translate("preparing.addLetter")}</Submit>
              </ActionForm>
            )}
            {languages.length > 1 && (
              <ActionForm
                action={removeLetterAction}
                confirm={translate("preparing.removeLetterAsk")}
              >
                {hidden}
                <Submit className="button danger">
                  {translate("preparing.removeLetter", {
                    language: translate(`terms.language.${language}`),
                  })}
                </Submit>
              </ActionForm>
            )}
          </section>
        </div>
      </div>
    </PrepareFrame>
  );
});
