import type { Definition, Nodes, PhrasingContent, RootContent } from "mdast";
import { remark } from "remark";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import { normalizeTree } from "@/lib/text/markdown/normalize";
import type { Block, Container, Inline, Link, Style, Tree } from "@/lib/text/tree";

// The dialect leaves bare addresses, check boxes and unknown HTML as text.
const disabled = [
  "htmlFlow",
  "htmlText",
  "tasklistCheck",
  "emailAutolink",
  "wwwAutolink",
  "protocolAutolink",
];
const processor = remark()
  .use(remarkGfm, { singleTilde: false })
  .use(remarkMath)
  .data("micromarkExtensions", [{ disable: { null: disabled } }])
  .freeze();
for (const extension of processor.data("fromMarkdownExtensions")?.flat() ?? [])
  extension.transforms = [];

const styles = { strong: "strong", emphasis: "emphasis", delete: "strike" } as const;

function definitionsIn(node: Nodes): Definition[] {
  if (node.type === "definition") return [node];
  return "children" in node ? node.children.flatMap(definitionsIn) : [];
}

/** What remark, the reference parser, makes of a text without HTML. Definitions are left out. */
export function treeByRemark(source: string): Tree {
  const root = processor.parse(source);
  const definitions = definitionsIn(root);
  const targetOf = (
    node: { url: string; title?: string | null } | { identifier: string },
  ): Link => {
    const { url, title } =
      "url" in node ? node : definitions.find((each) => each.identifier === node.identifier)!;
    return { url, title: title ?? undefined };
  };

  const runsOf = (nodes: PhrasingContent[], dress: { styles: Style[]; link?: Link }): Inline[] =>
    nodes.flatMap((node): Inline | Inline[] => {
      switch (node.type) {
        case "text":
        case "html":
          return { type: "text", text: node.value, ...dress };
        case "inlineCode":
          return { type: "code", text: node.value, ...dress };
        case "inlineMath":
          return { type: "math", latex: node.value, ...dress };
        case "break":
          return { type: "lineBreak", ...dress };
        case "footnoteReference":
          return { type: "footnoteCall", name: node.label ?? "", ...dress };
        case "image":
        case "imageReference":
          return { type: "image", ...targetOf(node), alt: node.alt ?? "", ...dress };
        case "link":
        case "linkReference": {
          const link = targetOf(node);
          const children =
            node.children.length > 0 ? node.children : [{ type: "text" as const, value: link.url }];
          return runsOf(children, { ...dress, link });
        }
        default:
          return runsOf(node.children, { ...dress, styles: [...dress.styles, styles[node.type]] });
      }
    });
  const paragraphOf = (nodes: PhrasingContent[]): Block => ({
    type: "paragraph",
    runs: runsOf(nodes, { styles: [] }),
  });

  const inside = (container: Container, nodes: RootContent[]): Block[] => {
    const blocks = nodes.flatMap(blocksOf);
    return (blocks.length > 0 ? blocks : [paragraphOf([])]).map((block, index) => ({
      ...block,
      within: [{ ...container, opens: index === 0 }, ...(block.within ?? [])],
    }));
  };

  function blocksOf(node: RootContent): Block[] {
    switch (node.type) {
      case "paragraph":
        return [paragraphOf(node.children)];
      case "heading":
        return [
          { type: "heading", level: node.depth, runs: runsOf(node.children, { styles: [] }) },
        ];
      case "thematicBreak":
        return [{ type: "divider" }];
      case "math":
        return [{ type: "formula", latex: [node.meta, node.value].filter(Boolean).join("\n") }];
      case "code":
        return [
          {
            type: "codeBlock",
            info: `${node.lang ?? ""} ${node.meta ?? ""}`,
            runs: [{ type: "text", text: node.value }],
          },
        ];
      case "blockquote":
        return inside({ type: "quote", opens: true }, node.children);
      case "footnoteDefinition":
        return inside({ type: "footnote", name: node.label ?? "", opens: true }, node.children);
      case "list":
        return node.children.flatMap((item) => {
          const typed = /\d+[.)]/.exec(source.slice(item.position?.start.offset))?.[0];
          return inside(
            { type: "item", bullet: node.ordered ? typed! : "-", opens: true },
            item.children,
          );
        });
      case "table": {
        const width = Math.max(...node.children.map((row) => row.children.length));
        const rows = node.children.map((row, index) => ({
          cells: Array.from({ length: width }, (_, column) => ({
            blocks: [paragraphOf(row.children[column]?.children ?? [])],
            header: index === 0,
            align: node.align?.[column] ?? undefined,
          })),
        }));
        return [{ type: "table", rows }];
      }
      default:
        return [];
    }
  }
  return normalizeTree({ blocks: root.children.flatMap(blocksOf) });
}
