import type { Translate } from "@/lib/messages/translator";
import { languageNames, languages } from "@/lib/text/language";
import type { Option } from "./field";

/** Each under its own name, for those who write in it. */
export const ownLanguageOptions = languages.map((value) => ({
  value,
  label: languageNames[value],
}));

/** Named in the language of the interface. */
export function languageOptions(translate: Translate): Option[] {
  return languages.map((value) => ({ value, label: translate(`terms.language.${value}`) }));
}
