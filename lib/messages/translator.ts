import { IntlMessageFormat } from "intl-messageformat";
import type { MessageKey } from "./catalogue";

export type Values = Readonly<Record<string, string | number>>;

export type Translate = (key: MessageKey, values?: Values) => string;

export type Messages = Readonly<Partial<Record<string, Readonly<Record<string, string>>>>>;

/** Formats ICU messages. It imports no catalogue, so a browser loads only what it is handed. */
export function createTranslator(locale: string, messages: Messages): Translate {
  const formats = new Map<MessageKey, IntlMessageFormat>();
  return (key, values) => {
    let format = formats.get(key);
    if (!format) {
      const dot = key.indexOf(".");
      const message = messages[key.slice(0, dot)]?.[key.slice(dot + 1)];
      if (message === undefined) throw new Error(`No message ${key} in ${locale}`);
      format = new IntlMessageFormat(message, locale, undefined, { ignoreTag: true });
      formats.set(key, format);
    }
    return String(format.format(values));
  };
}
