import type { Locale } from "../messages/catalogue";
import { translatorFor } from "../messages/translate";
import type { Translate } from "../messages/translator";
import type { Language } from "../text/language";
import type { NoticePart, Publication, TextPart } from "./publication";

/** A publication is worded in the language of its text. */
export interface ExportLocale {
  readonly language: Language;
  readonly locale: Locale;
  readonly translate: Translate;
}

export function exportLocaleOf(language: Language): ExportLocale {
  return { language, locale: language, translate: translatorFor(language) };
}

type Particulars = Pick<Publication, "title" | "parts"> & Partial<Publication>;

export function newPublication(
  { language, translate }: ExportLocale,
  date: Date | string,
  particulars: Particulars,
): Publication {
  return {
    language,
    date: new Date(date).toISOString(),
    author: translate("exports.bureau"),
    runningHead: particulars.title,
    words: {
      omission: translate("document.omission"),
      missingImage: translate("document.image", { name: "{name}" }),
    },
    ...particulars,
  };
}

/** One for each of these that has something to say. */
export function notices(...texts: (string | false | undefined)[]): NoticePart[] {
  return texts.flatMap((text) => (text ? { type: "notice", text } : []));
}

export function caveats(...texts: (string | false | undefined)[]): NoticePart[] {
  return notices(...texts).map((notice) => ({ ...notice, caveat: true }));
}

export function otherLanguage(
  wanted: Language,
  shown: Language,
  { translate }: ExportLocale,
): string | undefined {
  if (wanted === shown) return undefined;
  return translate("document.missingLanguage", {
    wanted: translate(`terms.language.${wanted}`),
    shown: translate(`terms.language.${shown}`),
  });
}

/** What a person typed, which is never Markdown. */
export function typedText(text: string, language?: Language): TextPart {
  const lines = text.split("\n").filter((line) => line.trim());
  const blocks = lines.map(
    (line) => ({ type: "paragraph", runs: [{ type: "text", text: line }] }) as const,
  );
  return { type: "text", tree: { blocks }, language };
}
