import type { ReactNode } from "react";
import type { Locale } from "@/lib/messages/catalogue";
import { may, type Role, roles, speaksForAdministration } from "@/lib/procedure/roles";
import { listAdministrations } from "@/lib/services/administrations/list";
import type { Context } from "@/lib/services/context";
import type { Option } from "../components/form/field";
import { currentContext } from "../server/context";
import { currentWording } from "../server/locale";
import { RoleFields } from "./role-fields";

/** By name, so that typing a name's first letters finds it. */
export async function administrationOptions(context: Context, locale: Locale): Promise<Option[]> {
  return (await listAdministrations(context, locale))
    .map(({ symbol, name }) => ({ value: symbol, label: `${name} (${symbol})` }))
    .sort((one, other) => one.label.localeCompare(other.label, locale));
}

/** The roles and administrations that the actor may give. */
export async function StandingFields(current: {
  readonly role: Role;
  readonly administration?: string;
}): Promise<ReactNode> {
  const context = await currentContext();
  const { locale, translate } = await currentWording();
  const isAdmin = may(context.actor, "manageAccounts");
  const all = await administrationOptions(context, locale);
  return (
    <RoleFields
      {...current}
      roles={(isAdmin ? roles : roles.filter(speaksForAdministration)).map((role) => ({
        value: role,
        label: translate(`terms.role.${role}`),
        hint: translate(`accounts.can.${role}`),
        needsAdministration: speaksForAdministration(role),
      }))}
      administrations={
        isAdmin
          ? [{ value: "", label: translate("accounts.choose") }, ...all]
          : all.filter(({ value }) => value === context.actor.administration)
      }
    />
  );
}
