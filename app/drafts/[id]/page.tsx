import { RevisionSection } from "@/app/components/circular/revision-section";
import { Downloads } from "@/app/components/downloads";
import { PageHeading } from "@/app/components/frame/page-heading";
import { WithMessages } from "@/app/components/with-messages";
import { circularPath, corrigendaPath, draftPath, rulePath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { lastSaveIn } from "@/lib/records/draft-content";
import { viewDraft } from "@/lib/records/revision-view";
import { listCirculars } from "@/lib/services/circulars/list";
import { readDesk } from "@/lib/services/drafts/desk";
import { readDraft } from "@/lib/services/drafts/list";
import { DeskScreen } from "../desk/desk";
import { UnsavedTyping } from "../desk/unsaved-typing";
import { ImportPanel } from "./import-panel";
import { CircularMenu, DiscardForm, TranslationMenu } from "./menus";

const areas = [
  "desk",
  "drafts",
  "merging",
  "checks",
  "adoption",
  "importer",
  "document",
  "terms",
  "editor",
  "text",
  "word",
] as const;

export default definePage<"id">(async ({ context, params, query, locale, translate }) => {
  const draft = await readDraft(context, params.id);
  const { id, rule, circulated } = draft;
  const { language } = lastSaveIn(draft, query.lang);
  const user = context.actor.userId ?? "";
  const circulars = await listCirculars(context, locale);
  const circular = circulars.find((each) => each.id === draft.circularId);
  const isCorrection = !circulated && circular?.stage !== "preparing";
  const above = (
    <>
      <a href="/drafts">{translate("frame.drafts")}</a>
      {draft.base && <a href={rulePath(rule)}>{translate("desk.inRulebook")}</a>}
      {circular ? (
        <a href={(isCorrection ? corrigendaPath : circularPath)(circular.id)}>
          {translate("desk.inCircular", { circular: circular.number, annex: draft.annex ?? 1 })}
        </a>
      ) : (
        <span>{translate("desk.inNoCircular")}</span>
      )}
      {draft.imported?.verified === false && (
        <span className="badge caution">{translate("desk.unverified")}</span>
      )}
    </>
  );
  const actions = (
    <>
      <a className="button" href={withQuery(`${draftPath(id)}/history`, { lang: language })}>
        {translate("desk.history")}
      </a>
      <Downloads target={{ kind: "draft", draft: id }} lang={language} />
      {!circulated && <DiscardForm {...{ draft, language, translate }} />}
      {!circulated && <CircularMenu {...{ draft, circulars, translate }} />}
    </>
  );
  return (
    <div className="stack">
      <PageHeading title={translate("desk.draftOf", { rule })} above={above} actions={actions} />
      {circulated ? (
        <>
          <p className="notice">{translate("desk.readOnly")}</p>
          <WithMessages areas={["desk", "document", "terms"]}>
            <UnsavedTyping draft={id} {...{ user, language, locale }} />
          </WithMessages>
          <nav aria-label={translate("desk.languages")}>
            <div className="tabs">
              {draft.texts.map(({ language: lang }) => (
                <a
                  key={lang}
                  href={draftPath(id, { lang })}
                  aria-current={lang === language ? "page" : undefined}
                >
                  {translate(`terms.language.${lang}`)}
                </a>
              ))}
            </div>
          </nav>
          <RevisionSection revision={viewDraft(draft, language)} />
        </>
      ) : (
        <WithMessages areas={areas}>
          {language === draft.language && <ImportPanel draft={draft} translate={translate} />}
          <DeskScreen
            key={`${id} ${language}`}
            desk={await readDesk(context, id, language)}
            user={user}
            locale={locale}
            at={query.at}
          >
            <TranslationMenu draft={draft} translate={translate} />
          </DeskScreen>
        </WithMessages>
      )}
    </div>
  );
});
