import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { Pager } from "@/app/components/pager";
import { definePage } from "@/app/server/define-page";
import { formatInstant } from "@/lib/messages/dates";
import { readMailQueue } from "@/lib/services/notices/mail-queue";
import { AccountsHeading } from "../heading";
import { mailPath, userPath } from "../paths";
import { retryMailAction } from "./actions";

const size = 50;

const columns = ["to", "subject", "state"] as const;

export default definePage(async ({ context, query, locale, translate }) => {
  const page = await readMailQueue(context, locale, { offset: query.offset, limit: size });
  const { sendsMail, outage, waiting, total, items } = page;
  const timeOf = (instant: Date): string => formatInstant(instant, locale);
  const heading = <AccountsHeading section="mail" />;
  if (!sendsMail || total === 0) {
    return (
      <div className="stack">
        {heading}
        <p className="empty">{translate(sendsMail ? "mail.allSent" : "mail.off")}</p>
      </div>
    );
  }
  return (
    <div className="stack">
      {heading}
      {outage && (
        <div className="notice caution stack tight">
          <p>
            {translate("mail.outage", {
              since: timeOf(outage.since),
              retry: timeOf(outage.retryAt),
            })}
          </p>
          <p>
            <bdi className="typed small">{outage.cause}</bdi>
          </p>
        </div>
      )}
      <ActionForm action={retryMailAction} className="actions" done={translate("mail.retrying")}>
        <p>{translate("mail.counts", { waiting, givenUp: total - waiting })}</p>
        {waiting > 0 && <Submit className="button">{translate("mail.retry")}</Submit>}
      </ActionForm>
      <div className="card scrolls" tabIndex={0} role="region" aria-label={translate("mail.title")}>
        <table className="listing">
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column} scope="col">
                  {translate(`mail.${column}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {items.map(({ to, subject, createdAt, attempts, dueAt, cause }, index) => (
              <tr key={index}>
                <th scope="row">
                  <a href={userPath(to)}>
                    <bdi>{to}</bdi>
                  </a>
                </th>
                <td>
                  {subject}
                  <span className="hint">{timeOf(createdAt)}</span>
                </td>
                <td>
                  <span className={`badge ${dueAt ? "caution" : "error"}`}>
                    {translate(dueAt ? "mail.waiting" : "mail.givenUp")}
                  </span>{" "}
                  {attempts > 0 && (
                    <span className="small">{translate("mail.attempts", { attempts })}</span>
                  )}
                  {cause && (
                    <span className="hint typed">
                      <bdi>{cause}</bdi>
                    </span>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Pager {...{ page, size, query, translate }} path={mailPath} />
    </div>
  );
});
