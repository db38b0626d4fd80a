"use server";

import { askForReset } from "@/lib/services/accounts/reset";
import { setPassword } from "@/lib/services/accounts/set-password";
import { act, type ActionResult } from "../server/act";
import { fieldsOf } from "../server/form-fields";

export async function setPasswordAction(form: FormData): Promise<ActionResult> {
  return act(async (context) => {
    await setPassword(context, { token: "", ...fieldsOf(form) });
    return "/sign-in?ready=1";
  });
}

export async function askForResetAction(form: FormData): Promise<ActionResult> {
  return act(async (context) => {
    await askForReset(context, fieldsOf(form));
    return "/password/forgot?sent=1";
  });
}
