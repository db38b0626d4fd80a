import { LRUCache } from "lru-cache";
import type { ReactNode } from "react";
import { Downloads } from "@/app/components/downloads";
import { formatDate } from "@/lib/messages/dates";
import type { Translate } from "@/lib/messages/translator";
import { may } from "@/lib/procedure/roles";
import { type BookContents, readContents } from "@/lib/services/rules/contents";
import { rulesMatching } from "@/lib/services/rules/find-in-contents";
import { type LoadReport, recentLoad } from "@/lib/services/rules/load-file";
import { describeLoad } from "@/lib/services/rules/load-report";
import { PageHeading } from "../components/frame/page-heading";
import { withQuery } from "../paths";
import { definePage } from "../server/define-page";
import { type BookSetting, chapterLinksHtml, contentsHtml } from "./contents-html";
import styles from "./rules.module.css";

const tools = [
  ["/rules/changes", "rulebook.changes"],
  ["/impact", "rulebook.impact"],
  ["/forthcoming", "rulebook.forthcoming"],
  ["/disagreements", "rulebook.disagreements"],
  ["/errata", "errata.title"],
] as const;

function Loaded({ report, translate }: { report: LoadReport; translate: Translate }): ReactNode {
  const { summary, details, cautions } = describeLoad(report, translate);
  return (
    <section className="card stack tight screen-only" role="status">
      <h2>{translate("book.load.title")}</h2>
      <p>{[summary, ...details].join(" ")}</p>
      {cautions.map((caution) => (
        <p key={caution} className="notice caution">
          {caution}
        </p>
      ))}
    </section>
  );
}

const written = new LRUCache<string, string>({ max: 40 });

function wholeContentsHtml(contents: BookContents, setting: BookSetting): string {
  const key = JSON.stringify([
    contents.stamp,
    setting.locale,
    setting.query.on,
    setting.query.lang,
  ]);
  const html = written.get(key) ?? contentsHtml(contents, setting);
  written.set(key, html);
  return html;
}

export default definePage(async ({ context, query, locale, translate }) => {
  const [contents, report] = await Promise.all([
    readContents(context, { lang: locale, ...query }),
    recentLoad(context),
  ]);
  const { on, front, rules } = contents;
  const kept = { on: query.on, lang: query.lang };
  const filter = query.filter?.trim();
  const matching = filter ? rulesMatching(contents, filter) : undefined;
  const setting = { query, locale, translate };
  const html = matching
    ? contentsHtml(contents, setting, matching)
    : wholeContentsHtml(contents, setting);
  return (
    <div className="stack">
      <PageHeading
        downloads={<Downloads target={{ kind: "rulebook" }} on={on} lang={query.lang ?? locale} />}
        title={translate("frame.rulebook")}
      >
        {translate("rules.lead", { date: formatDate(on, locale) })}
      </PageHeading>
      {report && <Loaded {...{ report, translate }} />}
      <form className={`${styles.filter} screen-only`}>
        <label className={styles.words}>
          {translate("book.filter")}
          <input type="search" name="filter" defaultValue={filter} maxLength={200} dir="auto" />
        </label>
        <label>
          {translate("rules.asOn")}
          <input type="date" name="on" defaultValue={on} required />
        </label>
        {query.lang && <input type="hidden" name="lang" value={query.lang} />}
        <button className="button">{translate("rules.show")}</button>
      </form>
      {matching && (
        <p className="actions" role="status">
          {translate("book.matching", { filter: filter!, count: matching.size })}
          <a href={withQuery("/rules", kept)}>{translate("book.showAll")}</a>
          <a href={withQuery("/search", { q: filter })}>{translate("book.searchText")}</a>
        </p>
      )}
      <div className={styles.columns}>
        <div className={`${styles.aside} stack screen-only`}>
          {rules.length > 0 && !matching && (
            <nav className="card stack tight" aria-labelledby="chapters">
              <h2 id="chapters">{translate("book.chapters")}</h2>
              {front.length > 0 && (
                <a href={withQuery("/rules/introduction", kept)}>
                  {translate("book.introduction")}
                </a>
              )}
              <p
                className={styles.links}
                dangerouslySetInnerHTML={{ __html: chapterLinksHtml(contents, query) }}
              />
            </nav>
          )}
          <p className={`card ${styles.tools}`}>
            {tools.map(([href, name]) => (
              <a key={href} href={href}>
                {translate(name)}
              </a>
            ))}
            {may(context.actor, "draft") && (
              <a href="/rules/import">{translate("rulebook.import")}</a>
            )}
          </p>
        </div>
        {rules.length === 0 && <p className="empty">{translate("rules.none")}</p>}
        {html && (
          <div className={`sheet ${styles.contents}`} dangerouslySetInnerHTML={{ __html: html }} />
        )}
      </div>
    </div>
  );
});
