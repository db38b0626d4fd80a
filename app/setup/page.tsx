import { canSetUp } from "@/lib/services/accounts/create-first-admin";
import { ActionForm } from "../components/form/action-form";
import { Submit } from "../components/form/field";
import { PageHeading } from "../components/frame/page-heading";
import { NewPassword } from "../password/new-password";
import { definePage } from "../server/define-page";
import { EmailInput } from "../sign-in/email-input";
import { createFirstAdminAction } from "./actions";

export default definePage(async ({ context, translate, query: { token = "" } }) => (
  <div className="narrow stack">
    <PageHeading title={translate("accounts.setup")}>{translate("accounts.setupLead")}</PageHeading>
    {(await canSetUp(context.database, token)) ? (
      <ActionForm action={createFirstAdminAction} className="card stack">
        <input type="hidden" name="token" value={token} />
        <EmailInput translate={translate} />
        <NewPassword translate={translate} />
        <Submit>{translate("accounts.createAccount")}</Submit>
      </ActionForm>
    ) : (
      <p className="notice caution">{translate("accounts.setupSpent")}</p>
    )}
  </div>
));
