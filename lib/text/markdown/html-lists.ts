import { alphabets } from "../renumber/steps";
import type { Block } from "../tree";
import { attributeOf, type HtmlElement } from "./html-source";
import { placed } from "./normalize";
import { normalizeParagraph } from "./normalize-runs";

function typeOf(element: HtmlElement): string | undefined {
  const style = /list-style(?:-type)?:\s*(lower|upper)-(alpha|latin|roman)/.exec(
    attributeOf(element, "style") ?? "",
  );
  if (!style) return attributeOf(element, "type");
  const type = style[2] === "roman" ? "i" : "a";
  return style[1] === "upper" ? type.toUpperCase() : type;
}

/** After z comes aa, as in a browser. */
function lettersFor(number: number): string {
  if (number < 1) return "";
  return lettersFor(Math.floor((number - 1) / 26)) + alphabets.latin[(number - 1) % 26];
}

/** The label of an item in a list that counts in letters or roman numerals. */
export function itemLabel(
  list: HtmlElement,
  item: HtmlElement,
  number: number,
): string | undefined {
  const type = typeOf(item) ?? typeOf(list) ?? "";
  if (list.tagName !== "ol" || !/^[ai]$/i.test(type)) return undefined;
  const sign = /a/i.test(type) ? lettersFor(number) : alphabets.roman[number - 1];
  return sign ? `${/[AI]/.test(type) ? sign.toUpperCase() : sign})` : undefined;
}

/** The first block of an item at some depth, with a label typed at its start, since no bullet is a letter. */
export function withLabel(first: Block, label: string, depth: number): Block[] {
  const within = first.within ?? [];
  if (first.type === "paragraph" && within.length === depth) {
    const runs = normalizeParagraph([{ type: "text", text: `${label} ` }, ...first.runs]);
    return [{ ...first, runs }];
  }
  const inside = within.map((each, at) => (at < depth ? { ...each, opens: false } : each));
  const opening: Block = { type: "paragraph", runs: [{ type: "text", text: label }] };
  return [placed(opening, within.slice(0, depth)), { ...first, within: inside }];
}
