import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import { Input } from "../components/form/field";

/** The user's own address, which a password manager fills in. */
export function EmailInput({ translate }: { readonly translate: Translate }): ReactNode {
  const label = translate("accounts.email");
  return <Input name="email" type="email" autoComplete="username" required label={label} />;
}
