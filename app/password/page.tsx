import { emailOfLink } from "@/lib/services/accounts/set-password";
import { ActionForm } from "../components/form/action-form";
import { Submit } from "../components/form/field";
import { PageHeading } from "../components/frame/page-heading";
import { definePage } from "../server/define-page";
import { setPasswordAction } from "./actions";
import { NewPassword } from "./new-password";

export default definePage(async ({ context, translate, query: { token = "" } }) => {
  const email = await emailOfLink(context, token);
  return (
    <div className="narrow stack">
      <PageHeading title={translate("accounts.choosePassword")}>{email}</PageHeading>
      {email ? (
        <ActionForm action={setPasswordAction} className="card stack">
          <input type="hidden" name="token" value={token} />
          <input hidden readOnly autoComplete="username" value={email} />
          <NewPassword translate={translate} />
          <Submit>{translate("accounts.savePassword")}</Submit>
        </ActionForm>
      ) : (
        <>
          <p className="notice caution">{translate("accounts.linkSpent")}</p>
          <a className="button" href="/password/forgot">
            {translate("accounts.askForLink")}
          </a>
        </>
      )}
    </div>
  );
});
