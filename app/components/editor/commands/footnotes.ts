import type { Node } from "prosemirror-model";
import { type Command, Selection } from "prosemirror-state";
import { containersOf, footnoteIn } from "../model/containers";
import { schema } from "../model/schema";

const { nodes } = schema;

/** The sign of every call and every note. */
export function signsIn(doc: Node): Set<string> {
  const signs = new Set<string>();
  doc.descendants((node) => {
    const sign =
      node.type === nodes.footnoteCall ? node.attrs.name : footnoteIn(containersOf(node));
    if (sign !== undefined) signs.add(sign);
  });
  return signs;
}

export function nextSign(signs: ReadonlySet<string>): string {
  const numbers = [...signs].filter((sign) => /^\d{1,6}$/.test(sign)).map(Number);
  return String(Math.max(0, ...numbers) + 1);
}

function endOfNote(doc: Node, sign: string): number | undefined {
  let end: number | undefined;
  doc.forEach((node, position) => {
    if (footnoteIn(containersOf(node)) === sign) end = position + node.nodeSize;
  });
  return end;
}

/** Delete at the end of the text would otherwise pull a footnote up into it. */
export const stopAtNote: Command = ({ selection: { $from, empty }, doc }) => {
  const { parent, parentOffset } = $from;
  if (!empty || !parent.isTextblock || parentOffset < Math.max(parent.content.size, 1))
    return false;
  const next = doc.resolve($from.after()).nodeAfter;
  return next !== null && footnoteIn(containersOf(next)) !== footnoteIn(containersOf(parent));
};

/**
 * Gives the selected call and its note a new sign, or calls a note from the cursor. Either way the
 * cursor then goes to the text of the note, which is started if there is none.
 */
export function setFootnote(sign: string, formerSign?: string): Command {
  return (state, dispatch) => {
    const { $to } = state.selection;
    if (!$to.parent.isTextblock || $to.parent.type.spec.code) return false;
    const transaction = state.tr;
    if (formerSign === undefined) {
      transaction.insert($to.pos, nodes.footnoteCall.create({ name: sign }));
    } else if (formerSign !== sign) {
      state.doc.descendants((node, position) => {
        if (node.type === nodes.footnoteCall && node.attrs.name === formerSign) {
          transaction.setNodeAttribute(position, "name", sign);
        } else if (footnoteIn(containersOf(node)) === formerSign) {
          const within = containersOf(node).map((container) =>
            container.type === "footnote" ? { ...container, name: sign } : container,
          );
          transaction.setNodeAttribute(position, "within", within);
        }
      });
    }
    if (endOfNote(transaction.doc, sign) === undefined) {
      const within = [{ type: "footnote", name: sign, opens: true }];
      transaction.insert(transaction.doc.content.size, nodes.paragraph.create({ within }));
    }
    const $end = transaction.doc.resolve(endOfNote(transaction.doc, sign) ?? 0);
    dispatch?.(transaction.setSelection(Selection.near($end, -1)).scrollIntoView());
    return true;
  };
}
