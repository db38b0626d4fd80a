import { RuleFields } from "@/app/components/board/rule-fields";
import { LazyEditor } from "@/app/components/editor/lazy-editor";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { WithMessages } from "@/app/components/with-messages";
import { boardPath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { demand } from "@/lib/procedure/roles";
import { finalNumber } from "@/lib/records/bureau-work";
import { standingTexts } from "@/lib/records/dossier";
import { finalMarkdown } from "@/lib/services/board/final-draft";
import { readDossier } from "@/lib/services/board/read";
import { chooseText } from "@/lib/text/language";
import { saveFinalAction } from "../actions";
import { BoardFrame } from "../frame";

export default definePage<"id" | "rule">(async (request) => {
  const { context, params, query, locale, translate } = request;
  demand(context.actor, "consolidate");
  const dossier = await readDossier(context, params.id, params.rule, locale);
  const text = chooseText(standingTexts(dossier), query.lang ?? locale);
  const { language } = text;
  const place = { circular: dossier.circular.id, rule: dossier.revision.rule };
  return (
    <BoardFrame {...{ request, dossier }} tab="final">
      <WithMessages areas={["editor", "text"]}>
        <ActionForm action={saveFinalAction} guarded>
          <RuleFields {...place} />
          <input type="hidden" name="language" value={language} />
          <input type="hidden" name="after" value={finalNumber(dossier.finals)} />
          <p className="actions">
            <Submit>{translate("board.saveFinal")}</Submit>
            <a
              href={withQuery(`${boardPath(place.circular, place.rule)}/final`, { lang: language })}
            >
              {translate("frame.cancel")}
            </a>
            <span className="hint">
              {translate("board.editHint", { language: translate(`terms.language.${language}`) })}
            </span>
          </p>
          <LazyEditor
            name="markdown"
            value={finalMarkdown(dossier, text)}
            language={language}
            label={translate("board.text.final")}
          />
        </ActionForm>
      </WithMessages>
    </BoardFrame>
  );
});
