import { formatDate } from "@/lib/messages/dates";
import { may } from "@/lib/procedure/roles";
import { listErrata } from "@/lib/services/errata/read";
import { TypedText } from "../components/comments/typed-text";
import { ErratumSubject } from "../components/errata/subject";
import { PageHeading } from "../components/frame/page-heading";
import { Pager } from "../components/pager";
import { erratumPath } from "../paths";
import { definePage } from "../server/define-page";

const size = 25;

export default definePage(async ({ context, query, locale, translate }) => {
  const page = await listErrata(context, { offset: query.offset, limit: size });
  return (
    <div className="stack">
      <PageHeading title={translate("errata.title")}>{translate("errata.lead")}</PageHeading>
      {may(context.actor, "decide") && <p className="notice">{translate("errata.howTo")}</p>}
      {page.items.length === 0 ? (
        <p className="empty">{translate("errata.none")}</p>
      ) : (
        <ol className="card rows">
          {page.items.map((erratum) => (
            <li key={erratum.number} className="stack tight">
              <p className="actions">
                <a href={erratumPath(erratum.number)}>
                  <strong>{translate("errata.name", { number: erratum.number })}</strong>
                </a>
                <ErratumSubject {...{ erratum, translate }} />
                <span className="hint">{formatDate(erratum.recordedAt, locale)}</span>
              </p>
              <TypedText text={erratum.reason} />
            </li>
          ))}
        </ol>
      )}
      <Pager {...{ page, size, query, translate }} path="/errata" />
    </div>
  );
});
