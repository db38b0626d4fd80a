import type { Node } from "prosemirror-model";
import type { Block, Cell, Inline, Tree } from "@/lib/text/tree";
import { containersOf } from "./containers";
import { schema, styleOrder } from "./schema";

const { nodes, marks } = schema;

/** The tree leaves out what the editor holds as null. */
function present<Shape>(attributes: object): Shape {
  return Object.fromEntries(
    Object.entries(attributes).filter(([, value]) => value !== null),
  ) as Shape;
}

function toRun(node: Node): Inline {
  const held = styleOrder.filter((style) => marks[style].isInSet(node.marks));
  const link = marks.link.isInSet(node.marks);
  return present({
    type: node.isText && marks.code.isInSet(node.marks) ? "code" : node.type.name,
    ...(node.isText ? { text: node.text } : node.attrs),
    styles: held.length > 0 ? held : null,
    link: link ? present(link.attrs) : null,
  });
}

function toCell(node: Node): Cell {
  const { colspan, rowspan, align } = node.attrs;
  return present({
    blocks: blocksOf(node),
    header: node.type === nodes.table_header || null,
    align,
    columnSpan: colspan > 1 ? colspan : null,
    rowSpan: rowspan > 1 ? rowspan : null,
  });
}

/** Nodes are immutable, so a keystroke converts only the block that it changed. */
const converted = new WeakMap<Node, Block>();

export function toBlock(node: Node): Block {
  let block = converted.get(node);
  if (!block) {
    block = present<Block>({
      type: node.type.name,
      ...node.attrs,
      within: containersOf(node).length > 0 ? containersOf(node) : null,
      runs: node.isTextblock ? node.children.map(toRun) : null,
      rows:
        node.type === nodes.table
          ? node.children.map((row) => ({ cells: row.children.map(toCell) }))
          : null,
    });
    converted.set(node, block);
  }
  return block;
}

function isSpace(node: Node): boolean {
  return node.isText && /^[ \t]*$/.test(node.textContent) && !marks.code.isInSet(node.marks);
}

/** An empty line is room to type in, and no part of the text. */
export function isEmptyLine(node: Node): boolean {
  return (
    node.type === nodes.paragraph &&
    node.children.every(isSpace) &&
    !containersOf(node).some((container) => container.opens)
  );
}

function blocksOf(parent: Node): Block[] {
  return parent.children.filter((node) => !isEmptyLine(node)).map(toBlock);
}

export function toTree(doc: Node): Tree {
  return { blocks: blocksOf(doc) };
}

/** The index in the tree of the block at a position; on a blank line, of the block before it. */
export function blockIndexAt(doc: Node, position: number): number {
  const upTo = doc.children.slice(0, doc.resolve(position).index(0) + 1);
  return Math.max(upTo.filter((node) => !isEmptyLine(node)).length - 1, 0);
}

/** The position before each block of the tree. */
export function blockPositions(doc: Node): number[] {
  const positions: number[] = [];
  doc.forEach((node, position) => {
    if (!isEmptyLine(node)) positions.push(position);
  });
  return positions;
}
