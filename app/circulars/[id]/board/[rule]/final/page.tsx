import { FinalRedline } from "@/app/components/board/final-redline";
import { Stepper } from "@/app/components/board/stepper";
import { LanguageSwitch, viewOf, ViewSwitch } from "@/app/components/document/switches";
import { FinalChecks } from "@/app/components/gate/final-checks";
import { editFinalPath } from "@/app/components/gate/show-problems";
import { WithMessages } from "@/app/components/with-messages";
import { boardPath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { may } from "@/lib/procedure/roles";
import { isSettled } from "@/lib/records/decision";
import { standingTexts } from "@/lib/records/dossier";
import { viewRevision } from "@/lib/records/revision-view";
import { checkFinal } from "@/lib/services/board/check-final";
import { comparisons } from "@/lib/services/board/compare-final";
import { changedLanguages, finalSuppresses } from "@/lib/services/board/final-draft";
import { readDossier } from "@/lib/services/board/read";
import { chooseText, languagesOf } from "@/lib/text/language";
import { BoardFrame, ProjectorLink } from "../frame";

export default definePage<"id" | "rule">(async (request) => {
  const { context, params, query, locale, translate } = request;
  const dossier = await readDossier(context, params.id, params.rule, locale);
  const text = chooseText(standingTexts(dossier), query.lang ?? locale);
  const { language } = text;
  const languages = languagesOf(standingTexts(dossier));
  const { reconstructed } = await viewRevision(context.database, dossier.revision, language);
  const changed = changedLanguages(dossier);
  const comparison =
    comparisons.find((each) => each === query.compare) ??
    (changed.includes(language) ? "circulated-final" : "force-final");
  const { circular, revision } = dossier;
  const path = `${boardPath(circular.id, revision.rule)}/final`;
  const editable = may(context.actor, "consolidate") && !isSettled(revision);
  const check = await checkFinal(context.database, dossier);
  const actions = (
    <>
      <ProjectorLink {...{ path, request }} />
      {editable && (
        <a className="button primary" href={editFinalPath(circular.id, revision.rule, language)}>
          {translate("board.editFinal")}
        </a>
      )}
    </>
  );
  return (
    <BoardFrame {...{ request, dossier, actions }} tab="final">
      {!isSettled(revision) && !query.projector && (
        <FinalChecks {...{ dossier, check, editable, translate }} open={language} />
      )}
      <div className="actions">
        <nav className="tabs" aria-label={translate("board.compare")}>
          {comparisons.map((compare) => (
            <a
              key={compare}
              href={withQuery(path, { ...query, compare })}
              aria-current={compare === comparison || undefined}
            >
              {translate(`board.compare.${compare}`)}
            </a>
          ))}
        </nav>
      </div>
      <WithMessages areas={["board"]}>
        <Stepper>
          <ViewSwitch {...{ path, query, translate }} />
          <LanguageSwitch {...{ path, query, translate, language, languages }} />
        </Stepper>
      </WithMessages>
      <section className="sheet stack">
        <h2>{translate(`board.compare.${comparison}`)}</h2>
        {changed.length === 0 && <p className="notice">{translate("board.finalSame")}</p>}
        {check.gaps.some((gap) => gap.language === language) && (
          <p className="notice caution">{translate("board.finalBehind")}</p>
        )}
        {reconstructed && comparison !== "circulated-final" && (
          <p className="notice caution">{translate("document.reconstructed")}</p>
        )}
        {finalSuppresses(dossier) && <p>{translate("document.suppressed")}</p>}
        <FinalRedline {...{ dossier, text, comparison, translate }} view={viewOf(query)} />
      </section>
    </BoardFrame>
  );
});
