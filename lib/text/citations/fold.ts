/** A text with the variants of each sign made one, and the way back to the original. */
export interface Folded {
  readonly text: string;
  /** The original offset of each character. */
  readonly offsets: readonly number[];
}

/** Direction marks, zero-width signs, soft hyphens, Arabic vowels and tatweel. */
const silent = /[\u00ad\u061c\u0640\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]|[\u064b-\u0652]/;

/** Russian typists often write `9.11А` with the Cyrillic twin of a Latin capital. */
const cyrillicTwins = "АВСЕНКМ";
const latinTwins = "ABCEHKM";

const plainSigns = new Map([
  ["\u2010", "-"],
  ["\u2011", "-"],
  ["\u2212", "-"],
  ["’", "'"],
  ["،", ","],
  ["\u066b", "."],
]);

function plainSign(sign: string, previous: string): string {
  const code = sign.charCodeAt(0);
  if (code < 0x80) return code <= 0x20 ? " " : sign;
  if (code >= 0x660 && code <= 0x669) return String(code - 0x660);
  if (code >= 0x6f0 && code <= 0x6f9) return String(code - 0x6f0);
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - 0xfee0);
  if (silent.test(sign)) return "";
  if (/\s/.test(sign)) return " ";
  const twin = cyrillicTwins.indexOf(sign);
  if (twin >= 0 && /[\dA-Z]/.test(previous)) return latinTwins[twin];
  return plainSigns.get(sign) ?? sign;
}

/** A word broken at a line end, as in text copied from a PDF: "Resolu- tion". */
const brokenWord = /(?<=\p{Ll}{2})-\s{1,2}(?=\p{Ll}{2})/uy;

export function fold(original: string): Folded {
  const signs: string[] = [];
  const offsets: number[] = [];
  let previous = "";
  for (let offset = 0; offset < original.length; offset++) {
    brokenWord.lastIndex = offset;
    if (original[offset] === "-" && brokenWord.test(original)) {
      offset = brokenWord.lastIndex - 1;
      continue;
    }
    const sign = plainSign(original[offset], previous);
    if (sign === "" || (sign === " " && previous === " ")) continue;
    signs.push(sign);
    offsets.push(offset);
    previous = sign;
  }
  return { text: signs.join(""), offsets };
}

export function isArabic(text: string): boolean {
  const arabic = text.match(/[\u0621-\u064a]+/g)?.length ?? 0;
  return arabic > 0 && arabic >= (text.match(/[a-zа-я]{3,}/g)?.length ?? 0);
}
