import { PageHeading } from "../components/frame/page-heading";
import { WithMessages } from "../components/with-messages";
import { isDemo } from "../server/database";
import { definePage } from "../server/define-page";
import { identityProvider } from "../server/identity-provider";
import { SignInForm, SingleSignOn } from "./sign-in-form";

export default definePage(async ({ translate, query }) => {
  const provider = identityProvider();
  return (
    <div className="narrow stack">
      <PageHeading title={translate("frame.signIn")}>
        {translate("accounts.signInLead")}
      </PageHeading>
      {query.ready && <p className="notice success">{translate("accounts.passwordSet")}</p>}
      {query.error && (
        <p className="notice error" role="alert">
          {translate(query.error === "AccessDenied" ? "accounts.noAccount" : "accounts.ssoFailed")}
        </p>
      )}
      {isDemo() && <p className="notice">{translate("accounts.demoHint")}</p>}
      <WithMessages areas={["accounts"]}>
        {provider && <SingleSignOn name={provider.name} />}
        <SignInForm />
      </WithMessages>
    </div>
  );
});
