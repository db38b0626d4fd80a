import type { AlignType, Definition, Nodes } from "mdast";
import { decodeString } from "micromark-util-decode-string";
import type { Block, Container, Level } from "../tree";
import { type MarkedSyntax, startsHtml } from "./block-syntax";
import { checkNesting } from "./limits";
import { normalizeName, trimSpaces } from "./normalize-runs";

/** In marked Markdown, a renumbered item shows both of its bullets. */
export type ShownContainer = Container & { readonly formerBullet?: string };

export type LeafContent =
  | { readonly kind: "paragraph" | "html" | "own"; readonly source: string }
  | { readonly kind: "heading"; readonly source: string; readonly level: Level }
  | { readonly kind: "definition"; readonly source: string; readonly node: Definition }
  | { readonly kind: "pipes"; readonly rows: string[][]; readonly aligns: readonly AlignType[] }
  | { readonly kind: "verbatim"; readonly block: Block };

/** A block whose place is known and whose text is not yet read. Its `line` counts from 1. */
export type Leaf = LeafContent & {
  readonly within: readonly ShownContainer[];
  readonly line: number;
};

export function itemOf(sign: string): ShownContainer {
  const [bullet, formerBullet] = (sign.match(/-|\d+[.)]/g) ?? ["-"]).reverse();
  return { type: "item", bullet, opens: true, ...(formerBullet && { formerBullet }) };
}

function sourceOf(node: Nodes): string {
  return (node.data?.source ?? "").replace(/\n[ \t]+/g, "\n");
}

function containerOf(node: Nodes): ShownContainer | undefined {
  if (node.type === "listItem") return itemOf(sourceOf(node));
  if (node.type === "blockquote") return { type: "quote", opens: true };
  if (node.type !== "footnoteDefinition") return undefined;
  return { type: "footnote", name: normalizeName(node.label ?? ""), opens: true };
}

function contentOf(node: Nodes, marked?: MarkedSyntax): LeafContent {
  const source = sourceOf(node);
  switch (node.type) {
    case "heading":
      return { kind: "heading", source, level: node.depth };
    case "definition":
      return { kind: "definition", source, node };
    case "html":
      return { kind: startsHtml(node.value, true, marked) ? "html" : "own", source: node.value };
    case "table": {
      const rows = node.children.map((row) => row.children.map(sourceOf));
      return { kind: "pipes", rows, aligns: node.align ?? [] };
    }
    case "thematicBreak":
      return { kind: "verbatim", block: { type: "divider" } };
    case "code": {
      const info = decodeString(source.replace(/^(?:`+|~+)/, ""));
      const runs = [{ type: "text", text: node.value } as const];
      return { kind: "verbatim", block: { type: "codeBlock", info, runs } };
    }
    case "math": {
      const latex = [trimSpaces(source.replace(/^\$+/, "")), node.value].filter(Boolean).join("\n");
      return { kind: "verbatim", block: { type: "formula", latex } };
    }
    default:
      return { kind: "paragraph", source };
  }
}

/** Flattens remark's blocks. `lineOffset` is added to their line numbers. */
export function leavesOfNodes(
  nodes: readonly Nodes[],
  lineOffset: number,
  marked?: MarkedSyntax,
): Leaf[] {
  const leaves: Leaf[] = [];
  let open: ShownContainer[] = [];
  const visit = (node: Nodes): void => {
    const container = containerOf(node);
    if (container) checkNesting((open = [...open, container]).length);
    const children = (container || node.type === "list") && "children" in node ? node.children : [];
    children.forEach(visit);
    // An empty container holds an empty paragraph.
    if (children.length === 0) {
      const line = lineOffset + (node.position?.start.line ?? 0);
      const content = container
        ? ({ kind: "paragraph", source: "" } as const)
        : contentOf(node, marked);
      leaves.push({ ...content, within: open, line });
      open = open.map((each) => ({ ...each, opens: false }));
    }
    if (container) open = open.slice(0, -1);
  };
  nodes.forEach(visit);
  return leaves;
}
