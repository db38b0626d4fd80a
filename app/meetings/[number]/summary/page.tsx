import { TypedText } from "@/app/components/comments/typed-text";
import { MarkerTag } from "@/app/components/document/marker-tag";
import { Downloads } from "@/app/components/downloads";
import { CorrectedBy, MeetingErrata } from "@/app/components/errata/errata-notes";
import { PageHeading } from "@/app/components/frame/page-heading";
import { circularPath, meetingPath, revisionAnchor, rulePath, submissionPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { formatDate, formatDateRange } from "@/lib/messages/dates";
import { boardMembers } from "@/lib/procedure/outcomes";
import { signatoriesInWords, summaryOfDecisions } from "@/lib/services/meetings/summary";

export default definePage<"number">(async ({ context, params, locale, translate }) => {
  const { meeting, items } = await summaryOfDecisions(context, params.number, locale);
  return (
    <div className="stack">
      <PageHeading
        downloads={<Downloads target={{ kind: "summary", meeting: params.number }} lang={locale} />}
        above={
          <a href={meetingPath(meeting.number)}>
            {translate("terms.meeting", { number: meeting.number })}
          </a>
        }
        title={translate("meetings.summary")}
      >
        {formatDateRange(meeting.start, meeting.end, locale)}
      </PageHeading>
      <MeetingErrata meeting={meeting.number} {...{ context, locale, translate }} />
      <p className="screen-only">
        <a href="/disagreements">{translate("rulebook.disagreements")}</a>
      </p>
      {items.length === 0 && <p className="empty">{translate("meetings.noDecisions")}</p>}
      {items.map(
        (
          { id, rule, circular, outcome, effectiveDate, votes, submissions, followUp, ...item },
          index,
        ) => (
          <section key={id} id={`${circular.id}-${revisionAnchor(rule)}`} className="card stack">
            <h2>
              {index + 1}. {translate("terms.rule", { rule })}
            </h2>
            <dl className="facts">
              <dt>{translate("circulars.subject")}</dt>
              <dd>
                <MarkerTag marker={item.marker} translate={translate} />{" "}
                <bdi lang={item.language}>{item.title || translate("terms.rule", { rule })}</bdi> (
                <a href={`${circularPath(circular.id)}#${revisionAnchor(rule)}`}>
                  {circular.number}
                </a>
                )
              </dd>
              <dt>{translate("board.tab.decision")}</dt>
              <dd className="actions">
                <span className={`badge ${outcome}`}>{translate(`terms.outcome.${outcome}`)}</span>
                {votes === null
                  ? translate("board.consensus")
                  : translate("board.vote", { count: votes, members: boardMembers })}
                {effectiveDate && (
                  <a href={rulePath(rule, { on: effectiveDate })}>
                    {translate("board.takesEffect", { date: formatDate(effectiveDate, locale) })}
                  </a>
                )}
                <CorrectedBy number={item.erratumNumber} translate={translate} />
              </dd>
              <dt>{translate("board.reasons")}</dt>
              <dd>
                <TypedText text={item.reasons} />
              </dd>
              <dt>{translate("board.considered")}</dt>
              <dd className="actions">
                {submissions.length === 0 && translate("meetings.noneConsidered")}
                {submissions.map((each) => (
                  <a key={each.receipt} href={submissionPath(circular.id, each.receipt)}>
                    {signatoriesInWords(each, translate)}
                  </a>
                ))}
              </dd>
              <dt>{translate("board.followUp")}</dt>
              <dd>
                <TypedText
                  text={
                    followUp ||
                    translate(
                      `meetings.followUp.${effectiveDate ? "approved" : outcome === "deferred" ? "deferred" : "none"}`,
                    )
                  }
                />
              </dd>
            </dl>
          </section>
        ),
      )}
    </div>
  );
});
