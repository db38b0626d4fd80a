import { decodeHTMLStrict } from "entities/decode";
import { decodeNumericCharacterReference } from "micromark-util-decode-numeric-character-reference";

const escapeOrReference = /\\([!-/:-@[-`{-~])|&(?:#(\d{1,7})|#x([\da-f]{1,6})|[\da-z]{1,31});/gi;

/** Undoes backslash escapes and character references. It needs no DOM, so a worker can parse. */
export function decodeString(text: string): string {
  return text.replace(
    escapeOrReference,
    (whole: string, escaped?: string, decimal?: string, hexadecimal?: string) => {
      if (decimal) return decodeNumericCharacterReference(decimal, 10);
      if (hexadecimal) return decodeNumericCharacterReference(hexadecimal, 16);
      return escaped ?? decodeHTMLStrict(whole);
    },
  );
}
