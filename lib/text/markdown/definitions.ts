import type { Link } from "../tree";
import type { Leaf } from "./leaves";
import { checkLength } from "./limits";

export const linkLabel = String.raw`\[((?:[^[\]\\]|\\[^]){0,999})\]`;
const escapeOrLabel = new RegExp(String.raw`\\[^]|${linkLabel}`, "g");

function keyOf(label: string): string {
  return label.replace(/\s+/g, " ").trim().toLowerCase().toUpperCase();
}

/** The link reference definitions of a text. One that no link uses is text like any other. */
export class LinkDefinitions {
  readonly used = new Set<Leaf>();
  private readonly known = new Map<string, Leaf & { kind: "definition" }>();
  /** Each reference is written out in full, so a short text could otherwise make a huge one. */
  private copied = 0;

  constructor(leaves: readonly Leaf[]) {
    for (const leaf of leaves.toReversed())
      if (leaf.kind === "definition") this.known.set(keyOf(leaf.node.identifier), leaf);
  }

  /** The defined labels that stand in a paragraph. */
  labelsIn(source: string): string[] {
    if (this.known.size === 0) return [];
    const labels = new Set(Array.from(source.matchAll(escapeOrLabel), (match) => match[1]));
    return [...labels].filter((label) => label && this.known.has(keyOf(label)));
  }

  use(label: string): Link | undefined {
    const leaf = this.known.get(keyOf(label));
    if (!leaf) return undefined;
    const { url, title } = leaf.node;
    this.used.add(leaf);
    checkLength((this.copied += url.length + (title?.length ?? 0)));
    return { url, title: title ?? undefined };
  }
}
