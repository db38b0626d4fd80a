import { splitBlockAs } from "prosemirror-commands";
import type { Node } from "prosemirror-model";
import { type Command, type EditorState, Plugin, type Transaction } from "prosemirror-state";
import { continuing } from "@/lib/redline/resolve";
import type { Container } from "@/lib/text/tree";
import { containersOf, mended } from "../model/containers";
import { schema } from "../model/schema";

type Nest = (within: readonly Container[], previous: readonly Container[]) => readonly Container[];

/** Well inside the 32 levels that a text may have. */
const maxDepth = 9;

function same(left: readonly Container[], right: readonly Container[]): boolean {
  const key = (within: readonly Container[]): string =>
    JSON.stringify(within, ["type", "bullet", "name", "opens"]);
  return key(left) === key(right);
}

/** The selected blocks with their positions: those in the cell, when the selection is in one. */
export function selectedBlocks({ selection, doc }: EditorState): [Node, number][] {
  const blocks: [Node, number][] = [];
  for (const { $from, $to } of selection.ranges) {
    doc.nodesBetween($from.pos, $to.pos, (node, position) => {
      const holdsSelection = position < $from.pos && $to.pos < position + node.nodeSize;
      if (node.type.spec.tableRole && holdsSelection) return true;
      if ("within" in node.attrs) blocks.push([node, position]);
      return false;
    });
  }
  return blocks;
}

function renest(nest: Nest): Command {
  return (state, dispatch) => {
    const transaction = state.tr;
    for (const [node, position] of selectedBlocks(state)) {
      const before = transaction.doc.resolve(position).nodeBefore;
      const within = nest(containersOf(node), before ? containersOf(before) : []);
      if (same(within, containersOf(node))) continue;
      if (!dispatch) return true;
      transaction.setNodeAttribute(position, "within", within);
    }
    if (transaction.docChanged) dispatch?.(transaction);
    return transaction.docChanged;
  };
}

export type Nesting = "dash" | "numbered" | "quote";

function nestingOf(container: Container | undefined): Nesting | undefined {
  if (container?.type === "item") return container.bullet === "-" ? "dash" : "numbered";
  return container?.type === "quote" ? "quote" : undefined;
}

export function isNested(state: EditorState, nesting: Nesting): boolean {
  const blocks = selectedBlocks(state);
  return (
    blocks.length > 0 && blocks.every(([node]) => nestingOf(containersOf(node).at(-1)) === nesting)
  );
}

function itemAfter(previous: Container | undefined, nesting: Nesting | undefined): Container {
  if (nesting !== "numbered") return { type: "item", bullet: "-", opens: true };
  const bullet = previous?.type === "item" && previous.bullet !== "-" ? previous.bullet : "0.";
  return { type: "item", bullet: `${parseInt(bullet) + 1}${bullet.slice(-1)}`, opens: true };
}

export function toggleNesting(nesting: Nesting): Command {
  return (state, dispatch) => {
    if (isNested(state, nesting)) return renest((within) => within.slice(0, -1))(state, dispatch);
    return renest((within, previous) => {
      if (nesting === "quote") return [...within, { type: "quote", opens: false }];
      const outer = within.at(-1)?.type === "item" ? within.slice(0, -1) : within;
      return [...outer, itemAfter(previous[outer.length], nesting)];
    })(state, dispatch);
  };
}

/** An item goes under the item before it; a plain paragraph joins the item or note before it. */
export const indent = renest((within, previous) => {
  if (previous.length < within.length || within.length >= maxDepth) return within;
  const last = within.at(-1);
  if (last?.type !== "item" || !last.opens) {
    return previous.length > within.length
      ? continuing(previous.slice(0, within.length + 1))
      : within;
  }
  const outer = continuing(previous.slice(0, within.length));
  return [...outer, itemAfter(previous[within.length], nestingOf(last))];
});

/** A footnote's first paragraph stays in it: its call would otherwise point at nothing. */
export const outdent = renest((within, previous) => {
  const last = within.at(-1);
  if (last?.type === "footnote" && last.opens) return within;
  const outer = within.at(-2);
  return last?.type === "item" && last.opens && outer?.type === "item" && !outer.opens
    ? [...within.slice(0, -2), itemAfter(previous[within.length - 2], nestingOf(outer))]
    : within.slice(0, -1);
});

/** Backspace at the start of an item or a quotation takes it out a level, as in Word. */
export const outdentAtStart: Command = (state, dispatch, view) => {
  const { $from, empty } = state.selection;
  const last = containersOf($from.parent).at(-1);
  if (!empty || $from.parentOffset > 0 || !last?.opens) return false;
  return outdent(state, dispatch, view) || $from.parent.content.size > 0;
};

/** Enter starts the next item, or a further paragraph of a note. On an empty item it leaves the list. */
export const splitParagraph: Command = (state, dispatch, view) => {
  const { $from } = state.selection;
  const { parent } = $from;
  if (!parent.isTextblock) return false;
  if (parent.content.size === 0 && outdent(state, dispatch, view)) return true;
  const within = continuing(containersOf(parent));
  const last = within.at(-1);
  if (last?.type === "item") within.splice(-1, 1, itemAfter(last, nestingOf(last)));
  return splitBlockAs((node, atEnd) => ({
    type: atEnd ? schema.nodes.paragraph : node.type,
    attrs: { ...node.attrs, within },
  }))(state, dispatch, view);
};

function mend(transaction: Transaction, parent: Node, start: number): void {
  let previous: readonly Container[] = [];
  parent.forEach((node, offset) => {
    if (node.type.spec.tableRole) mend(transaction, node, start + offset + 1);
    const within = mended(previous, containersOf(node));
    if (within.length > 0 && !same(within, containersOf(node))) {
      transaction.setNodeAttribute(start + offset, "within", within);
    }
    previous = within;
  });
}

/** When the first block of an item, quotation or footnote goes, the next one opens it. */
export const soundNesting = new Plugin({
  appendTransaction(transactions, _before, state) {
    if (!transactions.some((transaction) => transaction.docChanged)) return null;
    const transaction = state.tr;
    mend(transaction, state.doc, 0);
    return transaction.docChanged ? transaction : null;
  },
});
