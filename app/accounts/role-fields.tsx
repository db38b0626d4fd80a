"use client";

import { type ReactNode, useState } from "react";
import { type Option, Select } from "../components/form/field";
import { useTranslate } from "../components/messages";

export interface RoleOption extends Option {
  readonly hint: string;
  readonly needsAdministration: boolean;
}

interface Props {
  readonly roles: readonly RoleOption[];
  readonly administrations: readonly Option[];
  readonly role: string;
  readonly administration?: string;
}

/** Asks for an administration only with a role that speaks for one. */
export function RoleFields({ roles, administrations, role, administration }: Props): ReactNode {
  const translate = useTranslate();
  const [value, setValue] = useState(role);
  const chosen = roles.find((each) => each.value === value);
  return (
    <>
      <Select
        name="role"
        label={translate("accounts.role")}
        hint={chosen?.hint}
        options={roles}
        value={value}
        onChange={({ target }) => setValue(target.value)}
      />
      {chosen?.needsAdministration && (
        <Select
          name="administration"
          required
          label={translate("accounts.administration")}
          options={administrations}
          defaultValue={administration}
        />
      )}
    </>
  );
}
