import { DecisionNotice } from "@/app/components/circular/decision-notice";
import { TypedText } from "@/app/components/comments/typed-text";
import { FinalChecks } from "@/app/components/gate/final-checks";
import { WithMessages } from "@/app/components/with-messages";
import { boardPath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { approvalDate } from "@/lib/procedure/application-date";
import { dateOf } from "@/lib/procedure/calendar";
import { broughtForward } from "@/lib/procedure/in-force";
import { demand } from "@/lib/procedure/roles";
import { isSettled, viewDecision } from "@/lib/records/decision";
import { viewRevision } from "@/lib/records/revision-view";
import { latestVersion } from "@/lib/records/version";
import { checkFinal } from "@/lib/services/board/check-final";
import { unansweredIn } from "@/lib/services/board/consolidate";
import { readDossier } from "@/lib/services/board/read";
import { listMeetings } from "@/lib/services/meetings/read";
import { languagesOf } from "@/lib/text/language";
import { BoardFrame } from "../frame";
import { DecisionForm } from "./decision-form";

export default definePage<"id" | "rule">(async (request) => {
  const { context, params, locale, translate } = request;
  demand(context.actor, "decide");
  const dossier = await readDossier(context, params.id, params.rule, locale);
  const { circular, revision } = dossier;
  const deferral = revision.decisions.at(-1);
  const meetings = deferral && (await listMeetings(context)).toReversed();
  const later = meetings?.filter(({ number }) => number > (deferral?.meetingNumber ?? 0));
  const laterMeetings = later?.map(({ number }) => number);
  const approvedOn = approvalDate(later?.at(0) ?? circular.meeting, dateOf(circular.now));
  const pending = circular.stage !== "open" && !isSettled(revision);
  const check = pending && (await checkFinal(context.database, dossier));
  const departure = revision.decisions.at(-1)?.departureReason;
  const unanswered = unansweredIn(dossier).length;
  const { imported } = await viewRevision(context.database, revision);
  const base = await latestVersion(context.database, revision.rule);
  const ahead = broughtForward(base?.appliesFrom, revision.effectiveDates, dateOf(circular.now));
  const isEarly = circular.meeting && circular.meeting.start > dateOf(circular.now);
  return (
    <BoardFrame {...{ request, dossier }} tab="decision">
      <div className="stack column">
        {revision.decisions.map((decision) => (
          <DecisionNotice
            key={decision.id}
            decision={viewDecision(decision)}
            rule={revision.rule}
            {...{ locale, translate }}
          >
            <a
              className="button small"
              href={withQuery(`${boardPath(circular.id, revision.rule)}/erratum`, {
                meeting: decision.meetingNumber,
              })}
            >
              {translate("errata.correct.decision")}
            </a>
          </DecisionNotice>
        ))}
        {departure && (
          <div className="notice caution">
            <strong>{translate("adoption.departure")}</strong>
            <TypedText text={departure} />
          </div>
        )}
        {circular.stage === "open" && <p className="empty">{translate("board.notYet")}</p>}
        {pending && imported?.verified === false && (
          <p className="notice caution">{translate("document.unverified")}</p>
        )}
        {pending && isEarly && (
          <p className="notice caution">
            {translate("board.beforeMeeting", { dates: revision.effectiveDates.length })}
          </p>
        )}
        {pending && ahead && (
          <p className="notice caution">{translate("drafts.baseAhead", { date: ahead })}</p>
        )}
        {pending && unanswered > 0 && (
          <p className="notice caution">
            {translate("board.unansweredNotice", { count: unanswered })}
          </p>
        )}
        {check && <FinalChecks {...{ dossier, check, translate }} editable />}
        {check &&
          (laterMeetings?.length === 0 ? (
            <p className="empty">
              <a href="/meetings">{translate("board.needsLaterMeeting")}</a>
            </p>
          ) : (
            <WithMessages areas={["adoption", "board"]}>
              <DecisionForm
                key={revision.decisions.length}
                behind={languagesOf(check.gaps)}
                {...{ dossier, approvedOn, laterMeetings, locale, translate }}
              />
            </WithMessages>
          ))}
      </div>
    </BoardFrame>
  );
});
