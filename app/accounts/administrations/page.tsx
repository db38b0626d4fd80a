import { ActionForm } from "@/app/components/form/action-form";
import { Input, Submit } from "@/app/components/form/field";
import { WithMessages } from "@/app/components/with-messages";
import { withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { listStaffing } from "@/lib/services/administrations/list";
import { addAdministrationAction, importAdministrationsAction } from "../actions";
import { AccountsHeading } from "../heading";
import { OutcomeForm } from "../outcome-form";
import { administrationsPath } from "../paths";

export default definePage(async ({ context, locale, translate }) => {
  const administrations = await listStaffing(context, locale);
  return (
    <div className="stack">
      <AccountsHeading section="administrations" />
      <div className="columns">
        <ActionForm
          action={addAdministrationAction}
          resets
          done={translate("accounts.added")}
          className="card stack"
        >
          <h2>{translate("accounts.addAdministration")}</h2>
          <div className="actions ends">
            <Input name="symbol" required size={8} label={translate("accounts.symbol")} />
            <div className="grows">
              <Input name="name" required label={translate("accounts.englishName")} />
            </div>
          </div>
          <Submit className="button">{translate("accounts.add")}</Submit>
        </ActionForm>
        <section className="card stack">
          <h2>{translate("accounts.importList")}</h2>
          <WithMessages areas={["accounts"]}>
            <OutcomeForm action={importAdministrationsAction} resets>
              <Input
                name="file"
                type="file"
                accept=".csv,.tsv,.txt"
                required
                label={translate("accounts.csvFile")}
                hint={translate("accounts.csvHint")}
              />
              <Submit className="button">{translate("accounts.import")}</Submit>
            </OutcomeForm>
          </WithMessages>
        </section>
      </div>
      {administrations.length === 0 ? (
        <p className="empty">{translate("accounts.noAdministrations")}</p>
      ) : (
        <div className="card scrolls" tabIndex={0}>
          <table className="listing">
            <thead>
              <tr>
                <th>{translate("accounts.symbol")}</th>
                <th>{translate("accounts.name")}</th>
                <th>{translate("accounts.users")}</th>
              </tr>
            </thead>
            <tbody>
              {administrations.map(({ symbol, name, users, focalPoints }) => (
                <tr key={symbol}>
                  <td>{symbol}</td>
                  <td>
                    <a href={`${administrationsPath}/${symbol}`}>
                      <bdi>{name}</bdi>
                    </a>
                  </td>
                  <td>
                    <a href={withQuery("/accounts", { administration: symbol })}>
                      {translate("accounts.userCount", { count: users })}
                    </a>{" "}
                    {users > 0 && focalPoints === 0 && (
                      <span className="badge caution">{translate("accounts.noFocalPoint")}</span>
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </div>
  );
});
