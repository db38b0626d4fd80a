import { SaxesParser } from "saxes";
import { Refusal } from "../../../messages/refusal";
import { damaged } from "./zip";

/** Names carry the usual prefix of their namespace, whichever the file chose. */
export interface Element {
  readonly name: string;
  /** By local name, except those that point at another part: `val`, but `r:id`. */
  readonly attributes: ReadonlyMap<string, string>;
  children: Element[];
  text: string;
}

/** Each matches the transitional and the strict form of a namespace. */
const usualPrefixes: readonly (readonly [RegExp, string])[] = [
  [/\/wordprocessingml\/(?:2006\/)?main$/, "w"],
  [/\/officeDocument\/(?:2006\/)?math$/, "m"],
  [/\/officeDocument\/(?:2006\/)?relationships$/, "r"],
  [/\/drawingml\/(?:2006\/)?main$/, "a"],
  [/\/drawingml\/(?:2006\/)?wordprocessingDrawing$/, "wp"],
  [/\/markup-compatibility\/2006$/, "mc"],
  [/:vml$/, "v"],
  [/:office:office$/, "o"],
];

const deepestElement = 400;
/** Several times what the whole rulebook takes, and about 600 MB of memory. */
const mostElements = 3_000_000;
const chunkLength = 1 << 20;
const noAttributes: ReadonlyMap<string, string> = new Map();
const noChildren: Element[] = [];

/** The namespaces in force. Those that the reader does not know all have the prefix `x`. */
class Scope {
  private readonly names = new Map<string, string>();
  readonly prefixes = new Map<string, string>();

  constructor(private readonly outer?: Scope) {}

  private usual(prefix: string): string {
    return this.prefixes.get(prefix) ?? this.outer?.usual(prefix) ?? "x";
  }

  nameOf(written: string): string {
    let name = this.names.get(written);
    if (name) return name;
    const colon = written.indexOf(":");
    name = `${this.usual(written.slice(0, Math.max(colon, 0)))}:${written.slice(colon + 1)}`;
    this.names.set(written, name);
    return name;
  }
}

function scopeOf(attributes: Record<string, string>, outer: Scope): Scope {
  let scope = outer;
  for (const name in attributes) {
    if (!name.startsWith("xmlns")) continue;
    if (scope === outer) scope = new Scope(outer);
    const usual = usualPrefixes.find(([pattern]) => pattern.test(attributes[name]));
    scope.prefixes.set(name.slice("xmlns:".length), usual?.[1] ?? "x");
  }
  return scope;
}

function attributesOf(written: Record<string, string>, scope: Scope): Element["attributes"] {
  let attributes: Map<string, string> | undefined;
  for (const key in written) {
    if (key.startsWith("xml") || key.startsWith("w:rsid")) continue;
    const name = scope.nameOf(key);
    const local = name.startsWith("r:") ? name : name.slice(name.indexOf(":") + 1);
    (attributes ??= new Map()).set(local, written[key]);
  }
  return attributes ?? noAttributes;
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return "utf-16le";
  return bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
}

/** Parses the parts of one file, and counts their elements together. */
export class XmlReader {
  private elements = 0;

  parse(bytes: Uint8Array): Element {
    const top: Element = { name: "", attributes: noAttributes, children: [], text: "" };
    const open = [{ element: top, scope: new Scope() }];
    const parser = new SaxesParser({ position: false, xmlns: false } as const);
    const addText = (text: string): void => {
      open[open.length - 1].element.text += text;
    };
    parser.on("opentag", (tag) => {
      if (++this.elements > mostElements || open.length > deepestElement) {
        throw new Refusal("too-large", "word.refused.intricate");
      }
      const outer = open[open.length - 1];
      const scope = scopeOf(tag.attributes, outer.scope);
      const attributes = attributesOf(tag.attributes, scope);
      const element = { name: scope.nameOf(tag.name), attributes, children: noChildren, text: "" };
      if (outer.element.children === noChildren) outer.element.children = [element];
      else outer.element.children.push(element);
      open.push({ element, scope });
    });
    parser.on("closetag", () => open.pop());
    parser.on("text", addText);
    parser.on("cdata", addText);
    try {
      const decoder = new TextDecoder(encodingOf(bytes), { fatal: true });
      for (let at = 0; at < bytes.length; at += chunkLength) {
        parser.write(decoder.decode(bytes.subarray(at, at + chunkLength), { stream: true }));
      }
      parser.close();
    } catch (error) {
      throw error instanceof Refusal ? error : damaged();
    }
    return top.children[0];
  }
}

export function child(element: Element | undefined, name: string): Element | undefined {
  return element?.children.find((each) => each.name === name);
}

export function childrenNamed(element: Element | undefined, name: string): Element[] {
  return element?.children.filter((each) => each.name === name) ?? [];
}

/** The `val` of a child, which is how Word gives most properties. */
export function valueOf(element: Element | undefined, name: string): string | undefined {
  return child(element, name)?.attributes.get("val");
}

export function numberAttribute(element: Element | undefined, name: string): number | undefined {
  const number = parseInt(valueOf(element, name) ?? "", 10);
  return Number.isSafeInteger(number) ? number : undefined;
}

/** Whether a switch such as `<w:b/>` is on. Undefined where it is not given. */
export function switchOf(element: Element | undefined, name: string): boolean | undefined {
  const found = child(element, name);
  return found && !/^(?:0|false|off|none)$/.test(found.attributes.get("val") ?? "");
}

/** The outermost elements below this one that pass the test, in order. */
export function descendants(
  element: Element | undefined,
  test: (element: Element) => boolean,
  found: Element[] = [],
): Element[] {
  for (const each of element?.children ?? []) {
    if (test(each)) found.push(each);
    else descendants(each, test, found);
  }
  return found;
}

export function named(...names: string[]): (element: Element) => boolean {
  return ({ name }) => names.includes(name);
}

const understood = named("w:drawing", "w:t", "w:delText", "w:p", "m:oMath");

/** Word writes some things twice, for new programs and for old ones. Only one must be read. */
export function chosenAlternative(alternatives: Element): Element | undefined {
  const choices = childrenNamed(alternatives, "mc:Choice");
  const choice = choices.find((each) => descendants(each, understood).length > 0);
  return choice ?? child(alternatives, "mc:Fallback") ?? choices[0];
}

const mostProperties = 80;

/** A definition is looked through for each of its uses, so one of absurd length is cut short. */
export function bounded(definition: Element): Element {
  return { ...definition, children: definition.children.slice(0, mostProperties).map(bounded) };
}
