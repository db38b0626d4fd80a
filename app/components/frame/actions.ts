"use server";

import { cookies } from "next/headers";
import { currentContext } from "@/app/server/context";
import { localeCookie } from "@/app/server/locale";
import { isLocale } from "@/lib/messages/catalogue";
import { rememberLocale } from "@/lib/services/accounts/sessions";

const oneYear = 365 * 24 * 60 * 60;

export async function chooseLocale(form: FormData): Promise<void> {
  const locale = form.get("locale");
  if (!isLocale(locale)) return;
  (await cookies()).set(localeCookie, locale, { maxAge: oneYear, sameSite: "lax", httpOnly: true });
  await rememberLocale(await currentContext(), locale);
}
