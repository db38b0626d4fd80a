import { StandingBadge } from "@/app/components/comments/standing-badge";
import { PageHeading } from "@/app/components/frame/page-heading";
import { circularPath, commentsPath, submissionPath, submissionsPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { formatInstant } from "@/lib/messages/dates";
import { answersTo } from "@/lib/services/submissions/answers";
import { FailedArrivals } from "./failed-arrivals";

export default definePage<"id">(async ({ context, params, locale, translate }) => {
  const { circular, submissions, answered, silent } = await answersTo(context, params.id, locale);
  const { id, number, stage } = circular;
  const actions = (
    <>
      {answered > 0 && (
        <a className="button" href={commentsPath(id)}>
          {translate("comments.title")}
        </a>
      )}
      {silent && stage !== "preparing" && (
        <a className="button primary" href={`${submissionsPath(id)}/record`}>
          {translate("submissions.record")}
        </a>
      )}
    </>
  );
  return (
    <div className="stack">
      <PageHeading
        above={<a href={circularPath(id)}>{translate("terms.circular", { number })}</a>}
        title={translate("submissions.title")}
        actions={actions}
      >
        {translate("submissions.answered", { count: answered })}
      </PageHeading>
      <FailedArrivals {...{ context }} circular={id} wording={{ locale, translate }} />
      {submissions.length === 0 ? (
        <p className="empty">
          {translate("submissions.none", { deadline: formatInstant(circular.deadline, locale) })}
        </p>
      ) : (
        <div
          className="card scrolls"
          tabIndex={0}
          role="region"
          aria-label={translate("submissions.title")}
        >
          <table className="listing">
            <thead>
              <tr>
                {(["from", "standing", "received", "receipt"] as const).map((column) => (
                  <th key={column} scope="col">
                    {translate(`submissions.${column}`)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {submissions.map(
                ({
                  receipt,
                  administration,
                  cosigners,
                  standing,
                  ruledTimely,
                  receivedAt,
                  channel,
                }) => (
                  <tr key={receipt}>
                    <th scope="row">
                      <a href={submissionPath(id, receipt)}>{administration.name}</a>
                      {cosigners.length > 0 && (
                        <span className="hint">
                          {translate("submissions.with", {
                            names: cosigners.map(({ name }) => name).join(", "),
                          })}
                        </span>
                      )}
                    </th>
                    <td>
                      <StandingBadge submission={{ standing, ruledTimely }} translate={translate} />
                    </td>
                    <td>
                      {formatInstant(receivedAt, locale, { seconds: true })}
                      {channel && (
                        <span className="hint">{translate(`submissions.channel.${channel}`)}</span>
                      )}
                    </td>
                    <td>{receipt}</td>
                  </tr>
                ),
              )}
            </tbody>
          </table>
        </div>
      )}
      {silent && silent.length > 0 && (
        <section className="card stack tight">
          <h2>{translate("submissions.silent", { count: silent.length })}</h2>
          <p>
            {silent
              .map(({ name }) => name)
              .sort(new Intl.Collator(locale).compare)
              .join(" · ")}
          </p>
        </section>
      )}
    </div>
  );
});
