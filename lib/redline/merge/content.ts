import { plainText } from "../../text/plain";
import type { Block, Inline } from "../../text/tree";
import { joinRuns } from "../runs";

/** Not by locale: the order must be the same on every machine. */
export function byCodeUnits(first: string, second: string): number {
  return first < second ? -1 : Number(first > second);
}

function canonical(name: string, value: unknown): unknown {
  if (Array.isArray(value)) {
    if (name === "runs") return joinRuns(value as Inline[]);
    if (name !== "styles" && name !== "within") return value;
    if (value.length === 0) return undefined;
    return name === "styles" ? value.toSorted() : value;
  }
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => byCodeUnits(a, b)));
}

/** Equal for two parts of a tree that hold the same text, however they were built. */
export function keyOf(part: unknown): string {
  return JSON.stringify(part, canonical) ?? "";
}

export function isSame<Part>(first: Part, second: Part): boolean {
  return first === second || keyOf(first) === keyOf(second);
}

/** In order of first appearance. */
export function groupBy<Item, Key>(items: readonly Item[], key: (item: Item) => Key): Item[][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const name = key(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return [...groups.values()];
}

export function textOf(blocks: readonly Block[]): string {
  return blocks.map(plainText).join("\n");
}

/** Chinese has no spaces, so each of its characters counts as a word. */
export function wordsIn(text: string): string[] {
  return text.toLowerCase().match(/\p{sc=Han}|(?:(?!\p{sc=Han})[\p{L}\p{M}\p{N}])+/gu) ?? [];
}
