"use client";

import { signIn } from "next-auth/react";
import type { ReactNode } from "react";
import type { MessageKey } from "@/lib/messages/catalogue";
import { ActionForm } from "../components/form/action-form";
import { Input, Submit } from "../components/form/field";
import { useReturnPath } from "../components/frame/session-buttons";
import { useTranslate } from "../components/messages";
import { EmailInput } from "./email-input";
import type { ActionResult } from "../server/act";

const failures = new Map<string, MessageKey>([
  ["CredentialsSignin", "accounts.wrongPassword"],
  ["TooManyAttempts", "accounts.tooManyAttempts"],
]);

export function SingleSignOn({ name }: { readonly name: string }): ReactNode {
  const translate = useTranslate();
  const callbackUrl = useReturnPath();
  return (
    <div className="card stack">
      <button className="button primary" onClick={() => signIn("oidc", { callbackUrl })}>
        {translate("accounts.signInWith", { name })}
      </button>
    </div>
  );
}

export function SignInForm(): ReactNode {
  const translate = useTranslate();
  const next = useReturnPath();

  async function enter(form: FormData): Promise<ActionResult> {
    const answer = await signIn("password", { ...Object.fromEntries(form), redirect: false });
    if (answer?.ok && !answer.error) return { value: undefined };
    const message = translate(failures.get(answer?.error ?? "") ?? "frame.notReached");
    return { failure: { kind: "invalid", message } };
  }

  return (
    <ActionForm action={enter} onDone={() => window.location.assign(next)} className="card stack">
      <EmailInput translate={translate} />
      <Input
        name="password"
        type="password"
        autoComplete="current-password"
        required
        label={translate("accounts.password")}
      />
      <p className="actions apart">
        <Submit>{translate("frame.signIn")}</Submit>
        <a href="/password/forgot">{translate("accounts.forgot")}</a>
      </p>
    </ActionForm>
  );
}
