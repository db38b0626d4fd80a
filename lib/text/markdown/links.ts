import { decodeString } from "micromark-util-decode-string";
import { remark } from "remark";
import type { Link } from "../tree";
import type { Leaf } from "./leaves";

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

export const definitionStart = new RegExp(`^${label}:`);

export function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

function keyOf(name: string): string {
  return name.replace(/\s+/g, " ").trim().toLowerCase().toUpperCase();
}

interface Definition {
  readonly link: Link;
  readonly leaf: Leaf;
}

const definitionReader = remark().data("micromarkExtensions", [
  {
    disable: {
      null: ["attention", "labelStartLink", "labelStartImage", "codeText", "htmlText", "htmlFlow"],
    },
  },
]);

/** The link reference definitions of a text. One that no link uses is text like any other. */
export class Definitions {
  private readonly known = new Map<string, Definition>();
  readonly used = new Set<Leaf>();

  /** Gives each definition a leaf of its own. */
  separate(leaf: Leaf): Leaf[] {
    if (leaf.kind !== "paragraph" || leaf.lines[0]?.[0] !== "[") return [leaf];
    const leaves: Leaf[] = [];
    const continued = leaf.within.map((container) => ({ ...container, opens: false }));
    const part = (start: number, end?: number): Leaf => ({
      ...leaf,
      within: start === 0 ? leaf.within : continued,
      line: leaf.line + start,
      lines: leaf.lines.slice(start, end),
    });
    let start = 0;
    while (definitionStart.test(leaf.lines[start] ?? "")) {
      // A definition has at most a line each for its label, its address and its title.
      const [node] = definitionReader.parse(leaf.lines.slice(start, start + 3).join("\n")).children;
      if (node.type !== "definition" || !node.position) break;
      const own = part(start, (start += node.position.end.line));
      const link = { url: node.url, ...(node.title && { title: node.title }) };
      const key = keyOf(node.identifier);
      if (!this.known.has(key)) this.known.set(key, { link, leaf: own });
      leaves.push(own);
    }
    return start < leaf.lines.length ? [...leaves, part(start)] : leaves;
  }

  isDefinition(leaf: Leaf): boolean {
    const name = definitionStart.exec(leaf.lines[0] ?? "")?.[1];
    return name !== undefined && this.known.get(keyOf(name))?.leaf === leaf;
  }

  /** The target of the reference whose text runs from `start` to the bracket before `at`. */
  find(source: string, start: number, at: number): Target | undefined {
    if (this.known.size === 0) return undefined;
    const second = matchAt(reference, source, at);
    const name = second?.[1] || source.slice(start, at - 1);
    const definition = name.length > longestLabel ? undefined : this.known.get(keyOf(name));
    if (!definition) return undefined;
    this.used.add(definition.leaf);
    return { link: definition.link, end: at + (second?.[0].length ?? 0) };
  }
}

/** Reads `(address "title")`. */
export function resourceAt(source: string, at: number): Target | undefined {
  const match = matchAt(resource, source, at);
  if (!match) return undefined;
  const url = decodeString(match[1] ?? match[2] ?? "");
  const title = match[3] && decodeString(match[3].slice(1, -1));
  return { link: { url, ...(title && { title }) }, end: at + match[0].length };
}
