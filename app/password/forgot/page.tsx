import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { definePage } from "@/app/server/define-page";
import { EmailInput } from "@/app/sign-in/email-input";
import { canSendMail } from "@/lib/jobs/mail/queue";
import { askForResetAction } from "../actions";

export default definePage(async ({ translate, query }) => (
  <div className="narrow stack">
    <PageHeading title={translate("accounts.forgot")}>
      {translate(canSendMail() ? "accounts.forgotLead" : "accounts.forgotNoMail")}
    </PageHeading>
    {query.sent && <p className="notice success">{translate("accounts.forgotSent")}</p>}
    {canSendMail() && !query.sent && (
      <ActionForm action={askForResetAction} className="card stack">
        <EmailInput translate={translate} />
        <Submit>{translate("accounts.askForLink")}</Submit>
      </ActionForm>
    )}
    <p>
      <a href="/sign-in">{translate("accounts.backToSignIn")}</a>
    </p>
  </div>
));
