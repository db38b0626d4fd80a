import { anchorOf } from "@/lib/formats/html/setting";
import { Refusal } from "@/lib/messages/refusal";
import { may } from "@/lib/procedure/roles";
import { impactOf, splitProvisions } from "@/lib/services/rules/impact";
import { addressInWords } from "@/lib/text/address-words";
import { ActionForm, WithFailure } from "../components/form/action-form";
import { Submit, TextArea } from "../components/form/field";
import { PageHeading } from "../components/frame/page-heading";
import { startDraftAction } from "../drafts/actions";
import { rulePath } from "../paths";
import { failureOf } from "../server/act";
import { definePage } from "../server/define-page";

const longestExtract = 400;

export default definePage(async ({ context, query, locale, translate }) => {
  const provisions = splitProvisions(query.provisions ?? "");
  const found =
    provisions.length === 0
      ? undefined
      : await impactOf(context, { lang: locale, ...query, provisions }).catch((error) => {
          if (error instanceof Refusal) return error;
          throw error;
        });
  const impacts = Array.isArray(found) ? found : undefined;
  const cited = new Set(
    impacts?.flatMap(({ paragraphs }) => paragraphs.flatMap(({ cites }) => cites)),
  );
  const uncited = provisions.filter((provision) => !cited.has(provision));
  return (
    <div className="stack medium">
      <PageHeading
        above={<a href="/rules">{translate("frame.rulebook")}</a>}
        title={translate("rulebook.impact")}
      >
        {translate("rulebook.impactLead")}
      </PageHeading>
      <form className="card stack">
        <WithFailure failure={found instanceof Refusal ? failureOf(found, translate) : undefined}>
          <TextArea
            name="provisions"
            rows={3}
            required
            label={translate("rulebook.provisions")}
            hint={translate("rulebook.provisionsHint")}
            defaultValue={query.provisions}
          />
        </WithFailure>
        <button className="button primary">{translate("rulebook.find")}</button>
      </form>
      {impacts && uncited.length > 0 && (
        <p className="notice">
          {translate("rulebook.uncited", { provisions: uncited.join(", ") })}
        </p>
      )}
      {impacts?.map(({ rule, title, language, reconstructed, paragraphs }) => (
        <section key={rule} className="card stack">
          <div className="actions apart">
            <h2>
              <a href={rulePath(rule)}>{translate("terms.rule", { rule })}</a>{" "}
              <bdi lang={language}>{title}</bdi>{" "}
              {reconstructed && (
                <span className="badge caution">{translate("rules.reconstruction")}</span>
              )}
            </h2>
            {may(context.actor, "draft") && (
              <ActionForm action={startDraftAction}>
                <input type="hidden" name="rule" value={rule} />
                <input type="hidden" name="language" value={language} />
                <Submit className="button">{translate("rules.revise")}</Submit>
              </ActionForm>
            )}
          </div>
          <ul className="rows">
            {paragraphs.map(({ provision, cites, text }) => (
              <li key={provision}>
                <p className="actions">
                  <a href={`${rulePath(rule, { lang: language })}#${anchorOf(provision)}`}>
                    {addressInWords(provision, translate)}
                  </a>
                  {cites.map((each) => (
                    <bdi key={each} className="badge accent">
                      {each}
                    </bdi>
                  ))}
                </p>
                <p className="small muted" lang={language} dir="auto">
                  {text.length > longestExtract ? `${text.slice(0, longestExtract)} …` : text}
                </p>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
});
