import { cookies, headers } from "next/headers";
import { cache } from "react";
import { isLocale, type Locale } from "@/lib/messages/catalogue";
import { negotiateLocale } from "@/lib/messages/negotiate";
import { translatorFor } from "@/lib/messages/translate";
import type { Translate } from "@/lib/messages/translator";

export const localeCookie = "rop-locale";

export interface Wording {
  readonly locale: Locale;
  readonly translate: Translate;
}

export async function chosenLocale(): Promise<Locale | undefined> {
  const chosen = (await cookies()).get(localeCookie)?.value;
  return isLocale(chosen) ? chosen : undefined;
}

/** The language of the interface: the user's choice, then the browser's. */
export const currentWording: () => Promise<Wording> = cache(async () => {
  const accepted = (await headers()).get("accept-language");
  const locale = (await chosenLocale()) ?? negotiateLocale(accepted);
  return { locale, translate: translatorFor(locale) };
});
