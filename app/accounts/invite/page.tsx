import { Input, Select, Submit } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { WithMessages } from "@/app/components/with-messages";
import { definePage } from "@/app/server/define-page";
import { canSendMail } from "@/lib/jobs/mail/queue";
import { locales } from "@/lib/messages/catalogue";
import { demand } from "@/lib/procedure/roles";
import { languageNames } from "@/lib/text/language";
import { inviteUserAction } from "../actions";
import { OutcomeForm } from "../outcome-form";
import { StandingFields } from "../standing-fields";

export default definePage(async ({ context: { actor }, query, locale, translate }) => {
  demand(actor, "manageUsers");
  return (
    <div className="narrow stack">
      <PageHeading
        title={translate("accounts.invite")}
        above={<a href="/accounts">{translate("frame.accounts")}</a>}
      >
        {translate(canSendMail() ? "accounts.inviteByMail" : "accounts.inviteByLink")}
      </PageHeading>
      <div className="card">
        <WithMessages areas={["accounts"]}>
          <OutcomeForm action={inviteUserAction}>
            <Input
              name="email"
              type="email"
              autoComplete="off"
              required
              label={translate("accounts.email")}
            />
            <StandingFields
              role={actor.administration ? "administration" : "focal-point"}
              administration={query.administration}
            />
            {canSendMail() && (
              <Select
                name="locale"
                label={translate("accounts.inviteLanguage")}
                options={locales.map((value) => ({ value, label: languageNames[value] }))}
                defaultValue={locale}
              />
            )}
            <Submit>{translate("accounts.sendInvitation")}</Submit>
          </OutcomeForm>
        </WithMessages>
      </div>
    </div>
  );
});
