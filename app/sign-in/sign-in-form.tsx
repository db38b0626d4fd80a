"use client";

import { signIn } from "next-auth/react";
import type { ReactNode } from "react";
import { ActionForm } from "../components/form/action-form";
import { Input, Submit } from "../components/form/field";
import { useReturnPath } from "../components/frame/session-buttons";
import { useTranslate } from "../components/messages";
import type { ActionResult } from "../server/act";

export function SignInForm(): ReactNode {
  const translate = useTranslate();
  const next = useReturnPath();

  async function enter(form: FormData): Promise<ActionResult> {
    const answer = await signIn("password", { ...Object.fromEntries(form), redirect: false });
    if (answer?.ok && !answer.error) return { value: undefined };
    return { failure: { kind: "invalid", message: translate("accounts.wrongPassword") } };
  }

  return (
    <ActionForm action={enter} onDone={() => window.location.assign(next)} className="card stack">
      <Input
        name="email"
        type="email"
        autoComplete="username"
        required
        label={translate("accounts.email")}
      />
      <Input
        name="password"
        type="password"
        autoComplete="current-password"
        required
        label={translate("accounts.password")}
      />
      <Submit>{translate("frame.signIn")}</Submit>
    </ActionForm>
  );
}
