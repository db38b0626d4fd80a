import { isLocale } from "../messages/catalogue";
import { translatorFor } from "../messages/translate";

const { LC_ALL, LC_MESSAGES, LANG } = process.env;
const language = (LC_ALL || LC_MESSAGES || LANG)?.split(/[_.@-]/)[0];

/** The language of the terminal, where there is a catalogue for it. */
const locale = isLocale(language) ? language : "en";

export const translate = translatorFor(locale);
