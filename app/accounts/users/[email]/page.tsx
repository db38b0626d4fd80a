import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { WithMessages } from "@/app/components/with-messages";
import { definePage } from "@/app/server/define-page";
import { formatInstant } from "@/lib/messages/dates";
import { may } from "@/lib/procedure/roles";
import { readAccount } from "@/lib/services/accounts/read-account";
import {
  changeRoleAction,
  disableUserAction,
  enableUserAction,
  resetUserAction,
  revokeTokensAction,
} from "../../actions";
import { OutcomeForm } from "../../outcome-form";
import { StandingFields } from "../../standing-fields";
import { StateBadge } from "../../state-badge";
import { TokenFacts } from "../../token-facts";

export default definePage<"email">(async ({ context, params, locale, translate }) => {
  const account = await readAccount(context, params.email);
  const { email, role, administration, state, linkFault, signedInAt, tokens } = account;
  const isSelf = email === context.actor.name;
  const isInvited = state === "invited";
  const whom = <input type="hidden" name="email" value={email} />;
  return (
    <WithMessages areas={["accounts"]}>
      <div className="medium stack">
        <PageHeading title={email} above={<a href="/accounts">{translate("frame.accounts")}</a>}>
          <StateBadge state={state} />{" "}
          {signedInAt &&
            translate("accounts.signedInOn", { time: formatInstant(signedInAt, locale) })}{" "}
          {account.hasIdentity && translate("accounts.usesIdentity")}
        </PageHeading>
        {linkFault && <p className="notice caution">{translate(`mail.link.${linkFault}Text`)}</p>}
        <section className="card stack">
          <h2>{translate("accounts.permissions")}</h2>
          <OutcomeForm
            action={changeRoleAction}
            confirm={isSelf ? translate("accounts.ownRoleConfirm") : undefined}
          >
            {whom}
            <div className="columns">
              <StandingFields {...{ role, administration }} />
            </div>
            {administration && may(context.actor, "manageAccounts") && (
              <p className="hint">{translate("accounts.movingResets")}</p>
            )}
            <Submit>{translate("accounts.saveRole")}</Submit>
          </OutcomeForm>
        </section>
        {!isSelf && state !== "disabled" && (
          <section className="card stack">
            <h2>{translate(isInvited ? "accounts.invitation" : "accounts.password")}</h2>
            <OutcomeForm
              action={resetUserAction}
              confirm={translate("accounts.resetConfirm", { email })}
            >
              {whom}
              <p>{translate(isInvited ? "accounts.inviteAgainText" : "accounts.resetText")}</p>
              <Submit className="button">
                {translate(isInvited ? "accounts.inviteAgain" : "accounts.reset")}
              </Submit>
            </OutcomeForm>
          </section>
        )}
        {tokens.length > 0 && (
          <ActionForm
            action={revokeTokensAction}
            confirm={translate("accounts.revokeAllConfirm", { email })}
            className="card stack"
          >
            {whom}
            <h2>{translate("accounts.tokens")}</h2>
            {tokens.map((token) => (
              <div key={token.id}>
                <TokenFacts token={token} />
              </div>
            ))}
            <Submit className="button danger">{translate("accounts.revokeAll")}</Submit>
          </ActionForm>
        )}
        {state === "disabled" && (
          <ActionForm action={enableUserAction} className="card stack">
            {whom}
            <h2>{translate("accounts.access")}</h2>
            <p>{translate("accounts.enableText")}</p>
            <Submit className="button">{translate("accounts.enable")}</Submit>
          </ActionForm>
        )}
        {!isSelf && state !== "disabled" && (
          <ActionForm
            action={disableUserAction}
            confirm={translate("accounts.disableConfirm", { email })}
            className="card stack"
          >
            {whom}
            <h2>{translate("accounts.access")}</h2>
            <p>{translate("accounts.disableText")}</p>
            <Submit className="button danger">{translate("accounts.disable")}</Submit>
          </ActionForm>
        )}
      </div>
    </WithMessages>
  );
});
