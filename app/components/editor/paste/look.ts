import { type HtmlElement, type HtmlNode, isElement } from "@/lib/text/markdown/html-source";
import type { Link, Style } from "@/lib/text/tree";
import { followable } from "../model/schema";

export function attribute(element: HtmlElement, name: string): string {
  return element.attrs.find((each) => each.name === name)?.value ?? "";
}

export function pastedWords(node: HtmlNode): string {
  if (isElement(node)) return node.childNodes.map(pastedWords).join("");
  return "value" in node ? node.value : "";
}

export type Declarations = ReadonlyMap<string, string>;

/** The rules for classes in the clipboard's style sheet: Word's named styles, such as Art_ref. */
export class StyleSheet {
  private readonly rules = new Map<string, string>();

  add(css: string): void {
    for (const rule of css.replace(/\/\*[^]*?\*\/|<!--|-->/g, "").split("}")) {
      const [selectors, body = ""] = rule.split("{");
      for (const selector of selectors.split(",")) this.rules.set(selector.trim(), body);
    }
  }

  declarationsOf(element: HtmlElement): Declarations {
    const names = attribute(element, "class").split(/\s+/);
    const named = names.flatMap((name) => [`.${name}`, `${element.tagName}.${name}`]);
    const css = [...named.map((name) => this.rules.get(name)), attribute(element, "style")];
    const declarations = css.join(";").toLowerCase().split(";");
    return new Map(
      declarations.map((declaration) => {
        const [property, ...value] = declaration.split(":");
        return [property.trim(), value.join(":").trim()];
      }),
    );
  }
}

/** What text inherits from the elements around it. */
export interface PastedLook {
  readonly styles: readonly Style[];
  readonly link?: Link;
  readonly font?: string;
  readonly isCode?: boolean;
}

const styleSigns: [Style, tags: RegExp, property: string, on: RegExp][] = [
  ["strong", /^(?:b|strong)$/, "font-weight", /bold|[6-9]00/],
  ["emphasis", /^(?:i|em|cite|var)$/, "font-style", /italic|oblique/],
  ["underline", /^u$/, "text-decoration", /underline/],
  ["strike", /^(?:s|strike)$/, "text-decoration", /line-through/],
  ["superscript", /^sup$/, "vertical-align", /super/],
  ["subscript", /^sub$/, "vertical-align", /sub/],
];

export function isInsertion(element: HtmlElement): boolean {
  return element.tagName === "ins" || attribute(element, "class") === "msoIns";
}

export function lookInside(
  element: HtmlElement,
  declarations: Declarations,
  outer: PastedLook,
): PastedLook {
  // The underline of a tracked insertion is no part of the text.
  if (isInsertion(element)) return outer;
  const styles = styleSigns.flatMap(([style, tags, property, on]) => {
    const value = declarations.get(property);
    const isInherited = tags.test(element.tagName) || outer.styles.includes(style);
    const isOn = value && on.test(value);
    return isOn || (isInherited && !/^(?:normal|none|[1-5]00)$/.test(value ?? "")) ? [style] : [];
  });
  const url = element.tagName === "a" ? attribute(element, "href") : "";
  const font = declarations.get("font-family") ?? attribute(element, "face");
  return {
    styles,
    link: followable.test(url) && !url.startsWith("#") ? { url } : outer.link,
    font: font || outer.font,
    isCode: outer.isCode || element.tagName === "code",
  };
}
