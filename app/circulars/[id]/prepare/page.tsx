import { ImportWarnings } from "@/app/components/circular/import-warnings";
import { placeDraftAction } from "@/app/drafts/actions";
import { definePage } from "@/app/server/define-page";
import { checkCircular } from "@/lib/services/circulars/check";
import { importWarnings } from "@/lib/services/circulars/import";
import { readCircularView } from "@/lib/services/circulars/read";
import { AnnexList } from "./annex-list";
import { DraftPicker } from "./draft-picker";
import { preparationFor, PrepareFrame } from "./frame";
import { Problems } from "./problems";

export default definePage<"id">(async (request) => {
  const { context, locale, translate } = request;
  const preparation = await preparationFor(request);
  const { annexes } = preparation;
  const circular = preparation.circular.id;
  const { revisions } = await readCircularView(context, circular, { lang: locale });
  const problems = await checkCircular(context, circular);
  const warnings = await importWarnings(context, circular);
  return (
    <PrepareFrame {...{ request, preparation }}>
      <div className="with-sidebar">
        <div className="stack">
          {annexes.length === 0 ? (
            <p className="empty">{translate("circulars.noDrafts")}</p>
          ) : (
            <AnnexList {...{ circular, annexes, revisions, translate }} />
          )}
          {warnings.length > 0 && (
            <section className="card stack">
              <h2>{translate("circulars.warningCount", { count: warnings.length })}</h2>
              <p className="hint">{translate("preparing.importHint")}</p>
              <ImportWarnings {...{ warnings, translate }} />
            </section>
          )}
        </div>
        <div className="stack">
          <DraftPicker {...{ request, circular }} action={placeDraftAction} />
          <section className="card stack">
            <h2>{translate("preparing.checks")}</h2>
            <Problems {...{ circular, problems, translate }} />
          </section>
        </div>
      </div>
    </PrepareFrame>
  );
});
