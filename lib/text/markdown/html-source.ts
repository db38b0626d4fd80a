import { type DefaultTreeAdapterTypes, parseFragment } from "parse5";
import { Refusal } from "../../messages/refusal";
import { decodeEntities, paragraphBreakSign } from "./escape";
import { checkNesting } from "./limits";

export type HtmlNode = DefaultTreeAdapterTypes.ChildNode;
export type HtmlElement = DefaultTreeAdapterTypes.Element;

/** Elements that need no closing tag, and so never pile up. */
const selfClosing = "caption|colgroup|col|thead|tbody|tfoot|tr|td|th|p|li|br|hr|img";
const nesting =
  "table|ul|ol|blockquote|div|pre|h[1-6]|code|a|span|strong|b|em|i|u|s|sup|sub|ins|del";
const attributes = String.raw`(?:\s+[\w-]+=(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+)|\s+nowrap){0,30}`;
const tagOrSign = new RegExp(
  String.raw`<(\/?)(?:(${nesting})|${selfClosing})${attributes}\s*\/?>|<`,
  "gi",
);

/**
 * Parses the elements that the dialect knows, and leaves all other HTML as text. Entities stay
 * as they were typed, so that text can still be read as Markdown.
 */
export function parseHtml(source: string, markedLine?: number): HtmlNode[] {
  const depths = new Map<string, number>();
  const refuse = (mark: string): never => {
    throw new Refusal("invalid", "text.unbalancedMark", { mark, line: markedLine ?? 0 });
  };
  const keepKnown = (tag: string, closes?: string, nested?: string): string => {
    const name = nested?.toLowerCase();
    const isMark = name === "ins" || name === "del";
    if (tag === "<" || (isMark && markedLine === undefined)) return `&lt;${tag.slice(1)}`;
    if (!name) return tag;
    const depth = (depths.get(name) ?? 0) + (closes ? -1 : 1);
    if (isMark && depth < 0) refuse(tag);
    checkNesting(depth);
    depths.set(name, Math.max(depth, 0));
    return tag;
  };
  const known = source.replaceAll("&", "&amp;").replace(tagOrSign, keepKnown);
  const html =
    markedLine === undefined ? known : known.replaceAll(paragraphBreakSign, "<data></data>");
  for (const name of ["ins", "del"]) if (depths.get(name)) refuse(`<${name}>`);
  // parse5 moves the nodes of a fragment one by one, which is slow unless there is just one.
  return parseFragment(`<section>${html}`).childNodes;
}

export function isElement(node: HtmlNode): node is HtmlElement {
  return "tagName" in node;
}

export function attributeOf(element: HtmlElement, name: string): string | undefined {
  const value = element.attrs.find((attribute) => attribute.name === name)?.value;
  return value && decodeEntities(value);
}

export function nodeText(node: HtmlNode): string {
  if (isElement(node)) return node.tagName === "br" ? "\n" : node.childNodes.map(nodeText).join("");
  return "value" in node ? decodeEntities(node.value) : "";
}
