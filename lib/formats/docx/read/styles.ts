import type { Level, Style } from "../../../text/tree";
import { isStruck } from "./revisions";
import {
  bounded,
  child,
  childrenNamed,
  type Element,
  numberAttribute,
  switchOf,
  valueOf,
} from "./xml";

/** What a paragraph's style makes of it. */
export type StyleRole =
  | { readonly kind: "heading"; readonly level: Level }
  | { readonly kind: "list" | "indented"; readonly depth: number; readonly isItem?: boolean }
  | { readonly kind: "text" | "quote" | "code" | "equation" | "tableHead" };

const heading = (level: number): StyleRole => ({
  kind: "heading",
  level: Math.min(level, 6) as Level,
});

/** By a style's name in small letters, without spaces or underscores. The first match counts. */
const roles: readonly (readonly [RegExp, (digit: number) => StyleRole])[] = [
  [/^heading([1-9])$/, heading],
  [
    /^(?:title[1-4]?|(?:annex|appendix|art|part|chap|rec|res)(?:no|title|notitle))$/,
    () => heading(1),
  ],
  [/^(?:subtitle|section[1-3]|section(?:no|title))$/, () => heading(2)],
  [/^heading[bi]$/, () => heading(4)],
  [
    /^(?:enumlev|listbullet|listnumber|listcontinue)([1-9])?$/,
    (depth) => ({ kind: "list", depth }),
  ],
  [/^enumlev([1-9])letter$/, (depth) => ({ kind: "list", depth, isItem: true })],
  [/^(?:quote|intensequote|quotations|blocktext)$/, () => ({ kind: "quote" })],
  [/^(?:sourcecode|code|htmlpreformatted|preformattedtext)$/, () => ({ kind: "code" })],
  [/^equation$/, () => ({ kind: "equation" })],
  [/^tablehead(?:ing)?$/, () => ({ kind: "tableHead" })],
  // Often based on a heading, and none.
  [/^(?:toc|table|figure|caption|proposal|reasons|note|normal)/, () => ({ kind: "text" })],
];

export interface RunFormat {
  readonly styles: readonly Style[];
  /** The lines among them that a file of ours gives as the text's own, and not as marks. */
  readonly ownLines?: readonly Style[];
  readonly isTag?: boolean;
  /** In a file of ours, the sign or a call of a footnote that is not one of Word's. */
  readonly note?: "sign" | "call";
  readonly font: string;
  readonly isCode: boolean;
  readonly isHidden: boolean;
}

const longestChain = 20;
const longestName = 100;
/** In half points. Older ITU documents raise and lower text in place of true superscripts. */
const leastShift = 4;

function keyOf(style: Element): string {
  const name = valueOf(style, "w:name") ?? style.attributes.get("styleId") ?? "";
  return name
    .slice(0, longestName)
    .split(",")[0]
    .toLowerCase()
    .replace(/[\s_&]/g, "");
}

function firstOf<Value>(
  layers: readonly (Element | undefined)[],
  read: (layer: Element | undefined) => Value | undefined,
): Value | undefined {
  for (const layer of layers) {
    const value = read(layer);
    if (value !== undefined) return value;
  }
  return undefined;
}

function outlineRole(properties: Element | undefined): StyleRole | undefined {
  const level = numberAttribute(properties, "w:outlineLvl");
  if (level === undefined) return undefined;
  return level >= 0 && level < 9 ? heading(level + 1) : { kind: "text" };
}

export class Styles {
  private readonly byId = new Map<string, Element>();
  private readonly chains = new Map<string, Element[]>();
  private readonly roles = new Map<string, StyleRole>();
  readonly language: string;

  constructor(root: Element | undefined) {
    for (const style of childrenNamed(root, "w:style")) {
      this.byId.set(style.attributes.get("styleId") ?? "", bounded(style));
    }
    const defaults = child(child(child(root, "w:docDefaults"), "w:rPrDefault"), "w:rPr");
    this.language = valueOf(defaults, "w:lang")?.slice(0, 2) ?? "";
  }

