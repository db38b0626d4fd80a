import { catalogues, type Locale } from "./catalogue";
import { createTranslator, type Translate } from "./translator";

const translators: Partial<Record<Locale, Translate>> = {};

export function translatorFor(locale: Locale): Translate {
  return (translators[locale] ??= createTranslator(locale, catalogues[locale]));
}
