import { notFound } from "next/navigation";
import { ActionForm } from "@/app/components/form/action-form";
import { Input, Submit } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { definePage } from "@/app/server/define-page";
import { listStaffing } from "@/lib/services/administrations/list";
import { directionOf, languageNames, languages } from "@/lib/text/language";
import { renameAdministrationAction } from "../../actions";
import { administrationsPath } from "../../paths";

export default definePage<"symbol">(async ({ context, params, locale, translate }) => {
  const administrations = await listStaffing(context, locale);
  const { symbol, name, names } =
    administrations.find((each) => each.symbol === params.symbol) ?? notFound();
  return (
    <div className="narrow stack">
      <PageHeading
        title={`${name} (${symbol})`}
        above={<a href={administrationsPath}>{translate("accounts.administrations")}</a>}
      >
        {translate("accounts.namesLead")}
      </PageHeading>
      <ActionForm action={renameAdministrationAction} className="card stack">
        <input type="hidden" name="symbol" value={symbol} />
        {languages.map((language) => (
          <Input
            key={language}
            name={language}
            label={languageNames[language]}
            lang={language}
            dir={directionOf(language)}
            defaultValue={names[language]}
          />
        ))}
        <Submit>{translate("accounts.saveNames")}</Submit>
      </ActionForm>
    </div>
  );
});
