import { Agenda } from "@/app/components/board/agenda";
import { Downloads } from "@/app/components/downloads";
import { PageHeading } from "@/app/components/frame/page-heading";
import { circularPath, meetingPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { demand } from "@/lib/procedure/roles";
import { loadCircular } from "@/lib/records/circular";
import { inWorker } from "@/lib/services/background/in-worker";

export default definePage<"id">(async ({ context, params, query, locale, translate }) => {
  demand(context.actor, "review");
  const agenda = await inWorker("pages", "readCircularAgenda", context, params.id, query, locale);
  const { id, number, meeting, stage } = await loadCircular(
    context.database,
    context.actor,
    params.id,
  );
  const actions = meeting && (
    <a className="button" href={meetingPath(meeting.number)}>
      {translate("terms.meeting", { number: meeting.number })}
    </a>
  );
  return (
    <div className="stack">
      <PageHeading
        downloads={<Downloads target={{ kind: "consolidated", circular: id }} lang={locale} />}
        above={<a href={circularPath(id)}>{translate("terms.circular", { number })}</a>}
        title={translate("circulars.consolidated")}
        actions={actions}
      >
        {translate("board.lead")}
      </PageHeading>
      {stage === "open" && <p className="notice caution">{translate("board.openNotice")}</p>}
      <Agenda {...{ agenda, query, translate }} />
    </div>
  );
});
