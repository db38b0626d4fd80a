import { type Command, type EditorState, Selection } from "prosemirror-state";
import type { Note } from "@/lib/messages/translator";
import { isOmitted } from "@/lib/text/plain";
import { editProvision, editsAt, type ProvisionEdit, type Renumbered } from "@/lib/text/renumber";
import { replaceWithTree } from "../model/replace";
import { blockIndexAt, blockPositions, toTree } from "../model/to-tree";
import type { Host } from "../view/host";

export function editsAtCursor({ doc, selection }: EditorState): Map<ProvisionEdit, string> {
  return editsAt(toTree(doc), blockIndexAt(doc, selection.from));
}

/** What needs a look comes first. */
function account(edit: ProvisionEdit, label: string, result: Renumbered): Note[] {
  const { labels, references, notes, tree } = result;
  const updated = references.filter(({ before, after }) => before !== after);
  const arrows = (changes: Renumbered["labels"]): Note["values"] => ({
    count: changes.length,
    changes: changes
      .map(({ before, after }) => `\u2068${before}\u2069 → \u2068${after}\u2069`)
      .join(", "),
  });
  const isPartial = labels.length > 0 && tree.blocks.some(isOmitted);
  const all: (Note | false)[] = [
    { key: "editor.provisionEdited", values: { edit, label } },
    ...references.flatMap(({ doubt, after, address }): Note[] =>
      doubt ? [{ key: "editor.referenceDoubt", values: { doubt, text: after, address } }] : [],
    ),
    isPartial && { key: "editor.notRenumbered" },
    notes.length > 0 && {
      key: "editor.notesSuppressed",
      values: { count: notes.length, signs: notes.join(", ") },
    },
    labels.length > 0 && { key: "editor.renumbered", values: arrows(labels) },
    updated.length > 0 && { key: "editor.referencesUpdated", values: arrows(updated) },
  ];
  return all.filter((note) => note !== false);
}

export function provisionCommand(edit: ProvisionEdit, host: Host): Command {
  return (state, dispatch) => {
    const label = editsAtCursor(state).get(edit);
    if (label === undefined || !dispatch) return label !== undefined;
    const index = blockIndexAt(state.doc, state.selection.from);
    const result = editProvision(toTree(state.doc), index, edit);
    if (!result) return false;
    const transaction = replaceWithTree(state.tr, result.tree);
    const { doc } = transaction;
    const start = blockPositions(doc).at(result.index) ?? 0;
    const end = start + (doc.nodeAt(start)?.nodeSize ?? 0);
    const cursor = edit.startsWith("add")
      ? Selection.near(doc.resolve(end), -1)
      : Selection.near(doc.resolve(start));
    dispatch(transaction.setSelection(cursor).scrollIntoView());
    host.tell(account(edit, label, result));
    return true;
  };
}
