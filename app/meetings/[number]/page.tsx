import { Agenda } from "@/app/components/board/agenda";
import { CircularCard } from "@/app/components/circular/circular-card";
import { MeetingErrata } from "@/app/components/errata/errata-notes";
import { PageHeading } from "@/app/components/frame/page-heading";
import { meetingPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { formatDate, formatDateRange, formatInstant } from "@/lib/messages/dates";
import { anyone, may } from "@/lib/procedure/roles";
import { timetableFor } from "@/lib/procedure/timetable";
import { inWorker } from "@/lib/services/background/in-worker";
import { readMeeting } from "@/lib/services/meetings/read";
import { IssuePanel } from "./issue-panel";

export default definePage<"number">(async ({ context, params, query, locale, translate }) => {
  const { number, start, end, circulars, documents, announcements, decisions } = await readMeeting(
    { ...context, actor: anyone },
    params.number,
    locale,
  );
  const review =
    may(context.actor, "review") &&
    (await inWorker("pages", "reviewMeeting", context, params.number, query, locale));
  const { circulateBy, deadline, documentsBy } = timetableFor(start);
  const path = meetingPath(number);
  const isStaff = may(context.actor, "decide");
  const links = [
    ...documents.map(({ revision, issuedAt }) => ({
      href: `${path}/documents/${revision}`,
      label: translate("meetings.document", { revision }),
      hint: formatDate(issuedAt, locale),
    })),
    ...(decisions > 0
      ? [{ href: `${path}/summary`, label: translate("meetings.summary"), hint: "" }]
      : []),
    ...announcements.map((each) => ({
      href: `${path}/announcements/${each}`,
      label: translate("terms.circular", { number: `CR/${each}` }),
      hint: translate("meetings.announcement"),
    })),
    ...(isStaff && decisions > 0
      ? [
          {
            href: `${path}/announcements/next`,
            label: translate("meetings.prepareAnnouncement"),
            hint: "",
          },
        ]
      : []),
  ];
  return (
    <div className="stack">
      <PageHeading
        above={<a href="/meetings">{translate("frame.meetings")}</a>}
        title={translate("terms.meeting", { number })}
        actions={
          isStaff && (
            <a className="button" href={`${path}/erratum`}>
              {translate("errata.correct.meeting")}
            </a>
          )
        }
      >
        {formatDateRange(start, end, locale)}
      </PageHeading>
      <MeetingErrata meeting={number} {...{ context, locale, translate }} />
      <div className="with-sidebar">
        <div className="stack">
          {review && (
            <Agenda agenda={review.agenda} meeting={number} query={query} translate={translate} />
          )}
          {isStaff && review && review.issue && (
            <IssuePanel
              meeting={number}
              review={review.issue}
              issued={documents.length}
              translate={translate}
            />
          )}
          {circulars.length > 0 && <h2>{translate("frame.circulars")}</h2>}
          {circulars.length === 0 && !review && (
            <p className="empty">{translate("meetings.noItems")}</p>
          )}
          {circulars.map((circular) => (
            <CircularCard key={circular.id} circular={circular} />
          ))}
        </div>
        <div className="stack">
          <section className="card stack tight">
            <h2>{translate("meetings.documents")}</h2>
            {links.length === 0 && <p className="muted">{translate("meetings.noDocuments")}</p>}
            <ul className="rows small">
              {links.map(({ href, label, hint }) => (
                <li key={href}>
                  <a href={href}>{label}</a>
                  <span className="hint">{hint}</span>
                </li>
              ))}
            </ul>
          </section>
          <section className="card stack tight">
            <h2>{translate("circulars.timeline")}</h2>
            <p className="hint">{translate("meetings.timetableLead")}</p>
            <ul className="rows small">
              <li>
                {translate("meetings.circulateBy", { date: formatDate(circulateBy, locale) })}
              </li>
              <li>
                {translate("circulars.commentsBy", { deadline: formatInstant(deadline, locale) })}
              </li>
              <li>
                {translate("meetings.documentsBy", { date: formatDate(documentsBy, locale) })}
              </li>
            </ul>
          </section>
        </div>
      </div>
    </div>
  );
});
