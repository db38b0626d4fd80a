import { IntlMessageFormat } from "intl-messageformat";
import type { MessageKey } from "./catalogue";
import { formatDate, formatInstant } from "./dates";

export type Values = Readonly<Record<string, string | number>>;

export interface Translate {
  (key: MessageKey, values?: Values): string;
  /** For marking its words where they stand inside a text in another language. */
  readonly locale?: string;
}

export type Messages = Readonly<Partial<Record<string, Readonly<Record<string, string>>>>>;

const dateNames = new Set(["date", "dates", "on", "from", "to", "start", "end", "deadline"]);

/** A service does not know its reader's language, so it names a date or an instant in ISO form. */
function localValue(name: string, value: string | number, locale: string): string | number {
  if (typeof value !== "string" || !dateNames.has(name)) return value;
  return value.replace(/\b\d{4}-\d\d-\d\d(T[\d:.]+Z)?/g, (iso, time) => {
    const isReal = new Date(iso).toJSON()?.startsWith(iso.slice(0, 10));
    return isReal ? (time ? formatInstant : formatDate)(iso, locale) : iso;
  });
}

/** Formats ICU messages. It imports no catalogue, so a browser loads only what it is handed. */
export function createTranslator(locale: string, messages: Messages): Translate {
  const formats = new Map<MessageKey, IntlMessageFormat>();
  const translate: Translate = (key, values) => {
    let format = formats.get(key);
    if (!format) {
      const dot = key.indexOf(".");
      const message = messages[key.slice(0, dot)]?.[key.slice(dot + 1)];
      if (message === undefined) throw new Error(`No message ${key} in ${locale}`);
      format = new IntlMessageFormat(message, locale, undefined, { ignoreTag: true });
      formats.set(key, format);
    }
    const local = Object.entries(values ?? {}).map(([name, value]) => [
      name,
      localValue(name, value, locale),
    ]);
    return String(format.format(Object.fromEntries(local)));
  };
  return Object.assign(translate, { locale });
}

/** A message not yet put into words, so that each reader gets it in their own language. */
export interface Note {
  readonly key: MessageKey;
  readonly values?: Values;
}
