import type { ReactNode } from "react";
import { TypedText } from "@/app/components/comments/typed-text";
import { revisionAnchor, revisionPath, withQuery } from "@/app/paths";
import type { PageRequest } from "@/app/server/define-page";
import { formatDate, formatInstant } from "@/lib/messages/dates";
import type { CircularView } from "@/lib/services/circulars/read";
import { type CorrectedRule, listCorrigenda } from "@/lib/services/corrigenda/list";
import { isLanguage } from "@/lib/text/language";
import { ChangesView } from "./corrigenda/changes-view";

interface Props {
  readonly request: PageRequest<"id">;
  readonly circular: CircularView;
}

/** Why a circular went out despite warnings, and all that has changed in it since. */
export async function Corrigenda({ request, circular }: Props): Promise<ReactNode> {
  const { context, query, locale, translate } = request;
  const wanted = isLanguage(query.lang) ? query.lang : locale;
  const corrigenda = await listCorrigenda(context, circular.id, wanted);
  const departure = (reason?: string): ReactNode =>
    reason && (
      <div className="notice">
        <strong>{translate("preparing.departure")}</strong>
        <TypedText text={reason} />
      </div>
    );
  const ruleChange = ({
    rule,
    action,
    revisionId,
    formerId,
    changes,
  }: CorrectedRule): ReactNode => (
    <div key={rule} className="stack tight">
      <p className="actions">
        <strong>{translate(`preparing.rule.${action}`, { rule })}</strong>
        {circular.revisions.some(({ id }) => id === revisionId) && (
          <a href={`#${revisionAnchor(rule)}`}>{translate("preparing.currentText")}</a>
        )}
        {formerId && (
          <a href={withQuery(revisionPath(circular.id, formerId), { lang: query.lang })}>
            {translate("preparing.formerText")}
          </a>
        )}
      </p>
      {changes && (
        <ChangesView scope={`change-${revisionId}`} {...{ changes, locale, translate }} />
      )}
    </div>
  );
  return (
    <>
      {departure(circular.departureReason)}
      {corrigenda.length > 0 && (
        <section className="card stack" aria-labelledby="corrigenda">
          <div>
            <h2 id="corrigenda">{translate("preparing.corrigenda")}</h2>
            <p className="hint">{translate("preparing.corrigendaLead")}</p>
          </div>
          <ol className="rows">
            {corrigenda.map(
              ({ kind, number, publishedAt, explanation, language, extension, ...each }) => (
                <li key={`${kind}-${number}`} id={`${kind}-${number}`} className="stack tight">
                  <div className="actions">
                    <h3>{translate(`preparing.kind.${kind}`, { number })}</h3>
                    <span className="muted small">{formatDate(publishedAt, locale)}</span>
                  </div>
                  <TypedText text={explanation} language={language} />
                  {extension && (
                    <p>
                      <strong>
                        {translate("preparing.extended", {
                          from: formatInstant(extension.from, locale),
                          to: formatInstant(extension.to, locale),
                        })}
                      </strong>
                    </p>
                  )}
                  {each.rules.map(ruleChange)}
                  {departure(each.departureReason)}
                </li>
              ),
            )}
          </ol>
        </section>
      )}
    </>
  );
}
