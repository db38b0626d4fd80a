import { RuleFields } from "@/app/components/board/rule-fields";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { LackingChange } from "@/app/components/gate/lacking-change";
import { WithMessages } from "@/app/components/with-messages";
import { boardPath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { demand } from "@/lib/procedure/roles";
import { finalNumber } from "@/lib/records/bureau-work";
import { standingTexts } from "@/lib/records/dossier";
import { checkFinal } from "@/lib/services/board/check-final";
import { finalMarkdown, markdownToEdit, withFinal } from "@/lib/services/board/final-draft";
import { readDossier } from "@/lib/services/board/read";
import { addressInWords } from "@/lib/text/address-words";
import { chooseText } from "@/lib/text/language";
import { saveFinalAction } from "../actions";
import { BoardFrame } from "../frame";
import { CheckedEditor } from "./checked-editor";
import { FinalConflicts } from "./final-conflicts";
import { gapName, liveCheckOf } from "./live-check";

export default definePage<"id" | "rule">(async (request) => {
  const { context, params, query, locale, translate } = request;
  demand(context.actor, "consolidate");
  const dossier = await readDossier(context, params.id, params.rule, locale);
  const text = chooseText(standingTexts(dossier), query.lang ?? locale);
  const { language } = text;
  const place = { circular: dossier.circular.id, rule: dossier.revision.rule };
  const start = markdownToEdit(dossier, text);
  const check = await checkFinal(context.database, withFinal(dossier, language, start));
  const changes = check.gaps
    .filter((gap) => gap.language === language)
    .map((gap) => ({
      name: gapName(gap),
      place: addressInWords(gap.provision, translate),
      shown: (
        <LackingChange gap={{ ...gap, current: [] }} rule={place.rule} translate={translate} />
      ),
    }));
  return (
    <BoardFrame {...{ request, dossier }} tab="final">
      <WithMessages
        areas={["adoption", "board", "desk", "document", "editor", "merging", "terms", "text"]}
      >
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
          {start !== finalMarkdown(dossier, text) && (
            <p className="notice caution">{translate("adoption.startsFromText")}</p>
          )}
          <FinalConflicts language={language} />
          <CheckedEditor
            {...{ ...place, language, start, changes }}
            checked={liveCheckOf(check, language, translate)}
          />
        </ActionForm>
      </WithMessages>
    </BoardFrame>
  );
});
