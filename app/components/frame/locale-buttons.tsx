import type { ReactNode } from "react";
import { locales } from "@/lib/messages/catalogue";
import { languageNames } from "@/lib/text/language";

/** For a form whose action is `chooseLocale`. */
export function LocaleButtons({ chosen }: { readonly chosen: string }): ReactNode {
  return locales.map((each) => (
    <button key={each} name="locale" value={each} lang={each} aria-pressed={each === chosen}>
      {languageNames[each]}
    </button>
  ));
}
