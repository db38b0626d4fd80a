/** The ITU writes English dates the British way, and Arabic ones with Western digits. */
const conventions: Readonly<Partial<Record<string, string>>> = { en: "en-GB", ar: "ar-u-nu-latn" };

const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, options]);
  let format = formats.get(key);
  if (!format) {
    format = new Intl.DateTimeFormat(conventions[locale] ?? locale, options);
    formats.set(key, format);
  }
  return format;
}

const day = { day: "numeric", month: "long", year: "numeric" } as const;

/** An ISO date, or the UTC date of an instant: `15 November 2004`. */
export function formatDate(date: string | Date, locale: string): string {
  const text = formatFor(locale, { ...day, timeZone: "UTC" }).format(new Date(date));
  return locale === "fr" ? text.replace(/^1\b/, "1er") : text;
}

export function formatDateRange(start: string, end: string, locale: string): string {
  // Intl gives a Chinese range as bare figures, unlike its single dates.
  if (locale === "zh") return `${formatDate(start, locale)}至${formatDate(end, locale)}`;
  return formatFor(locale, { ...day, timeZone: "UTC" }).formatRange(new Date(start), new Date(end));
}

interface Precision {
  readonly timeZone?: string;
  readonly seconds?: boolean;
}

/** Always names its zone: `15 November 2004 at 16:00 UTC`. */
export function formatInstant(
  instant: Date | string,
  locale: string,
  { timeZone = "UTC", seconds }: Precision = {},
): string {
  const time = {
    hour: "2-digit",
    minute: "2-digit",
    hourCycle: "h23",
    timeZoneName: "short",
  } as const;
  const second = seconds ? "2-digit" : undefined;
  return formatFor(locale, { ...day, ...time, second, timeZone }).format(new Date(instant));
}

/** With the language's decimal sign, and a true minus. */
export function formatFigure(value: number, locale: string, digits = 2): string {
  const options = { maximumFractionDigits: digits, signDisplay: "negative" } as const;
  return new Intl.NumberFormat(conventions[locale] ?? locale, options)
    .format(value)
    .replace("-", "−");
}

/** Alternatives: `11 December 2004 or 1 January 2005`. Empty for none. */
export function formatDateChoice(dates: readonly string[], locale: string): string {
  const each = dates.map((date) => formatDate(date, locale));
  return new Intl.ListFormat(locale, { type: "disjunction" }).format(each);
}
