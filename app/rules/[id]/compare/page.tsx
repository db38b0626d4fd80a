import { MarkerTag } from "@/app/components/document/marker-tag";
import { RedlineView } from "@/app/components/document/redline-view";
import {
  LanguageSwitch,
  MissingLanguage,
  viewOf,
  ViewSwitch,
} from "@/app/components/document/switches";
import { RuleErrata } from "@/app/components/errata/errata-notes";
import { Select } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { rulePath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { compareVersions } from "@/lib/services/rules/compare";
import { versionName } from "../version-words";

export default definePage<"id">(async ({ context, params: { id: rule }, query, ...wording }) => {
  const { locale, translate } = wording;
  const comparison = await compareVersions(context, rule, { lang: locale, ...query });
  const { from, to, history, language, languages, redline } = comparison;
  const path = `${rulePath(rule)}/compare`;
  const options = history.map((version) => ({
    value: String(version.number),
    label: versionName(version, wording),
  }));
  return (
    <div className="stack">
      <PageHeading
        above={
          <a href={rulePath(rule, { lang: query.lang })}>{translate("terms.rule", { rule })}</a>
        }
        title={translate("rules.changesTo", { rule })}
      >
        <MarkerTag marker={redline.marker} translate={translate} />{" "}
        <bdi lang={language}>{comparison.title}</bdi>
      </PageHeading>
      <div className="actions apart ends">
        <form className="actions ends screen-only">
          <Select
            name="from"
            label={translate("rules.from")}
            options={options}
            defaultValue={from.number}
          />
          <Select
            name="to"
            label={translate("rules.to")}
            options={options}
            defaultValue={to.number}
          />
          <input type="hidden" name="lang" value={language} />
          <button className="button">{translate("rules.compare")}</button>
        </form>
        <div className="actions">
          <ViewSwitch {...{ path, query, translate }} />
          <LanguageSwitch {...{ path, query, translate, language, languages }} />
        </div>
      </div>
      {from.number > to.number && (
        <p className="notice caution">
          {translate("rulebook.versionsReversed")}{" "}
          <a href={withQuery(path, { ...query, from: to.number, to: from.number })}>
            {translate("rulebook.swap")}
          </a>
        </p>
      )}
      <article className="sheet stack">
        <MissingLanguage wanted={query.lang ?? locale} shown={language} translate={translate} />
        <RuleErrata {...{ context, rule }} {...wording} />
        {(from.reconstructed || to.reconstructed) && (
          <p className="notice caution">{translate("document.reconstructed")}</p>
        )}
        {redline.entries.length === 0 && <p className="empty">{translate("rules.noText")}</p>}
        <RedlineView
          {...{ redline, language, translate }}
          view={viewOf(query)}
          sideNames={[versionName(from, wording), versionName(to, wording)]}
        />
      </article>
    </div>
  );
});
