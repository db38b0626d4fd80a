import type { Node } from "prosemirror-model";
import { type Command, type EditorState, NodeSelection, Selection } from "prosemirror-state";
import { findTable } from "prosemirror-tables";
import { continuing } from "@/lib/redline/resolve";
import { containersOf, footnoteIn } from "../model/containers";
import { schema } from "../model/schema";
import { isEmptyLine } from "../model/to-tree";

const { nodes } = schema;

export function selectedNode({ selection }: EditorState): Node | undefined {
  return selection instanceof NodeSelection ? selection.node : undefined;
}

export function insertInline(node: Node): Command {
  return (state, dispatch) => {
    if (state.selection.$from.parent.type.spec.code) return false;
    dispatch?.(state.tr.replaceSelectionWith(node, node.type === nodes.lineBreak).scrollIntoView());
    return true;
  };
}

export function insertText(text: string): Command {
  return (state, dispatch) => {
    dispatch?.(state.tr.insertText(text).scrollIntoView());
    return true;
  };
}

/** Puts a block after the paragraph of the cursor, or in its place when that is blank. */
export function insertBlock(block: Node): Command {
  return (state, dispatch) => {
    if (!dispatch) return true;
    const { $to } = state.selection;
    const { parent } = $to;
    const end = parent.isTextblock ? $to.after() : $to.pos;
    const start = isEmptyLine(parent) ? $to.before() : end;
    const within = continuing(containersOf(parent));
    const placed = block.type.create({ ...block.attrs, within }, block.content);
    const next = state.doc.resolve(end).nodeAfter;
    const isLast = !next || footnoteIn(containersOf(next)) !== footnoteIn(within);
    const room = isLast ? [nodes.paragraph.create()] : [];
    const transaction = state.tr.replaceWith(start, end, [placed, ...room]);
    const $cursor = transaction.doc.resolve(start + (placed.isLeaf ? placed.nodeSize : 0));
    dispatch(transaction.setSelection(Selection.near($cursor)).scrollIntoView());
    return true;
  };
}

export function insertTable(rowCount: number, columnCount: number): Command {
  const rows = Array.from({ length: rowCount }, (_, row) => {
    const type = row === 0 ? nodes.table_header : nodes.table_cell;
    const cell = (): Node => type.create(null, nodes.paragraph.create());
    return nodes.table_row.create(null, Array.from({ length: columnCount }, cell));
  });
  return insertBlock(nodes.table.create(null, rows));
}

/** The cursor has no other way in between a table and the footnotes. */
export const paragraphAfterTable: Command = (state, dispatch) => {
  const table = findTable(state.selection.$from);
  if (!table) return false;
  const end = table.pos + table.node.nodeSize;
  const within = continuing(containersOf(table.node));
  const transaction = state.tr.insert(end, nodes.paragraph.create({ within }));
  dispatch?.(transaction.setSelection(Selection.near(transaction.doc.resolve(end))));
  return true;
};

/** Changes the selected formula or image, and keeps its styles and its place. */
export function updateSelected(attributes: Readonly<Record<string, string>>): Command {
  return (state, dispatch) => {
    const node = selectedNode(state);
    if (!node) return false;
    const { from } = state.selection;
    const transaction = state.tr.setNodeMarkup(from, null, { ...node.attrs, ...attributes });
    dispatch?.(transaction.setSelection(NodeSelection.create(transaction.doc, from)));
    return true;
  };
}

export function setFormula(latex: string, ownLine: boolean): Command {
  const type = ownLine ? nodes.formula : nodes.math;
  return (state, dispatch) => {
    const selected = selectedNode(state);
    if (selected?.type === type) return updateSelected({ latex })(state, dispatch);
    const formula = type.create({ latex });
    if (selected?.type !== nodes.math && selected?.type !== nodes.formula) {
      return (ownLine ? insertBlock : insertInline)(formula)(state, dispatch);
    }
    const node = ownLine ? formula : nodes.paragraph.create(selected.attrs, formula);
    dispatch?.(state.tr.replaceSelectionWith(node, false));
    return true;
  };
}
