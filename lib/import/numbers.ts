import { word } from "../text/circular-words";
import { latinOrdinals, letterValue } from "../text/label";

// Pieces of the patterns for the labels of provisions and the ids of Rules.

const ordinal = `(?: ?(?:${latinOrdinals.join("|")}))`;
export const part = `\\d{1,3}[A-Z]{0,2}${ordinal}?`;
export const label = `${part}(?:\\.${part}){0,8}`;
export const itemLetter = `\\(?(?:[a-z]|[ivx]{1,5})${ordinal}?\\)`;
export const separator = `(?: ?[,;،] ?(?:${word("and")} )?| ?${word("and")} ?)`;
export const dash = `(?: ?[-‐‑–—] ?| ?${word("to")} ?)`;

const lookAlikes: Partial<Record<string, string>> = { А: "A", В: "B", С: "C", Е: "E" };

function latinSign(sign: string): string {
  const code = sign.charCodeAt(0);
  if (code >= 0xff01) return String.fromCharCode(code - 0xfee0);
  return /\p{Nd}/u.test(sign) ? String(code % 16) : (lookAlikes[sign] ?? "-");
}

/**
 * Numbers as English prints them, whatever digits, brackets and letters were typed: a Russian `30В`
 * has a Cyrillic letter. Every character keeps its place.
 */
export function inLatinSigns(text: string): string {
  return text
    .replace(/[٠-٩۰-۹０-９Ａ-Ｚ．（）‐‑]/g, latinSign)
    .replace(/(?<=\d[A-ZАВСЕ]?)[АВСЕ](?![а-я])|(?<!\p{L})[АВС](?=\.?\d|$)/gu, latinSign)
    .replace(/(?<=\d ?\(?)[а-я\u0621-\u064a](?=ـ? ?\))/g, letterValue);
}
