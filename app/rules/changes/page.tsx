import { MarkerTag } from "@/app/components/document/marker-tag";
import { RedlineView } from "@/app/components/document/redline-view";
import { viewOf, ViewSwitch } from "@/app/components/document/switches";
import { Input } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { Pager } from "@/app/components/pager";
import { rulePath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { formatDate } from "@/lib/messages/dates";
import { Refusal } from "@/lib/messages/refusal";
import { changesBetween } from "@/lib/services/rules/changes-between";

const path = "/rules/changes";
const size = 50;

export default definePage(async ({ context, query, locale, translate }) => {
  const page = await changesBetween(context, { lang: locale, ...query, limit: size }).catch(
    (error) => {
      if (!(error instanceof Refusal) || error.key !== "rulebook.datesReversed") throw error;
      return {
        items: [],
        total: 0,
        from: String(error.values?.from),
        to: String(error.values?.to),
      };
    },
  );
  const reversed = page.to < page.from;
  const dates = { from: formatDate(page.from, locale), to: formatDate(page.to, locale) };
  return (
    <div className="stack">
      <PageHeading
        above={<a href="/rules">{translate("frame.rulebook")}</a>}
        title={
          query.rule
            ? translate("rules.changesTo", { rule: query.rule })
            : translate("rulebook.changes")
        }
      >
        {!reversed && translate("rulebook.changesLead", dates)}
      </PageHeading>
      <div className="actions apart ends">
        <form className="actions ends screen-only">
          <Input
            name="from"
            type="date"
            required
            label={translate("rules.from")}
            defaultValue={page.from}
          />
          <Input
            name="to"
            type="date"
            required
            label={translate("rules.to")}
            defaultValue={page.to}
            aria-invalid={reversed}
          />
          {query.rule && <input type="hidden" name="rule" value={query.rule} />}
          {query.lang && <input type="hidden" name="lang" value={query.lang} />}
          <button className="button">{translate("rules.compare")}</button>
        </form>
        <ViewSwitch {...{ path, query, translate }} />
      </div>
      {reversed && (
        <p className="notice caution" role="alert">
          {translate("rulebook.datesReversed")}{" "}
          <a href={withQuery(path, { ...query, from: page.to, to: page.from })}>
            {translate("rulebook.swap")}
          </a>
        </p>
      )}
      {!reversed && page.total === 0 && <p className="empty">{translate("rulebook.noChanges")}</p>}
      {page.items.map(({ rule, title, language, appliesFrom, reconstructed, redline }) => (
        <section key={rule} className="sheet stack">
          <div>
            <h2>
              {redline && <MarkerTag marker={redline.marker} translate={translate} />}{" "}
              <a href={rulePath(rule, { on: page.to, lang: query.lang })}>
                {translate("terms.rule", { rule })}
              </a>{" "}
              <bdi lang={language}>{title}</bdi>
            </h2>
            {appliesFrom && (
              <p className="hint">
                {translate("board.takesEffect", { date: formatDate(appliesFrom, locale) })}
              </p>
            )}
          </div>
          {reconstructed && <p className="notice caution">{translate("document.reconstructed")}</p>}
          {redline ? (
            <RedlineView
              {...{ redline, language, translate }}
              scope={rule}
              headingLevel={2}
              view={viewOf(query)}
              sideNames={[dates.from, dates.to]}
            />
          ) : (
            <p className="notice">{translate("rules.noSharedLanguage")}</p>
          )}
        </section>
      ))}
      <Pager {...{ page, size, path, query, translate }} />
    </div>
  );
});
