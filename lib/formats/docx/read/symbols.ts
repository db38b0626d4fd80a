import { withoutSymbolFont } from "../../../text/symbol-font";

function table(codes: string, signs: string): Map<number, string> {
  return new Map(codes.split(" ").map((code, at) => [parseInt(code, 16), [...signs][at]]));
}

/** The signs of picture fonts that documents use as text: boxes, ticks, bullets and arrows. */
const pictureFonts = new Map([
  [
    "wingdings",
    table(
      "28 2a 4a 4c 6c 6e 6f 71 75 76 77 9f a1 a7 a8 ab d8 df e0 e1 e2 e7 e8 ef f0 f3 fb fc fd fe",
      "☎✉☺☹●■□❑◆❖⬥•○▪☐★➢←→↑↓←→⇦⇨⇔✗✓☒☑",
    ),
  ],
  ["wingdings 2", table("4f 50 51 52 53 54 97 a3", "✗✓☒☑☒☒•☐")],
  ["wingdings 3", table("21 22 23 24 38 39 3a 3b 70 71 74 75", "←→↑↓↲↳↰↱▲▼◀▶")],
  ["webdings", table("33 34 35 36 61 63 72", "◀▶▲▼✓☐✕")],
]);

export const unknownSign = "\ufffd";

/** Text in a font of signs, as the characters that it shows. */
export function inUnicode(text: string, font: string): string {
  const signs = pictureFonts.get(font.toLowerCase());
  if (!signs) return withoutSymbolFont(text, font);
  return text.replace(
    /[!-\u00ff\uf021-\uf0ff]/g,
    (sign) => signs.get(sign.charCodeAt(0) & 0xff) ?? unknownSign,
  );
}

export function symbolOf(code: number, font: string): string {
  if (!(code >= 0x20 && code <= 0xffff) || (code >= 0xd800 && code < 0xe000)) return unknownSign;
  const isSymbolFont = /^symbol/i.test(font) || pictureFonts.has(font.toLowerCase());
  // Word moves the letters of an ordinary font into the private range too.
  if (!isSymbolFont && font && code >> 8 === 0xf0) {
    return /^(?:times|arial|calibri|courier|cambria)/i.test(font)
      ? String.fromCharCode(code & 0xff)
      : unknownSign;
  }
  return inUnicode(String.fromCharCode(code), font);
}
