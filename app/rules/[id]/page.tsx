import { redirect } from "next/navigation";
import { CleanText } from "@/app/components/document/rule-text";
import { LanguageSwitch, MissingLanguage } from "@/app/components/document/switches";
import { Downloads } from "@/app/components/downloads";
import { RuleErrata } from "@/app/components/errata/errata-notes";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { ProblemPage } from "@/app/components/frame/problem";
import { startDraftAction } from "@/app/drafts/actions";
import { MethodLink } from "@/app/methods/method-link";
import { erratumPath, rulePath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { treeOf } from "@/lib/drafting/parsed";
import { formatDate } from "@/lib/messages/dates";
import { Refusal } from "@/lib/messages/refusal";
import { may } from "@/lib/procedure/roles";
import { erratumThatWithdrew } from "@/lib/services/errata/read";
import { readContents } from "@/lib/services/rules/contents";
import { coveringRule } from "@/lib/services/rules/find-in-contents";
import { tagsOf, wholeRuleKey } from "@/lib/services/rules/history";
import { readRule } from "@/lib/services/rules/read";
import { relatedTo } from "@/lib/services/rules/related";
import { namedBy } from "@/lib/services/search/named";
import { DateForm } from "../date-form";
import { Ahead } from "./ahead";
import { CitedBy, withLinks } from "./citations";
import { RuleComments } from "./comments/rule-comments";
import { History } from "./history";
import { NeighbouringRules, PlaceOfRule } from "./in-book";
import { versionName } from "./version-words";

export default definePage<"id">(async ({ context, params, query, ...wording }) => {
  const { locale, translate } = wording;
  const text = await readRule(context, params.id, { lang: locale, ...query }).catch(
    async (error) => {
      if (!(error instanceof Refusal)) throw error;
      if (error.key === "rules.notYet") return error;
      const named = error.key === "rules.unknown" && (await namedBy(context, params.id)).rule;
      if (named && named !== params.id) redirect(rulePath(named, query));
      const erratum =
        error.kind === "not-found" &&
        (await erratumThatWithdrew(context, params.id, query.version));
      if (erratum) redirect(erratumPath(erratum));
      const covering =
        error.key === "rules.unknown" && coveringRule(await readContents(context), params.id);
      if (covering) redirect(rulePath(covering, query));
      throw error;
    },
  );
  if (text instanceof Refusal) {
    return (
      <ProblemPage title="rules.notYetTitle" text={translate(text.key, text.values)}>
        <a
          className="button primary"
          href={rulePath(params.id, { ...query, on: text.values?.from })}
        >
          {translate("rules.showFirst")}
        </a>
      </ProblemPage>
    );
  }

  const { rule, title, language, languages, version, history, on } = text;
  const name = translate("terms.rule", { rule });
  const path = rulePath(rule);
  const [related, contents] = await Promise.all([
    relatedTo(context, text),
    readContents(context, { on, lang: query.lang ?? locale }),
  ]);
  const inBook = { contents, rule, query, translate };
  const tags = tagsOf(history, version);
  const marginOf = (address: string): { href: string; label: string; tag?: string } => {
    const id = text.provisionIds[address];
    const href = withQuery(`${path}/provisions/${id}`, { lang: query.lang });
    return { href, label: translate("rules.history"), tag: tags.get(id) };
  };
  const revise = may(context.actor, "draft") && (
    <>
      {text.status === "in-force" && (
        <a
          className="button"
          href={withQuery(`${path}/erratum`, { version: version.number, lang: language })}
        >
          {translate("errata.correct.text")}
        </a>
      )}
      <a className="button" href={`${path}/move`}>
        {translate("book.move.link")}
      </a>
      <ActionForm action={startDraftAction}>
        <input type="hidden" name="rule" value={rule} />
        <input type="hidden" name="language" value={language} />
        <Submit>{translate("rules.revise")}</Submit>
      </ActionForm>
    </>
  );
  return (
    <div className="stack">
      <PageHeading
        downloads={
          <Downloads
            target={{ kind: "rule", rule }}
            on={query.on}
            version={query.version}
            lang={language}
          />
        }
        above={
          <>
            <PlaceOfRule {...inBook} />
            {title && <span>· {name}</span>}
          </>
        }
        title={title || name}
        name={name}
        language={title ? language : undefined}
        actions={revise}
      >
        {query.version ? "" : `${translate("rules.textOn", { date: formatDate(on, locale) })} · `}
        {versionName(version, wording)}{" "}
        {tags.has(wholeRuleKey) && <bdi>{tags.get(wholeRuleKey)}</bdi>}
      </PageHeading>
      <div className="actions apart">
        <DateForm on={on} lang={query.lang} translate={translate} />
        <LanguageSwitch {...{ path, query, translate, language, languages }} />
      </div>
      <div className="with-sidebar">
        <article className="sheet stack">
          {text.markdown && (
            <MissingLanguage wanted={query.lang ?? locale} shown={language} translate={translate} />
          )}
          <Ahead {...{ text, related, wording }} lang={query.lang} />
          <RuleErrata {...{ context, rule }} {...wording} />
          {text.notice && (
            <p className="notice" lang={language} dir="auto">
              {text.notice}
            </p>
          )}
          {version.unverified && (
            <p className="notice caution">{translate("document.unverified")}</p>
          )}
          {version.reconstructed && (
            <p className="notice caution">{translate("rules.reconstructed")}</p>
          )}
          {text.status === "suppressed" ? (
            <p className="empty">{translate("rules.suppressedText")}</p>
          ) : (
            <CleanText
              tree={withLinks(treeOf(text.markdown), related.cites, query)}
              {...{ language, marginOf, translate }}
            />
          )}
          {text.status !== "suppressed" && !text.markdown && (
            <p className="empty">{translate("rules.noText")}</p>
          )}
          <NeighbouringRules {...inBook} />
        </article>
        <div className="stack">
          <MethodLink rule={rule} translate={translate} />
          <History {...{ rule, history, wording }} shown={version.number} lang={query.lang} />
          <CitedBy rules={related.citedBy} {...{ query, translate }} />
          <RuleComments {...{ context, rule }} />
        </div>
      </div>
    </div>
  );
});
