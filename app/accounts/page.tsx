import { formatDate } from "@/lib/messages/dates";
import { may, roles } from "@/lib/procedure/roles";
import { listUsers } from "@/lib/services/accounts/list-users";
import { checkInput } from "@/lib/services/input";
import { pageOf, pageQuery } from "@/lib/services/page";
import { Input, Select } from "../components/form/field";
import { Pager } from "../components/pager";
import { definePage } from "../server/define-page";
import styles from "./accounts.module.css";
import { AccountsHeading } from "./heading";
import { userPath } from "./paths";
import { administrationOptions } from "./standing-fields";
import { StateBadge } from "./state-badge";

const size = 50;

const columns = ["email", "role", "administration", "standing", "signedIn"] as const;

export default definePage(async ({ context, query, locale, translate }) => {
  const users = await listUsers(context, query);
  const page = pageOf(users, checkInput(pageQuery, { ...query, limit: size }));
  const administrations = await administrationOptions(context, locale);
  const names = new Map(administrations.map(({ value, label }) => [value, label]));
  const all = { value: "", label: translate("accounts.all") };
  const roleOptions = roles.map((value) => ({ value, label: translate(`terms.role.${value}`) }));
  return (
    <div className="stack">
      <AccountsHeading section="users" administration={query.administration} />
      {may(context.actor, "manageAccounts") && (
        <form className={`actions ends ${styles.filters}`} role="search">
          <div className="grows">
            <Input
              name="q"
              type="search"
              label={translate("accounts.email")}
              defaultValue={query.q}
            />
          </div>
          <Select
            name="role"
            label={translate("accounts.role")}
            options={[all, ...roleOptions]}
            defaultValue={query.role}
          />
          <div className="grows">
            <Select
              name="administration"
              label={translate("accounts.administration")}
              options={[all, ...administrations]}
              defaultValue={query.administration}
            />
          </div>
          <button className="button">{translate("accounts.find")}</button>
        </form>
      )}
      {page.items.length === 0 ? (
        <p className="empty">{translate("accounts.noUsers")}</p>
      ) : (
        <div className="card scrolls" tabIndex={0}>
          <table className={`listing ${styles.users}`}>
            <thead>
              <tr>
                {columns.map((column) => (
                  <th key={column}>{translate(`accounts.${column}`)}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {page.items.map(({ email, role, administration, state, linkFault, signedInAt }) => (
                <tr key={email}>
                  <td>
                    <a href={userPath(email)}>
                      <bdi>{email}</bdi>
                    </a>
                  </td>
                  <td>{translate(`terms.role.${role}`)}</td>
                  <td>{administration && <bdi>{names.get(administration)}</bdi>}</td>
                  <td>
                    <StateBadge {...{ state, linkFault }} />
                  </td>
                  <td>
                    {signedInAt ? formatDate(signedInAt, locale) : translate("accounts.never")}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
      <Pager {...{ page, size, query, translate }} path="/accounts" />
    </div>
  );
});
