import { formatInstant } from "@/lib/messages/dates";
import { listAudit } from "@/lib/services/record/list";
import { PageHeading } from "../components/frame/page-heading";
import { Pager } from "../components/pager";
import { definePage } from "../server/define-page";
import { actionInWords } from "./action-words";

const size = 50;

export default definePage(async ({ context, query, locale, translate }) => {
  const page = await listAudit(context, { ...query, limit: size });
  return (
    <div className="stack">
      <PageHeading title={translate("frame.audit")}>{translate("record.lead")}</PageHeading>
      <form className="actions" role="search">
        <input
          className="grows"
          type="search"
          name="q"
          maxLength={200}
          defaultValue={query.q}
          aria-label={translate("record.filter")}
          placeholder={translate("record.filter")}
        />
        <button className="button">{translate("board.filter")}</button>
      </form>
      {page.items.length === 0 ? (
        <p className="empty">{translate("record.none")}</p>
      ) : (
        <div className="card scrolls" tabIndex={0}>
          <table className="listing small">
            <thead>
              <tr>
                {(["number", "at", "actor", "action", "subject"] as const).map((column) => (
                  <th key={column}>{translate(`record.column.${column}`)}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {page.items.map(({ number, at, actor, action, subject, details, hash }) => (
                <tr key={number}>
                  <td>{number}</td>
                  <td>{formatInstant(at, locale, { seconds: true })}</td>
                  <td>
                    <bdi>{actor}</bdi>
                  </td>
                  <td>
                    <details>
                      <summary>{actionInWords(action, translate)}</summary>
                      <p className="typed muted" dir="ltr">
                        {`${action} ${details}\nSHA-256 ${hash}`}
                      </p>
                    </details>
                  </td>
                  <td className="typed">
                    <bdi>{subject}</bdi>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <Pager {...{ page, size, query, translate }} path="/audit" />
    </div>
  );
});
