"use server";

import { refresh } from "next/cache";
import { createOwnApiToken, revokeOwnApiToken } from "@/lib/services/accounts/api-tokens";
import { changePassword } from "@/lib/services/accounts/change-password";
import type { AccountResult } from "../accounts/outcome-form";
import { act, type ActionResult, attempt } from "../server/act";
import { fieldsOf } from "../server/form-fields";

export async function changePasswordAction(form: FormData): Promise<ActionResult> {
  return act(async (context) => {
    await changePassword(context, fieldsOf(form));
    refresh();
    return "/sign-in?ready=1";
  });
}

export async function createTokenAction(form: FormData): Promise<ActionResult<AccountResult>> {
  return attempt(async (context, { translate }) => {
    const token = await createOwnApiToken(context, fieldsOf(form));
    refresh();
    return { message: translate("accounts.tokenOnce"), token };
  });
}

export async function revokeTokenAction(form: FormData): Promise<ActionResult> {
  return act((context) => revokeOwnApiToken(context, fieldsOf(form).token));
}
