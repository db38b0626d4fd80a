import { formatDate } from "@/lib/messages/dates";
import { may } from "@/lib/procedure/roles";
import { listForthcoming } from "@/lib/services/forthcoming/list";
import { TypedText } from "../components/comments/typed-text";
import { PageHeading } from "../components/frame/page-heading";
import { circularPath, withQuery } from "../paths";
import { definePage } from "../server/define-page";
import { EntryForm } from "./entry-form";

export default definePage(async ({ context, query, locale, translate }) => {
  const entries = await listForthcoming(context);
  const isStaff = may(context.actor, "draft");
  return (
    <div className="stack">
      <PageHeading
        title={translate("preparing.forthcoming.title")}
        above={<a href="/circulars">{translate("frame.circulars")}</a>}
      >
        {translate("preparing.forthcoming.lead")}
      </PageHeading>
      <div className="with-sidebar">
        {entries.length === 0 ? (
          <p className="empty">
            {translate(isStaff ? "preparing.forthcoming.noneStaff" : "preparing.forthcoming.none")}
          </p>
        ) : (
          <ol className="card rows">
            {entries.map(
              ({
                id,
                rule,
                subject,
                language,
                expectedDate,
                meetingNumber,
                changedAt,
                circular,
              }) => (
                <li key={id} className="stack tight">
                  <div className="actions apart">
                    <h2>
                      {rule
                        ? translate("terms.rule", { rule })
                        : translate("preparing.forthcoming.unnamed")}
                    </h2>
                    {circular ? (
                      <a className="badge success" href={circularPath(circular.id)}>
                        {translate("preparing.forthcoming.circulated", { number: circular.number })}
                      </a>
                    ) : (
                      <span className="badge accent">
                        {translate("preparing.forthcoming.expectedOn", {
                          date: formatDate(expectedDate, locale),
                        })}
                      </span>
                    )}
                  </div>
                  <TypedText text={subject} language={language} />
                  <p className="actions muted small">
                    {meetingNumber && (
                      <span>{translate("terms.meeting", { number: meetingNumber })}</span>
                    )}
                    <span>
                      {translate("preparing.forthcoming.updated", {
                        date: formatDate(changedAt, locale),
                      })}
                    </span>
                    {isStaff && (
                      <a
                        className="screen-only"
                        href={`${withQuery("/forthcoming", { entry: id })}#entry`}
                      >
                        {translate("preparing.forthcoming.change")}
                      </a>
                    )}
                  </p>
                </li>
              ),
            )}
          </ol>
        )}
        {isStaff && (
          <EntryForm
            entry={entries.find(({ id }) => id === query.entry)}
            {...{ locale, translate }}
          />
        )}
      </div>
    </div>
  );
});
