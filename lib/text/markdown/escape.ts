import { decodeString } from "micromark-util-decode-string";
import type { Change, Style } from "../tree";

export const omissionSign = "[not reproduced]";
export const paragraphBreakSign = "¶<br>";

export const styleTags: Record<Style, string> = {
  strong: "strong",
  emphasis: "em",
  underline: "u",
  strike: "s",
  superscript: "sup",
  subscript: "sub",
};

const namedEntities = new Map([
  ["&", "&amp;"],
  ["<", "&lt;"],
  [">", "&gt;"],
  ['"', "&quot;"],
  ["¶", "&para;"],
]);

export function entityOf(character: string): string {
  return namedEntities.get(character) ?? `&#${character.codePointAt(0)};`;
}

export function decodeEntities(text: string): string {
  return text.replace(/&#?\w{1,31};/g, (entity) => decodeString(entity));
}

export function escapeInHtml(text: string): string {
  return text.replace(/[&<>"]/g, entityOf);
}

export function changeTags({ kind, move }: Change): [string, string] {
  const name = kind === "insert" ? "ins" : "del";
  return [move ? `<${name} data-move="${escapeInHtml(move)}">` : `<${name}>`, `</${name}>`];
}

/** For an address, a title or the like, where only these `signs`, escapes and entities count. */
export function escapeString(text: string, signs: string): string {
  return text.replace(/&(?=#?\w{1,31};)|[\\"<>()[\]|`$]/g, (sign) =>
    sign === "&" || sign === "\\" || signs.includes(sign) ? `\\${sign}` : sign,
  );
}

export function writeFootnoteSign(name: string): string {
  return `[^${name.replace(/[ \t[\]\\&<|`$]/g, entityOf)}]`;
}

/** What decides whether a sign in a text could be taken for markup. */
export interface Surroundings {
  /** Signs that stand only once in the paragraph, and so can pair with nothing. */
  readonly isLone: (sign: string) => boolean;
  readonly mayHoldMail: boolean;
  readonly inBrackets: boolean;
  readonly inPipes: boolean;
  readonly inHtml: boolean;
  readonly inChange: boolean;
}

const signs = /[\\`$*~<&[\]|¶_](?:(?<=_)_+)?/g;
const wordCharacter = /[\p{L}\p{N}]/u;

function isMarkup(sign: string, text: string, at: number, around: Surroundings): boolean {
  const [before, after] = [text.charAt(at - 1), text.charAt(at + sign.length)];
  const isSpaced = before === " " && after === " ";
  switch (sign[0]) {
    case "\\":
      return !wordCharacter.test(after);
    case "_":
      return !isSpaced && !(wordCharacter.test(before) && wordCharacter.test(after));
    case "*":
    case "~":
      return !isSpaced && !around.isLone(sign);
    case "<":
      return around.inHtml || around.mayHoldMail || /[A-Za-z/!?]/.test(after);
    case "&":
      return around.inHtml || /^&#?\w{1,31};/.test(text.slice(at, at + 35));
    case "[":
      return around.inBrackets || after === "^" || text.startsWith(omissionSign, at);
    case "]":
      return around.inBrackets || after === "(";
    case "|":
      return around.inPipes;
    case "¶":
      return around.inChange || after === "";
    default:
      return !around.isLone(sign);
  }
}

export function hasSigns(text: string): boolean {
  return text.search(signs) >= 0;
}

export function escapeText(text: string, around: Surroundings): string {
  if (!hasSigns(text)) return text;
  return text.replace(signs, (sign: string, at: number) => {
    if (!isMarkup(sign, text, at, around)) return sign;
    // An entity also hides a literal `<ins>` from programs that only look for the tags.
    const asEntity = around.inHtml || sign === "<" || sign === "¶";
    return (asEntity ? entityOf(sign[0]) : `\\${sign[0]}`).repeat(sign.length);
  });
}

const blockStart = /^(?:>|#{1,6}(?:[ \t]|$)|[-+*](?:[ \t]|$)|=+[ \t]*$|[-|:][-|: \t]*$)/;

/** Keeps a line of a paragraph from starting a block. */
export function escapeLineStart(line: string): string {
  if (blockStart.test(line)) return `\\${line}`;
  return line.replace(/^(\d{1,9})(?=[.)](?:[ \t]|$))/, "$1\\");
}
