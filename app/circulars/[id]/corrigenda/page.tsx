import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { circularPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { isSettled } from "@/lib/records/decision";
import { hasDecision } from "@/lib/services/corrigenda/correctable";
import { readPending } from "@/lib/services/corrigenda/pending";
import { DraftPicker } from "../prepare/draft-picker";
import { placeInAddendumAction, startCorrectionAction } from "./actions";
import { IssueForm } from "./issue-form";
import { WaitingDraft } from "./waiting-draft";

export default definePage<"id">(async (request) => {
  const { context, params, locale, translate } = request;
  const pending = await readPending(context, params.id, locale);
  const { id: circular, number, revisions } = pending.circular;
  const open = revisions.filter((revision) => !isSettled(revision));
  const isBeforeBoard = !hasDecision(pending.circular);
  const title = translate("preparing.corrigendum.title");
  return (
    <div className="stack">
      <PageHeading
        title={title}
        name={`${title} · ${number}`}
        above={<a href={circularPath(circular)}>{translate("terms.circular", { number })}</a>}
      >
        {translate("preparing.corrigendum.lead")}
      </PageHeading>
      <div className="with-sidebar">
        <div className="stack">
          {pending.waiting.map((waiting) => (
            <WaitingDraft key={waiting.view.id} {...{ circular, waiting, locale, translate }} />
          ))}
          {isBeforeBoard || open.length > 0 ? (
            <IssueForm {...{ pending, locale, translate }} />
          ) : (
            <p className="empty">{translate("preparing.corrigendum.allDecided")}</p>
          )}
        </div>
        <div className="stack">
          {open.length > 0 && (
            <ActionForm action={startCorrectionAction} className="card stack">
              <input type="hidden" name="circular" value={circular} />
              <h2>{translate("preparing.corrigendum.correct")}</h2>
              <p className="hint">{translate("preparing.corrigendum.correctHint")}</p>
              {open.map(({ rule }) => (
                <div key={rule} className="stack tight">
                  <Submit className="button" name="rule" value={rule}>
                    {translate("preparing.corrigendum.correctRule", { rule })}
                  </Submit>
                  {pending.outdated.includes(rule) && (
                    <p className="notice caution">{translate("preparing.corrigendum.outdated")}</p>
                  )}
                </div>
              ))}
            </ActionForm>
          )}
          {isBeforeBoard && (
            <DraftPicker {...{ request, circular }} action={placeInAddendumAction} />
          )}
        </div>
      </div>
    </div>
  );
});
