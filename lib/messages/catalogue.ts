import { ar } from "./ar";
import { en } from "./en";
import { es } from "./es";
import { fr } from "./fr";
import { ru } from "./ru";
import { zh } from "./zh";

export type Catalogue = typeof en;

export type Area = keyof Catalogue;

/** `area.name`: the file in each language's folder, and the key in that file. */
export type MessageKey = { [A in Area]: `${A}.${keyof Catalogue[A] & string}` }[Area];

export const catalogues = { ar, zh, en, fr, ru, es } satisfies Record<string, Catalogue>;

/** A language of the interface. Texts may be in any of the six official languages. */
export type Locale = keyof typeof catalogues;

export const locales = Object.keys(catalogues) as Locale[];

export function isLocale(value: unknown): value is Locale {
  return locales.includes(value as Locale);
}

export type WarningName = keyof Catalogue["importer"];
