import type { Language } from "../language";
import type { Figure } from "./figures";

const values = [...Array.from({ length: 20 }, (_, index) => index + 1), 30, 40, 50, 60, 70, 80, 90];

/** A pattern for each of `values`, in every gender and case. A dash stands for one made of others. */
const spellings: Record<Exclude<Language, "zh">, string> = {
  en: `one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
    sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety`,
  fr: `une? deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize
    - - - vingts? trente quarante cinquante soixante - - -`,
  es: `un[oa]? dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince
    dieciséis diecisiete dieciocho diecinueve veinte treinta cuarenta cincuenta sesenta setenta
    ochenta noventa`,
  ru: `один|одн(?:а|о|у|ой|ого|ому|ом|им) дв(?:а|е|ух|ум|умя) тр(?:и|[её]х|[её]м|емя)
    четыр(?:е|[её]х|[её]м|ьмя) пят~ шест~ сем~ вос[еь]м~ девят~ десят~ одиннадцат~ двенадцат~
    тринадцат~ четырнадцат~ пятнадцат~ шестнадцат~ семнадцат~ восемнадцат~ девятнадцат~ двадцат~
    тридцат~ сорока? пят~десят~? шест~десят~? сем~десят~? вос[еь]м~десят~?
    девяност[оа]`.replaceAll("~", "(?:ь|и|ью)"),
  // Arabic says "two months" in one word, the dual.
  ar: `واحد[ةا]? (?:اثنت?|شهر|سنت|عام|يوم|أسبوع)(?:ان|ين) ثلاثة? أربعة? خمسة? ستة? سبعة?
    ثمان(?:ي|ية)? تسعة? عشرة? - - - - - - - - - عشر~ ثلاث~ أربع~ خمس~ ست~ سبع~ ثمان~
    تسع~`.replaceAll("~", "(?:ون|ين)"),
};

const patterns = new Map(
  Object.entries(spellings).map(([language, words]) => [
    language,
    words.split(/\s+/).map((word) => new RegExp(`^[وبل]?(?:${word})$`, "iu")),
  ]),
);

/** What two neighbours make, as in "twenty-four", if they are one number. */
function compound(first: number, second: number, language: Language): number | undefined {
  if (language === "ar") return first < 10 && second % 10 === 0 ? first + second : undefined;
  if (language === "fr" && first === 4 && second === 20) return 80;
  const isTens = first % 10 === 0 && second < (language === "fr" ? 20 : 10);
  return isTens ? first + second : undefined;
}

const joint = /^[\s\-‑](?:(?:et|y)[\s\-‑])?$/;

/** The word for one is also an article or a pronoun, so it counts only before a unit of time. */
const unitOfTime =
  /^\s(?:(?:day|week|month|year|jour|semaine|année|an|día|semana|año)s?\b|mois|mes\b|день|дн|недел|месяц|год)/u;

function spelledIn(text: string, language: Language): Figure[] {
  const found: { start: number; end: number; value: number }[] = [];
  for (const { 0: word, index: start } of text.matchAll(/[\p{L}\p{M}]+/gu)) {
    const bare = word.normalize("NFC").replace(/\p{M}/gu, "");
    const value = values[patterns.get(language)!.findIndex((pattern) => pattern.test(bare))];
    if (value === undefined) continue;
    const [last, end] = [found.at(-1), start + word.length];
    const whole =
      last && joint.test(text.slice(last.end, start)) && compound(last.value, value, language);
    if (whole) Object.assign(last, { end, value: whole });
    else found.push({ start, end, value });
  }
  const counts = ({ value, end }: (typeof found)[number]): boolean =>
    value > 1 || language === "ar" || unitOfTime.test(text.slice(end, end + 12));
  return found.filter(counts).map(({ start, end, value }) => ({
    text: text.slice(start, end),
    values: [String(value)],
  }));
}

/** Only before a measure word, since these characters are also parts of ordinary words. */
const chineseNumber = /(?:([二三四五六七八九])?(十))?([一二两三四五六七八九])?(?=[个年天日周次])/gu;

function inChinese(text: string): Figure[] {
  const digit = (sign?: string): number =>
    sign ? "一二三四五六七八九".indexOf(sign.replace("两", "二")) + 1 : 0;
  return [...text.matchAll(chineseNumber)]
    .filter(([whole]) => whole)
    .map(([whole, tens, ten, units]) => ({
      text: whole,
      values: [String((ten ? (digit(tens) || 1) * 10 : 0) + digit(units))],
    }));
}

/** The numbers below a hundred that a text writes in words, as the Rules do their time limits. */
export function numberWordsIn(text: string, language: Language): Figure[] {
  return language === "zh" ? inChinese(text) : spelledIn(text, language);
}
