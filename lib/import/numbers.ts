import { word } from "../text/circular-words";
import { latinOrdinals } from "../text/label";

// Pieces of the patterns for the labels of provisions and the ids of Rules.

const ordinal = `(?: ?(?:${latinOrdinals.join("|")}))`;
export const part = `\\d{1,3}[A-Z]{0,2}${ordinal}?`;
export const label = `${part}(?:\\.${part}){0,8}`;
export const itemLetter = `\\(?(?:[a-z]|[ivx]{1,5})${ordinal}?\\)`;
export const separator = `(?: ?[,;،] ?(?:${word("and")} )?| ?${word("and")} ?)`;
export const dash = `(?: ?[-‐‑–—] ?| ?${word("to")} ?)`;
