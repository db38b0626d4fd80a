import { ConsolidatedRule } from "@/app/components/board/consolidated-rule";
import { FilterForm } from "@/app/components/board/filter-form";
import { Stepper } from "@/app/components/board/stepper";
import { LanguageSwitch, viewOf, ViewSwitch } from "@/app/components/document/switches";
import { WithMessages } from "@/app/components/with-messages";
import { boardPath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { anchorOf } from "@/lib/formats/html/setting";
import { may } from "@/lib/procedure/roles";
import { isSettled } from "@/lib/records/decision";
import { viewRevision } from "@/lib/records/revision-view";
import { isFiltered, matching } from "@/lib/services/board/agenda-items";
import { administrationsOf, conflictsOf } from "@/lib/services/board/consolidate";
import { readDossier } from "@/lib/services/board/read";
import { circularLanguageQuery } from "@/lib/services/circulars/read";
import { checkInput } from "@/lib/services/input";
import { BoardFrame, ProjectorLink } from "./frame";
import { MemberPanel } from "./member-panel";

/** Past this many, a page of comments is too long to read, and they open one provision at a time. */
const mostComments = 120;

export default definePage<"id" | "rule">(async (request) => {
  const { context, params, query, locale, translate } = request;
  const dossier = await readDossier(context, params.id, params.rule, locale);
  const count = matching(dossier.comments, query).length;
  const { lang = locale } = checkInput(circularLanguageQuery, query);
  const revision = await viewRevision(context.database, dossier.revision, lang);
  const { language, languages, rule } = revision;
  const path = boardPath(dossier.circular.id, rule);
  const crowded = count > mostComments && query.open !== "all";
  const insteadOf = (provision: string | null): string | undefined => {
    const open = provision ?? "rule";
    const link =
      withQuery(path, { ...query, open }) + (provision ? `#${anchorOf(provision, rule)}` : "");
    return crowded && query.open !== open ? link : undefined;
  };
  const editable =
    may(context.actor, "consolidate") && !query.projector && !isSettled(dossier.revision);
  return (
    <BoardFrame
      {...{ request, dossier }}
      tab="comments"
      actions={<ProjectorLink {...{ path, request }} />}
    >
      <WithMessages areas={editable ? ["board", "terms", "editor", "text"] : ["board"]}>
        {may(context.actor, "sit") && !query.projector && (
          <MemberPanel {...{ context, dossier, translate }} />
        )}
        {(!query.projector || isFiltered(query)) && (
          <FilterForm
            administrations={administrationsOf(dossier.comments)}
            {...{ query, translate }}
          />
        )}
        {crowded && (
          <p className="notice">
            {translate("board.crowded", { count })}{" "}
            <a href={withQuery(path, { ...query, open: "all" })}>{translate("board.showAll")}</a>
          </p>
        )}
        <Stepper hasConflicts={conflictsOf(dossier).length > 0}>
          <ViewSwitch {...{ path, query, translate }} />
          <LanguageSwitch {...{ path, query, translate, language, languages }} />
        </Stepper>
        <ConsolidatedRule
          {...{ dossier, revision, editable, insteadOf }}
          filter={query}
          view={viewOf(query)}
        />
      </WithMessages>
    </BoardFrame>
  );
});
