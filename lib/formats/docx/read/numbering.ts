import { isKnownFormat, numeral } from "./numerals";
import { type ReadSide, saysAbsent } from "./revisions";
import type { Styles } from "./styles";
import {
  bounded,
  child,
  childrenNamed,
  descendants,
  type Element,
  named,
  numberAttribute,
  switchOf,
  valueOf,
} from "./xml";

/** What Word prints before a paragraph of an automatic list. */
export interface ListLabel {
  /** From 1. */
  readonly depth: number;
  /** Empty for a bullet, and for a paragraph that only goes on with an item. */
  readonly text: string;
  readonly isBullet: boolean;
  /** False where digits stand in for a format that is not known here. */
  readonly isExact: boolean;
}

interface List {
  /** Lists with one definition share their counters. */
  readonly counters: (number | undefined)[];
  readonly levels: readonly (Element | undefined)[];
  /** By level. Each applies once, when the list first reaches that level. */
  readonly restarts: Map<number, number>;
}

const levelCount = 9;
const longestPattern = 200;

function byAttribute(elements: readonly Element[], name: string): Map<string, Element> {
  return new Map(elements.map((each) => [each.attributes.get(name) ?? "", bounded(each)]));
}

function formatOf(level: Element | undefined): string {
  const formats = descendants(level, named("w:numFmt"));
  return formats.at(-1)?.attributes.get("val") ?? "decimal";
}

/** Counts the paragraphs of automatic lists, as Word does while it lays out the pages. */
export class ListCounter {
  private readonly instances: Map<string, Element>;
  private readonly definitions: Map<string, Element>;
  private readonly lists = new Map<string, List>();
  private readonly counters = new Map<Element | undefined, List["counters"]>();

  constructor(
    root: Element | undefined,
    private readonly styles: Styles,
    private readonly side: ReadSide,
  ) {
    this.instances = byAttribute(childrenNamed(root, "w:num"), "numId");
    this.definitions = byAttribute(childrenNamed(root, "w:abstractNum"), "abstractNumId");
  }

  /** Call once for each paragraph, in order. */
  next(properties: Element | undefined): ListLabel | undefined {
    const chain = this.styles.chain(valueOf(properties, "w:pStyle"));
    const layers = [properties, ...chain.map((style) => child(style, "w:pPr"))]
      .flatMap((layer) => child(layer, "w:numPr") ?? [])
      .filter((layer) => !saysAbsent(layer, this.side));
    const id = layers.map((layer) => valueOf(layer, "w:numId")).find(Boolean);
    if (!id || !this.instances.has(id)) return undefined;
    const list = this.list(id);
    const given = layers.flatMap((layer) => numberAttribute(layer, "w:ilvl") ?? []).at(0);
    const style = chain[0]?.attributes.get("styleId");
    const linked = list.levels.findIndex((each) => style && valueOf(each, "w:pStyle") === style);
    const index = given ?? Math.max(linked, 0);
    const level = list.levels[index];
    if (!level) return undefined;
    this.count(list, index);
    return this.label(list, index, level);
  }

  private definitionOf(id: string | undefined): Element | undefined {
    return this.definitions.get(valueOf(this.instances.get(id ?? ""), "w:abstractNumId") ?? "");
  }

  private list(id: string): List {
    const known = this.lists.get(id);
    if (known) return known;
    const own = this.definitionOf(id);
    const [linked] = this.styles.chain(valueOf(own, "w:numStyleLink"));
    const linkedId = valueOf(child(child(linked, "w:pPr"), "w:numPr"), "w:numId");
    const definition = this.definitionOf(linkedId) ?? own;
    const defined = byAttribute(childrenNamed(definition, "w:lvl"), "ilvl");
    const overrides = byAttribute(childrenNamed(this.instances.get(id), "w:lvlOverride"), "ilvl");
    const restarts = new Map<number, number>();
    const levels = Array.from({ length: levelCount }, (_, index) => {
      const override = overrides.get(String(index));
      const start = numberAttribute(override, "w:startOverride");
      if (start !== undefined) restarts.set(index, start);
      return child(override, "w:lvl") ?? defined.get(String(index));
    });
    const list = { counters: this.counters.get(definition) ?? [], levels, restarts };
    this.counters.set(definition, list.counters);
    this.lists.set(id, list);
    return list;
  }

  private count({ counters, levels, restarts }: List, index: number): void {
    levels.forEach((level, at) => {
      const count = counters[at];
      if (at > index) {
        if (index < (numberAttribute(level, "w:lvlRestart") ?? at)) counters[at] = undefined;
      } else if (at === index || count === undefined) {
        const next = count === undefined ? (numberAttribute(level, "w:start") ?? 0) : count + 1;
        counters[at] = restarts.get(at) ?? next;
        restarts.delete(at);
      }
    });
  }

  private label({ counters, levels }: List, index: number, level: Element): ListLabel {
    const pattern = (valueOf(level, "w:lvlText") ?? "").slice(0, longestPattern).trim();
    const format = formatOf(level);
    const depth = index + 1;
    // Word also lets a bullet be a word, such as "NOTE –".
    if (format === "bullet" && !/\p{L}{2}|\p{N}/u.test(pattern)) {
      return { depth, text: "", isBullet: pattern !== "", isExact: true };
    }
    const text = pattern.replace(/%([1-9])/g, (_, digit: string) => {
      const at = Number(digit) - 1;
      const number = counters[at] ?? numberAttribute(levels[at], "w:start") ?? 0;
      return numeral(number, switchOf(level, "w:isLgl") ? "decimal" : formatOf(levels[at]));
    });
    return { depth, text, isBullet: false, isExact: isKnownFormat(format) };
  }
}
