import type { ReactNode } from "react";
import { formatDate } from "@/lib/messages/dates";
import { may } from "@/lib/procedure/roles";
import { listRules, type RuleSummary } from "@/lib/services/rules/list";
import { partOf } from "@/lib/text/rule-id";
import { Downloads } from "@/app/components/downloads";
import { PageHeading } from "../components/frame/page-heading";
import { rulePath } from "../paths";
import { definePage } from "../server/define-page";
import type { Wording } from "../server/locale";
import { DateForm } from "./date-form";
import styles from "./rules.module.css";

function Status({ summary, locale, translate }: Wording & { summary: RuleSummary }): ReactNode {
  const { status, appliesFrom, changesOn, reconstructed } = summary;
  if (changesOn)
    return (
      <span className="badge accent">
        {translate("rulebook.changesOn", { date: formatDate(changesOn, locale) })}
      </span>
    );
  if (reconstructed)
    return <span className="badge caution">{translate("rules.reconstruction")}</span>;
  if (!appliesFrom) return null;
  const words = translate(`rules.status.${status}`, { date: formatDate(appliesFrom, locale) });
  return <span className={status === "in-force" ? "muted small" : "badge"}>{words}</span>;
}

export default definePage(async ({ context, query, locale, translate }) => {
  const { on, rules } = await listRules(context, { lang: locale, ...query });
  const parts = [...new Set(rules.map(({ rule }) => partOf(rule)))];
  const linkTo = ({ rule, status, appliesFrom }: RuleSummary): string =>
    rulePath(rule, { on: status === "future" ? appliesFrom : query.on, lang: query.lang });
  return (
    <div className="stack">
      <PageHeading
        downloads={<Downloads target={{ kind: "rulebook" }} on={on} lang={query.lang ?? locale} />}
        title={translate("frame.rulebook")}
        actions={<DateForm on={on} lang={query.lang} translate={translate} />}
      >
        {translate("rules.lead", { date: formatDate(on, locale) })}
      </PageHeading>
      <p className="actions screen-only">
        <a className="button" href="/rules/changes">
          {translate("rulebook.changes")}
        </a>
        <a className="button" href="/impact">
          {translate("rulebook.impact")}
        </a>
        <a className="button" href="/forthcoming">
          {translate("rulebook.forthcoming")}
        </a>
        <a className="button" href="/disagreements">
          {translate("rulebook.disagreements")}
        </a>
        <a className="button" href="/errata">
          {translate("errata.title")}
        </a>
        {may(context.actor, "draft") && (
          <a className="button" href="/rules/import">
            {translate("rulebook.import")}
          </a>
        )}
      </p>
      {rules.length === 0 && <p className="empty">{translate("rules.none")}</p>}
      {parts.map((part) => (
        <section key={part} className="card stack">
          <h2>{translate(`rules.part.${part}`)}</h2>
          <ul className="rows">
            {rules
              .filter(({ rule }) => partOf(rule) === part)
              .map((summary) => (
                <li key={summary.rule} className={styles.rule}>
                  <a href={linkTo(summary)}>
                    <bdi>{summary.rule}</bdi> <bdi lang={summary.language}>{summary.title}</bdi>
                  </a>
                  <Status {...{ summary, locale, translate }} />
                </li>
              ))}
          </ul>
        </section>
      ))}
    </div>
  );
});
