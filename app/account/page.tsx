import { readOwnAccount } from "@/lib/services/accounts/read-account";
import { listAdministrations } from "@/lib/services/administrations/list";
import { OutcomeForm } from "../accounts/outcome-form";
import { TokenFacts } from "../accounts/token-facts";
import { ActionForm } from "../components/form/action-form";
import { Input, Submit } from "../components/form/field";
import { chooseLocale } from "../components/frame/actions";
import { LocaleButtons } from "../components/frame/locale-buttons";
import { PageHeading } from "../components/frame/page-heading";
import { WithMessages } from "../components/with-messages";
import { NewPassword } from "../password/new-password";
import { definePage } from "../server/define-page";
import { changePasswordAction, createTokenAction, revokeTokenAction } from "./actions";

export default definePage(async ({ context, locale, translate }) => {
  const account = await readOwnAccount(context);
  const administration = (await listAdministrations(context, locale)).find(
    ({ symbol }) => symbol === account.administration,
  );
  const facts = [account.email, translate(`terms.role.${account.role}`), administration?.name];
  return (
    <div className="medium stack">
      <PageHeading title={translate("accounts.mine")}>
        {facts.filter(Boolean).join(" · ")}
      </PageHeading>
      <form action={chooseLocale} className="card stack">
        <h2>{translate("accounts.language")}</h2>
        <p>{translate("accounts.languageText")}</p>
        <div>
          <div className="tabs">
            <LocaleButtons chosen={account.locale ?? locale} />
          </div>
        </div>
      </form>
      <section className="card stack">
        <h2>{translate("accounts.password")}</h2>
        {account.hasPassword ? (
          <ActionForm action={changePasswordAction}>
            <p>{translate("accounts.changeText")}</p>
            <input hidden readOnly autoComplete="username" value={account.email} />
            <div className="columns">
              <Input
                name="current"
                type="password"
                autoComplete="current-password"
                required
                label={translate("accounts.currentPassword")}
              />
              <NewPassword translate={translate} />
            </div>
            <Submit className="button">{translate("accounts.changePassword")}</Submit>
          </ActionForm>
        ) : (
          <p>{translate("accounts.noPassword")}</p>
        )}
      </section>
      <section className="card stack">
        <h2>{translate("accounts.tokens")}</h2>
        <p>{translate("accounts.tokensText")}</p>
        {account.tokens.map((token) => (
          <ActionForm
            key={token.id}
            action={revokeTokenAction}
            confirm={translate("accounts.revokeConfirm")}
            className="actions"
          >
            <input type="hidden" name="token" value={token.id} />
            <TokenFacts token={token} />
            <Submit className="button small danger">{translate("accounts.revoke")}</Submit>
          </ActionForm>
        ))}
        <WithMessages areas={["accounts"]}>
          <OutcomeForm action={createTokenAction} resets>
            <div className="actions ends">
              <div className="grows">
                <Input name="name" required label={translate("accounts.tokenName")} />
              </div>
              <Submit className="button">{translate("accounts.createToken")}</Submit>
            </div>
          </OutcomeForm>
        </WithMessages>
      </section>
    </div>
  );
});
