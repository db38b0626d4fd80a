export const languages = ["ar", "zh", "en", "fr", "ru", "es"] as const;

export type Language = (typeof languages)[number];

export function isLanguage(value: unknown): value is Language {
  return languages.includes(value as Language);
}

export function directionOf(language: Language): "ltr" | "rtl" {
  return language === "ar" ? "rtl" : "ltr";
}

/** Each language's name for itself. */
export const languageNames: Readonly<Record<Language, string>> = {
  ar: "العربية",
  zh: "中文",
  en: "English",
  fr: "Français",
  ru: "Русский",
  es: "Español",
};

interface InLanguage {
  readonly language: Language;
}

/** A reader who asks for a missing language gets English, else French, else whatever there is. */
export function preferenceFor(wanted = "en"): string[] {
  return [wanted, "en", "fr", ...languages];
}

export function chooseText<Text extends InLanguage>(texts: readonly Text[], wanted?: string): Text {
  for (const language of preferenceFor(wanted)) {
    const text = texts.find((candidate) => candidate.language === language);
    if (text) return text;
  }
  throw new Error("Stored with no text in any language");
}

export function languagesOf(texts: readonly InLanguage[]): Language[] {
  return languages.filter((language) => texts.some((text) => text.language === language));
}

/** Writes Arabic-Indic digits as 0 to 9. Every character keeps its place. */
export function withLatinDigits(text: string): string {
  return text.replace(/[٠-٩]/g, (digit) => String(digit.charCodeAt(0) - 0x660));
}
