import { withLatinDigits } from "./language";

/** A date, or a span of days, as people write it in one of the six languages. */
export interface FoundDate {
  /** ISO. */
  readonly start: string;
  /** ISO. The same as `start` for a single day. */
  readonly end: string;
  readonly index: number;
  readonly text: string;
  /** True of `01/02/2005`, which was read day first but may have been meant month first. */
  readonly ambiguous: boolean;
}

export const monthNames = [
  "january|janvier|enero|janv?|ene|января|يناير",
  "february|f[ée]vrier|febrero|feb|f[ée]vr?|февраля|فبراير",
  "march|mars|marzo|mar|марта|مارس",
  "april|avril|abril|apr|avr|abr|апреля|[أإا]بريل",
  "may|mai|mayo|мая|مايو",
  "june|juin|junio|jun|июня|يونيو",
  "july|juillet|julio|juil|jul|июля|يوليو",
  "august|ao[ûu]t|agosto|aug|ago|августа|[أا]غسطس",
  "september|septembre|sep?tiembre|sept?|сентября|سبتمبر",
  "october|octobre|octubre|oct|октября|[أا]كتوبر",
  "november|novembre|noviembre|nov|ноября|نوفمبر",
  "december|d[ée]cembre|diciembre|d[ée]c|dic|декабря|ديسمبر",
];
const months = monthNames.map((names) => new RegExp(`^(?:${names})$`, "iu"));

const weekday =
  "(?:(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|" +
  "lunes|martes|miércoles|jueves|viernes|sábado|domingo),? )?";
const day = (name: string): string =>
  `(?<${name}>\\d{1,2})(?!\\d)(?: ?(?:st|nd|rd|th|er|\\.?[º°]))?`;
const month = (name: string): string => `(?<${name}>${monthNames.join("|")})(?!\\p{L})\\.?`;
const year = (name: string): string => `(?<${name}>[12]\\d{3})(?!\\d)`;
const of = " (?:of |del? )?";
const to = `(?: ?[-‐‑–—−] ?| (?:to|until|through|and|au|et|al|a|y|hasta el|по|إلى) )${weekday}`;

/** Groups ending in 0 belong to the first day of a span, which borrows what it leaves out. */
const forms = [
  `(?:${year("y0")}-(?<m0>\\d\\d)-(?<d0>\\d\\d)${to})?${year("y")}-(?<m>\\d\\d)-(?<d>\\d\\d)(?!\\d)`,
  `(?:${day("d0")}(?:${of}${month("m0")}(?:,?${of}${year("y0")})?)?${to})?` +
    `${day("d")}${of}${month("m")},?${of}${year("y")}(?: года| г\\.)?`,
  `${month("m0")} ${day("d0")}(?:,? ${year("y0")})?${to}(?:${month("m")} )?${day("d")},? ${year("y")}`,
  `${month("m")} ${day("d")},? ${year("y")}`,
  `(?:${day("d0")}(?:[./](?<m0>\\d{1,2})(?:[./]${year("y0")}|\\.)?|\\.)?${to})?` +
    `${day("d")}(?<separator>[./-])(?<m>\\d{1,2})\\k<separator>${year("y")}`,
  `${year("y0")} ?年 ?(?<m0>\\d{1,2}) ?月 ?${day("d0")} ?日? ?[至到–-] ?` +
    `(?:${year("y")} ?年 ?)?(?:(?<m>\\d{1,2}) ?月 ?)?${day("d")} ?日`,
  `${year("y")} ?年 ?(?<m>\\d{1,2}) ?月 ?${day("d")} ?日`,
].map((form) => new RegExp(`(?<![\\da-z]|\\d\\.)${form}`, "giu"));

function monthOf(written: string): number {
  return Number(written) || months.findIndex((names) => names.test(written)) + 1;
}

function isoDate(years: number, monthNumber: number, days: number): string | undefined {
  const date = new Date(Date.UTC(years, monthNumber - 1, days));
  const exists = date.getUTCMonth() === monthNumber - 1 && date.getUTCDate() === days;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

function dateOf(match: RegExpExecArray): FoundDate | undefined {
  const { d, m, y, d0, m0, y0, separator } = match.groups as Partial<Record<string, string>>;
  const lastYear = Number(y ?? y0);
  const [lastMonth, lastDay] = [monthOf(m ?? m0 ?? ""), Number(d)];
  const firstMonth = m0 ? monthOf(m0) : lastMonth;
  const firstYear = y0 ? Number(y0) : lastYear - Number(firstMonth > lastMonth);
  const found = { index: match.index, text: match[0] };

  const end = isoDate(lastYear, lastMonth, lastDay);
  if (!end) {
    const monthFirst = separator === "/" && !d0 && isoDate(lastYear, lastDay, lastMonth);
    return monthFirst
      ? { ...found, start: monthFirst, end: monthFirst, ambiguous: false }
      : undefined;
  }
  const start = d0 ? isoDate(firstYear, firstMonth, Number(d0)) : end;
  const ambiguous = separator === "/" && !d0 && lastDay <= 12 && lastDay !== lastMonth;
  // In "CCRR/25 - 24 September 2004", what looked like a first day is not one.
  return { ...found, start: start && start <= end ? start : end, end, ambiguous };
}

/** Every date and span of days in a text, in order. Days that do not exist are passed over. */
export function findDates(text: string): FoundDate[] {
  if (!/[\d٠-٩]{4}/.test(text)) return [];
  const plain = withLatinDigits(text.replace(/\s/g, " "));
  const candidates = forms
    .flatMap((form) => [...plain.matchAll(form)].flatMap((match) => dateOf(match) ?? []))
    .sort((first, second) => first.index - second.index || second.text.length - first.text.length);
  let reached = 0;
  return candidates.filter((date) => {
    if (date.index < reached) return false;
    reached = date.index + date.text.length;
    return true;
  });
}
