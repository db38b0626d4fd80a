"use server";

import { createFirstAdmin } from "@/lib/services/accounts/create-first-admin";
import { act, type ActionResult } from "../server/act";
import { fieldsOf } from "../server/form-fields";

export async function createFirstAdminAction(form: FormData): Promise<ActionResult> {
  return act(async (context) => {
    await createFirstAdmin(context, { token: "", ...fieldsOf(form) });
    return "/sign-in?ready=1";
  });
}
