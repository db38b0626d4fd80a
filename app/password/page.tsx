import { ActionForm } from "../components/form/action-form";
import { Submit } from "../components/form/field";
import { PageHeading } from "../components/frame/page-heading";
import { definePage } from "../server/define-page";
import { setPasswordAction } from "./actions";
import { NewPassword } from "./new-password";

export default definePage(async ({ translate, query }) => (
  <div className="narrow stack">
    <PageHeading title={translate("accounts.choosePassword")} />
    <ActionForm action={setPasswordAction} className="card stack">
      <input type="hidden" name="token" value={query.token ?? ""} />
      <NewPassword translate={translate} />
      <Submit>{translate("accounts.savePassword")}</Submit>
    </ActionForm>
  </div>
));
