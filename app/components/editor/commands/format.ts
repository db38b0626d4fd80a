import { toggleMark } from "prosemirror-commands";
import type { Mark } from "prosemirror-model";
import type { Command, EditorState } from "prosemirror-state";
import type { Style } from "@/lib/text/tree";
import { containersOf } from "../model/containers";
import { schema } from "../model/schema";
import { selectedBlocks } from "./nesting";

const { nodes, marks } = schema;

export function selectionHasStyle(state: EditorState, style: Style | "code"): boolean {
  const { from, to, empty, $from } = state.selection;
  return empty
    ? Boolean(marks[style].isInSet(state.storedMarks ?? $from.marks()))
    : state.doc.rangeHasMark(from, to, marks[style]);
}

const opposites = new Map([
  ["superscript", marks.subscript],
  ["subscript", marks.superscript],
]);

export function toggleStyle(style: Style | "code"): Command {
  const toggle = toggleMark(marks[style], null, { removeWhenPresent: false });
  const opposite = opposites.get(style);
  return (state, dispatch) =>
    toggle(
      state,
      dispatch &&
        ((transaction) => {
          const { from, to, empty } = state.selection;
          if (opposite && empty) transaction.removeStoredMark(opposite);
          else if (opposite) transaction.removeMark(from, to, opposite);
          dispatch(transaction);
        }),
    );
}

export const clearStyles: Command = (state, dispatch) => {
  const transaction = state.tr;
  for (const { $from, $to } of state.selection.ranges) transaction.removeMark($from.pos, $to.pos);
  dispatch?.(transaction.setStoredMarks([]));
  return true;
};

/** A heading's level, or the kind of any other block of words. */
export type BlockStyle = "paragraph" | "codeBlock" | 1 | 2 | 3 | 4 | 5 | 6;

export function blockStyleOf({ selection }: EditorState): BlockStyle {
  const { type, attrs } = selection.$from.parent;
  if (type === nodes.heading) return attrs.level;
  return type === nodes.codeBlock ? "codeBlock" : "paragraph";
}

export function setBlockStyle(style: BlockStyle): Command {
  const type = typeof style === "number" ? nodes.heading : nodes[style];
  return (state, dispatch) => {
    const blocks = selectedBlocks(state).filter(([node]) => node.isTextblock);
    // Preformatted text cannot hold formulas or footnote calls, and would drop them.
    const drops = blocks.some(([node]) => node.children.some((child) => child.type.spec.atom));
    if (blocks.length === 0 || (type === nodes.codeBlock && drops)) return false;
    if (!dispatch) return true;
    const transaction = state.tr;
    for (const [node, position] of blocks.toReversed()) {
      const attributes = { within: containersOf(node), level: style };
      transaction.setBlockType(position, position + node.nodeSize, type, attributes);
    }
    dispatch(transaction);
    return true;
  };
}

export interface LinkRange {
  readonly from: number;
  readonly to: number;
  readonly mark?: Mark;
}

/** The whole link that the selection starts in, or else the selection. */
export function linkRange({ selection }: EditorState): LinkRange {
  const { $from, from, to } = selection;
  const { parent } = $from;
  const mark = marks.link.isInSet(parent.maybeChild($from.index())?.marks ?? []);
  if (!mark) return { from, to };
  let [first, last] = [$from.index(), $from.index()];
  while (first > 0 && mark.isInSet(parent.child(first - 1).marks)) first--;
  while (mark.isInSet(parent.maybeChild(last + 1)?.marks ?? [])) last++;
  return { from: $from.posAtIndex(first), to: Math.max(to, $from.posAtIndex(last + 1)), mark };
}

/** Links the selection, or with an empty address unlinks it. */
export function setLink(url: string): Command {
  return (state, dispatch) => {
    const { from, to, mark } = linkRange(state);
    const transaction = state.tr.removeMark(from, to, marks.link);
    const link = marks.link.create({ url, title: mark?.attrs.title });
    if (url && from === to) transaction.replaceSelectionWith(schema.text(url, [link]), false);
    else if (url) transaction.addMark(from, to, link);
    dispatch?.(transaction);
    return true;
  };
}
