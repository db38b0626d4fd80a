"use server";

import { refresh } from "next/cache";
import { demand } from "@/lib/procedure/roles";
import { inviteUser } from "@/lib/services/accounts/add-user";
import { revokeApiTokens } from "@/lib/services/accounts/api-tokens";
import { changeRole } from "@/lib/services/accounts/change-role";
import { disableUser, enableUser } from "@/lib/services/accounts/disable-user";
import type { Delivery } from "@/lib/services/accounts/links";
import { resetUser } from "@/lib/services/accounts/reset";
import { addAdministration } from "@/lib/services/administrations/add";
import { importAdministrations } from "@/lib/services/administrations/import";
import { renameAdministration } from "@/lib/services/administrations/rename";
import type { Context } from "@/lib/services/context";
import { act, type ActionResult, attempt } from "../server/act";
import { fieldsOf, uploadOf } from "../server/form-fields";
import type { AccountResult } from "./outcome-form";
import { administrationsPath } from "./paths";

function emailOf(form: FormData): string {
  return fieldsOf(form).email ?? "";
}

function deliver(
  step: (context: Context) => Promise<Delivery | undefined>,
): Promise<ActionResult<AccountResult>> {
  return attempt(async (context, { translate }) => {
    const delivery = await step(context);
    refresh();
    if (!delivery) return { message: translate("accounts.saved") };
    const { email, link } = delivery;
    return { message: translate(link ? "accounts.passOn" : "accounts.mailed", { email }), link };
  });
}

export async function inviteUserAction(form: FormData): Promise<ActionResult<AccountResult>> {
  return deliver((context) => inviteUser(context, fieldsOf(form)));
}

export async function changeRoleAction(form: FormData): Promise<ActionResult<AccountResult>> {
  return deliver((context) => changeRole(context, emailOf(form), fieldsOf(form)));
}

export async function resetUserAction(form: FormData): Promise<ActionResult<AccountResult>> {
  return deliver((context) => resetUser(context, emailOf(form)));
}

export async function disableUserAction(form: FormData): Promise<ActionResult> {
  return act((context) => disableUser(context, emailOf(form)));
}

export async function enableUserAction(form: FormData): Promise<ActionResult> {
  return act((context) => enableUser(context, emailOf(form)));
}

export async function revokeTokensAction(form: FormData): Promise<ActionResult> {
  return act((context) => revokeApiTokens(context, emailOf(form)));
}

export async function addAdministrationAction(form: FormData): Promise<ActionResult> {
  return act((context) => addAdministration(context, fieldsOf(form)));
}

export async function renameAdministrationAction(form: FormData): Promise<ActionResult> {
  return act(async (context) => {
    const { symbol = "", ...names } = fieldsOf(form);
    await renameAdministration(context, symbol, names);
    return administrationsPath;
  });
}

export async function importAdministrationsAction(
  form: FormData,
): Promise<ActionResult<AccountResult>> {
  return attempt(async (context, { translate }) => {
    demand(context.actor, "manageAccounts");
    const count = await importAdministrations(context, (await uploadOf(form, "file")).bytes);
    refresh();
    return { message: translate("accounts.imported", { count }) };
  });
}
