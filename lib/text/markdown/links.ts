import { matchAt } from "../match-at";
import { decodeString } from "./decode-string";
import type { Link } from "../tree";
import type { Leaf } from "./leaves";
import { checkLength } from "./limits";

export interface Target {
  readonly link: Link;
  /** Where the source goes on. */
  readonly end: number;
}

/** Each part is bounded or stops at the next opening sign, so that failing is cheap. */
const plain = String.raw`[^\0- ()\\\x7f]|\\[^\0- ]|\\(?=[ \t\n])`;
const nested = (depth: number): string =>
  depth === 0 ? plain : String.raw`${plain}|\((?:${nested(depth - 1)})*\)`;
const destination = String.raw`<((?:[^<>\n\\]|\\.)*)>|(?!<)((?:${nested(4)})+)`;
const title = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\((?:[^()\\]|\\[^])*\)`;
const gap = String.raw`[ \t\n]`;
const resource = new RegExp(
  String.raw`\(${gap}*(?:(?:${destination})(?:${gap}+(${title}))?${gap}*)?\)`,
  "y",
);
const longestLabel = 999;
const label = String.raw`\[((?:[^[\]\\]|\\[^]){0,${longestLabel}})\]`;
const reference = new RegExp(label, "y");

const definition = new RegExp(
  String.raw`${label}:${gap}*(?:${destination})(?:${gap}+(${title}))?[ \t]*(?=\n|$)`,
  "y",
);

export const definitionStart = new RegExp(`^${label}:`);

function keyOf(name: string): string {
  return name.replace(/\s+/g, " ").trim().toLowerCase().toUpperCase();
}

interface Definition {
  readonly link: Link;
  readonly leaf: Leaf;
}

function linkOf(pointed: string | undefined, bare: string | undefined, quoted?: string): Link {
  const title = quoted && decodeString(quoted.slice(1, -1));
  return { url: decodeString(pointed ?? bare ?? ""), ...(title && { title }) };
}

/** The link reference definitions of a text. One that no link uses is text like any other. */
export class Definitions {
  private readonly known = new Map<string, Definition>();
  private readonly leaves = new Set<Leaf>();
  readonly used = new Set<Leaf>();
  /** Each reference is written out in full, so a short text could otherwise make a huge one. */
  private copied = 0;

  /** Gives each definition a leaf of its own. */
  separateAll(leaves: readonly Leaf[]): readonly Leaf[] {
    const defines = ({ kind, lines }: Leaf): boolean =>
      kind === "paragraph" && lines[0]?.[0] === "[";
    if (!leaves.some(defines)) return leaves;
    return leaves.flatMap((leaf) => (defines(leaf) ? this.separate(leaf) : leaf));
  }

  private separate(leaf: Leaf): Leaf[] {
    const leaves: Leaf[] = [];
    const continued = leaf.within.map((container) => ({ ...container, opens: false }));
    const part = (start: number, end?: number): Leaf => ({
      ...leaf,
      within: start === 0 ? leaf.within : continued,
      line: leaf.line + start,
      lines: leaf.lines.slice(start, end),
    });
    const source = leaf.lines.join("\n");
    let start = 0;
    for (let match, at = 0; (match = matchAt(definition, source, at)); at += match[0].length + 1) {
      const key = keyOf(match[1]);
      if (!key) break;
      const own = part(start, (start += match[0].split("\n").length));
      const link = linkOf(match[2], match[3], match[4]);
      if (!this.known.has(key)) this.known.set(key, { link, leaf: own });
      this.leaves.add(own);
      leaves.push(own);
    }
    return start < leaf.lines.length ? [...leaves, part(start)] : leaves;
  }

  isDefinition(leaf: Leaf): boolean {
    return this.leaves.has(leaf);
  }

  /** The target of the reference whose text runs from `start` to the bracket before `at`. */
  find(source: string, start: number, at: number): Target | undefined {
    if (this.known.size === 0) return undefined;
    const second = matchAt(reference, source, at);
    if (!second && source[at] === "[") return undefined;
    const name = second?.[1] || source.slice(start, at - 1);
    const known = name.length > longestLabel ? undefined : this.known.get(keyOf(name));
    if (!known) return undefined;
    this.used.add(known.leaf);
    checkLength((this.copied += known.link.url.length + (known.link.title?.length ?? 0)));
    return { link: known.link, end: at + (second?.[0].length ?? 0) };
  }
}

/** Reads `(address "title")`. */
export function resourceAt(source: string, at: number): Target | undefined {
  const match = matchAt(resource, source, at);
  return match
    ? { link: linkOf(match[1], match[2], match[3]), end: at + match[0].length }
    : undefined;
}
