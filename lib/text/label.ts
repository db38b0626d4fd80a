import { runText } from "./plain";
import type { Block } from "./tree";

/** The number or letter that the author typed at the start of a block. */
export interface Label {
  readonly kind: "number" | "letter" | "attachment";
  /** As printed, from the first character of the block: `2.3bis`, `(b)`, `SUPPLÉMENT 1`. */
  readonly text: string;
  /** In Latin letters, with its parts in the order printed: `2.3bis`, `b`, `1`. */
  readonly value: string;
}

export const latinOrdinals = [
  "bis",
  "ter",
  "quater",
  "quinquies",
  "sexies",
  "septies",
  "octies",
  "nonies",
  "decies",
] as const;

export const ordinalPattern = `(?: ?(?:${latinOrdinals.join("|")}))?`;
const numberPart = `\\d{1,3}[A-Z]?${ordinalPattern}`;
const numberLabel = new RegExp(`^(${numberPart}(?:\\.${numberPart})*)(\\.?)(?=\\s|$)`, "u");
const letterLabel = new RegExp(
  `^[(（]?((?:\\d{1,3}|[ivx]{1,6}|[a-zA-Zа-я\\u0621-\\u064a]ـ?)${ordinalPattern}) ?[)）]`,
  "u",
);
const attachmentLabel =
  /^(?:attachment|supplément|supplement|pièce jointe|adjunto|прилагаемый документ|后附资料|المرفق)\s*(\d{1,3})(?!\.?\d)/iu;

/** A figure that opens a sentence or a legend is followed by its unit. */
const unit = /^\s*(?:%|°|(?:dB\w*|[kMG]?Hz|km|[kM]?W|[кМГ]?Гц|дБ)(?![\p{L}]))/u;

/** Arabic and Russian texts letter their items in these orders. */
export const abjad = "أبجدهوزحطيكلمنسعفصقرشتثخذض";
export const cyrillic = "абвгдежзиклмнопрстуфхцчшщэюя";
export const latin = "abcdefghijklmnopqrstuvwxyz";

/** The longest start of a block that can hold a label and the word after it. */
const lookAhead = 60;

function startOf(block: Block): string {
  if (block.type !== "paragraph" && block.type !== "heading") return "";
  let start = "";
  for (const run of block.runs) {
    if (run.type === "math" || run.type === "code" || run.styles?.includes("superscript")) {
      return `${start}\ufffc`;
    }
    start += runText(run).slice(0, lookAhead);
    if (start.length >= lookAhead) break;
  }
  return start;
}

/** A letter of another script stands for the Latin one in the same place: `б bis` is `bbis`. */
export function letterValue(printed: string): string {
  const sign = printed.charAt(0).replace("ا", "أ");
  const place = Math.max(abjad.indexOf(sign), cyrillic.indexOf(sign));
  return (latin[place] ?? sign) + printed.slice(1).replace(/[ـ ]/g, "");
}

export function labelOf(block: Block): Label | undefined {
  const start = startOf(block);
  const number = numberLabel.exec(start);
  if (number) {
    const rest = start.slice(number[0].length);
    // "15 days after…" is a sentence, while "2.6.1 conformity with…" is a provision.
    const opensSentence = !/\./.test(number[0]) && /^\s*[\p{Ll}\d]/u.test(rest);
    if (block.type === "paragraph" && (opensSentence || unit.test(rest))) return undefined;
    return { kind: "number", text: number[0], value: number[1].replaceAll(" ", "") };
  }
  const letter = letterLabel.exec(start);
  if (letter) return { kind: "letter", text: letter[0], value: letterValue(letter[1]) };
  const attachment = block.type === "heading" ? attachmentLabel.exec(start) : null;
  return attachment ? { kind: "attachment", text: attachment[0], value: attachment[1] } : undefined;
}
