import { ActionForm } from "@/app/components/form/action-form";
import { Input, Submit } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { definePage } from "@/app/server/define-page";
import { canSendMail } from "@/lib/services/notices/queue";
import { askForResetAction } from "../actions";

export default definePage(async ({ translate, query }) => (
  <div className="narrow stack">
    <PageHeading title={translate("accounts.forgot")}>
      {translate(canSendMail() ? "accounts.forgotLead" : "accounts.forgotNoMail")}
    </PageHeading>
    {query.sent && <p className="notice success">{translate("accounts.forgotSent")}</p>}
    {canSendMail() && !query.sent && (
      <ActionForm action={askForResetAction} className="card stack">
        <Input
          name="email"
          type="email"
          autoComplete="username"
          required
          label={translate("accounts.email")}
        />
        <Submit>{translate("accounts.askForLink")}</Submit>
      </ActionForm>
    )}
    <p>
      <a href="/sign-in">{translate("accounts.backToSignIn")}</a>
    </p>
  </div>
));
