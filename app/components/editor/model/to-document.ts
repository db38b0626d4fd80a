import type { Mark, Node } from "prosemirror-model";
import type { Block, Cell, Inline, Tree } from "@/lib/text/tree";
import { schema } from "./schema";

const { nodes, marks } = schema;

function marksOf(run: Inline): Mark[] {
  return [
    ...(run.link ? [marks.link.create(run.link)] : []),
    ...(run.styles ?? []).map((style) => marks[style].create()),
    ...(run.type === "code" ? [marks.code.create()] : []),
  ];
}

function inlineNodes(run: Inline): Node[] {
  if (run.type === "text" || run.type === "code") {
    return run.text ? [schema.text(run.text, marksOf(run))] : [];
  }
  const type = run.type === "paragraphBreak" ? nodes.lineBreak : nodes[run.type];
  return [type.create(run, null, marksOf(run))];
}

function cellNode(cell: Cell): Node {
  const attributes = { colspan: cell.columnSpan, rowspan: cell.rowSpan, align: cell.align };
  const type = cell.header ? nodes.table_header : nodes.table_cell;
  return type.create(attributes, blockNodes(cell.blocks));
}

export function toNode(block: Block): Node {
  if (block.type === "table") {
    const rows = block.rows.map((row) => nodes.table_row.create(null, row.cells.map(cellNode)));
    return nodes.table.create(block, rows);
  }
  return nodes[block.type].create(block, "runs" in block ? block.runs.flatMap(inlineNodes) : null);
}

/** An empty text or cell still needs a line for the cursor. */
function blockNodes(blocks: readonly Block[]): Node[] {
  return blocks.length > 0 ? blocks.map(toNode) : [nodes.paragraph.create()];
}

export function toDocument(tree: Tree): Node {
  return nodes.doc.create(null, blockNodes(tree.blocks));
}