  /** A style and those that it is based on. One that the file does not define still has a name. */
  chain(id: string | undefined): readonly Element[] {
    if (id === undefined) return [];
    let chain = this.chains.get(id);
    if (chain) return chain;
    const attributes = new Map([["styleId", id]]);
    chain = [this.byId.get(id) ?? { name: "w:style", attributes, children: [], text: "" }];
    while (chain.length < longestChain) {
      const base = valueOf(chain.at(-1), "w:basedOn");
      const style = base === undefined ? undefined : this.byId.get(base);
      if (!style || chain.includes(style)) break;
      chain.push(style);
    }
    this.chains.set(id, chain);
    return chain;
  }

  /** Such as `enumlev1` or `annexno`. */
  nameOf(id: string | undefined): string {
    const [style] = this.chain(id);
    return style ? keyOf(style) : "normal";
  }

  roleOf(id = ""): StyleRole {
    const role =
      this.roles.get(id) ??
      firstOf(this.chain(id), (style) => {
        for (const [pattern, roleFor] of roles) {
          const match = style && pattern.exec(keyOf(style));
          if (match) return roleFor(Number(match[1] ?? 1));
        }
        return outlineRole(child(style, "w:pPr"));
      }) ??
      ({ kind: "text" } as const);
    this.roles.set(id, role);
    return role;
  }

  /** The look of a paragraph's style is no part of its text, so only a run's own style counts. */
  formatOf(properties: Element | undefined): RunFormat {
    const chain = this.chain(valueOf(properties, "w:rStyle"));
    const layers = [properties, ...chain.map((style) => child(style, "w:rPr"))];
    const isOn = (name: string): boolean =>
      firstOf(layers, (layer) => switchOf(layer, name)) ?? false;
    // Arabic has bold and italic switches of its own.
    const script = isOn("w:rtl") || isOn("w:cs") ? "Cs" : "";
    const alignment = firstOf(layers, (layer) => valueOf(layer, "w:vertAlign"));
    const shift = firstOf(layers, (layer) => numberAttribute(layer, "w:position")) ?? 0;
    const switches: [Style, boolean][] = [
      ["strong", isOn(`w:b${script}`)],
      ["emphasis", isOn(`w:i${script}`)],
      ["underline", isOn("w:u")],
      ["strike", isOn("w:strike") || isOn("w:dstrike")],
      ["superscript", alignment === "superscript" || (!alignment && shift >= leastShift)],
      ["subscript", alignment === "subscript" || (!alignment && shift <= -leastShift)],
    ];
    const name = chain.length > 0 ? keyOf(chain[0]) : "";
    const [, kind, underlined, struck] = /^(text|code)(underlined)?(struck)?$/.exec(name) ?? [];
    const ownLines: Style[] = [];
    if (underlined && !child(properties, "w:u")) ownLines.push("underline");
    if (struck && !isStruck(properties)) ownLines.push("strike");
    return {
      ownLines,
      isTag: name === "changetag",
      note: name === "notesign" ? "sign" : name === "notecall" ? "call" : undefined,
      styles: switches.filter(([, on]) => on).map(([style]) => style),
      font: firstOf(layers, (layer) => child(layer, "w:rFonts")?.attributes.get("ascii")) ?? "",
      isCode:
        kind === "code" ||
        chain.some((style) => /^(?:verbatimchar|htmlcode|code(?:char)?)$/.test(keyOf(style))),
      isHidden: isOn("w:vanish"),
    };
  }
}

/** In twips: about one step of the house tab stops. */
const indentStep = 400;
const deepestIndent = 12;

/** A border on all sides, as round a Rule's number. */
export function isBoxed(properties: Element | undefined, styles: Styles): boolean {
  const inherited = styles.chain(valueOf(properties, "w:pStyle")).map((one) => child(one, "w:pPr"));
  const borders = firstOf([properties, ...inherited], (layer) => child(layer, "w:pBdr"));
  return ["w:top", "w:left", "w:bottom", "w:right"].every((side) => switchOf(borders, side));
}

/** A paragraph's own outline level or indent counts where its style says nothing. */
export function roleOf(properties: Element | undefined, styles: Styles): StyleRole {
  const role = styles.roleOf(valueOf(properties, "w:pStyle"));
  if (role.kind !== "text") return role;
  const outlined = outlineRole(properties);
  if (outlined?.kind === "heading") return outlined;
  const indents = child(properties, "w:ind")?.attributes;
  const indent = Number(indents?.get("left") ?? indents?.get("start"));
  return indent > 0 && !isBoxed(properties, styles)
    ? { kind: "indented", depth: Math.min(Math.ceil(indent / indentStep), deepestIndent) }
    : role;
}
