import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import { Input } from "../components/form/field";

export function NewPassword({ translate }: { readonly translate: Translate }): ReactNode {
  return (
    <Input
      name="password"
      type="password"
      autoComplete="new-password"
      required
      label={translate("accounts.newPassword")}
      hint={translate("accounts.passwordHint")}
    />
  );
}
