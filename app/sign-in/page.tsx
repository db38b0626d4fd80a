import { PageHeading } from "../components/frame/page-heading";
import { WithMessages } from "../components/with-messages";
import { isDemo } from "../server/database";
import { definePage } from "../server/define-page";
import { SignInForm } from "./sign-in-form";

export default definePage(async ({ translate, query }) => (
  <div className="narrow stack">
    <PageHeading title={translate("frame.signIn")}>{translate("accounts.signInLead")}</PageHeading>
    {query.ready && <p className="notice success">{translate("accounts.passwordSet")}</p>}
    {isDemo() && <p className="notice">{translate("accounts.demoHint")}</p>}
    <WithMessages areas={["accounts"]}>
      <SignInForm />
    </WithMessages>
  </div>
));
