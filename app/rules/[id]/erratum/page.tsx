import { LanguageSwitch } from "@/app/components/document/switches";
import { LazyEditor } from "@/app/components/editor/lazy-editor";
import { ErratumForm } from "@/app/components/errata/erratum-form";
import { Checkbox, Input, Radios } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { rulePath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { readRecordedText } from "@/lib/services/errata/starting-point";
import { chooseText, languagesOf } from "@/lib/text/language";
import { versionName } from "../version-words";

export default definePage<"id">(async ({ context, params, query, locale, translate }) => {
  const { version, hasEarlier, hasLater } = await readRecordedText(context, params.id, query);
  const { id: entry, rule, number, texts } = version;
  const { language, title, markdown } = chooseText(texts, query.lang ?? locale);
  const path = `${rulePath(rule)}/erratum`;
  return (
    <div className="stack">
      <PageHeading
        above={
          <a href={rulePath(rule, { version: number, lang: language })}>
            {translate("terms.rule", { rule })} · {versionName(version, { locale, translate })}
          </a>
        }
        title={translate("errata.correct.text")}
        actions={
          <LanguageSwitch
            {...{ path, query, translate, language }}
            languages={languagesOf(texts)}
          />
        }
      >
        {translate("errata.textLead")}
      </PageHeading>
      <ErratumForm
        key={language}
        translate={translate}
        subject={{ kind: "text", rule, version: number, entry }}
      >
        <Input
          name={`titles.${language}`}
          label={translate("errata.ruleTitle")}
          defaultValue={title}
          lang={language}
          dir="auto"
        />
        <LazyEditor
          name={`texts.${language}`}
          value={markdown}
          language={language}
          label={translate("errata.text")}
        />
        {hasEarlier && (
          <Radios
            name="earlier"
            label={translate("errata.earlier")}
            hint={translate("errata.earlierHint")}
            options={[
              { value: "yes", label: translate("errata.earlierYes") },
              { value: "no", label: translate("errata.earlierNo") },
            ]}
          />
        )}
        {hasLater && <Checkbox name="keepLater" label={translate("errata.keepLater")} />}
      </ErratumForm>
    </div>
  );
});
