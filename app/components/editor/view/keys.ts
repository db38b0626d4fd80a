import { baseKeymap, chainCommands, newlineInCode } from "prosemirror-commands";
import { redo, undo } from "prosemirror-history";
import { InputRule, inputRules, undoInputRule } from "prosemirror-inputrules";
import { keymap } from "prosemirror-keymap";
import { type Command, NodeSelection, Plugin, Selection } from "prosemirror-state";
import { addRowAfter, goToNextCell, isInTable } from "prosemirror-tables";
import { stopAtNote } from "../commands/footnotes";
import { clearStyles, setBlockStyle, toggleStyle } from "../commands/format";
import { insertInline, insertText, selectedNode } from "../commands/insert";
import * as nesting from "../commands/nesting";
import { provisionCommand } from "../commands/provisions";
import { containersOf } from "../model/containers";
import { schema } from "../model/schema";
import type { DialogName, Host } from "./host";

const { nodes } = schema;

const atomDialogs = new Map<string | undefined, DialogName>([
  ["math", "formula"],
  ["formula", "formula"],
  ["image", "image"],
  ["footnoteCall", "footnote"],
]);

/** Tab in the last cell adds a row, as in Word. */
const nextCell: Command = (state, dispatch, view) =>
  goToNextCell(1)(state, dispatch) ||
  (isInTable(state) &&
    addRowAfter(state, dispatch) &&
    view !== undefined &&
    goToNextCell(1)(view.state, dispatch));

/** Outside lists and tables Tab leaves the editor, as it does any other field. */
function inItem(command: Command): Command {
  return (state, dispatch) =>
    containersOf(state.selection.$from.parent).at(-1)?.type === "item" && command(state, dispatch);
}

/** Browsers stop at a formula or a table that opens or closes the text. */
function goTo(edge: "atStart" | "atEnd"): Command {
  return (state, dispatch) => {
    dispatch?.(state.tr.setSelection(Selection[edge](state.doc)).scrollIntoView());
    return true;
  };
}

const dashItem = new InputRule(/^[-–]\s$/, (state, _match, start, end) => {
  const { parent } = state.selection.$from;
  const within = containersOf(parent);
  if (parent.type !== nodes.paragraph || within.at(-1)?.type === "item") return null;
  const item = { type: "item", bullet: "-", opens: true };
  return state.tr.delete(start, end).setNodeAttribute(start - 1, "within", [...within, item]);
});

/** Word's shortcuts, where a browser lets a page have them. */
export function keys(host: Host): Plugin[] {
  const act = (action: () => void) => (): boolean => {
    action();
    return true;
  };
  const open = (dialog: DialogName): Command => act(() => host.open(dialog));
  const openSelected: Command = (state) => {
    const dialog = atomDialogs.get(selectedNode(state)?.type.name);
    if (dialog) host.open(dialog);
    return dialog !== undefined;
  };
  const shortcuts = keymap({
    "Mod-z": undo,
    "Mod-y": redo,
    "Mod-Shift-z": redo,
    "Mod-b": toggleStyle("strong"),
    "Mod-i": toggleStyle("emphasis"),
    "Mod-u": toggleStyle("underline"),
    "Mod-=": toggleStyle("subscript"),
    "Mod-Shift-=": toggleStyle("superscript"),
    "Mod-Shift-+": toggleStyle("superscript"),
    "Ctrl-Space": clearStyles,
    "Mod-Shift-Space": insertText("\u00a0"),
    "Mod-Shift-_": insertText("\u2011"),
    "Mod-Alt-0": setBlockStyle("paragraph"),
    "Mod-Alt-1": setBlockStyle(1),
    "Mod-Alt-2": setBlockStyle(2),
    "Mod-Alt-3": setBlockStyle(3),
    "Mod-Shift-l": nesting.toggleNesting("dash"),
    "Ctrl-m": nesting.indent,
    "Ctrl-Shift-m": nesting.outdent,
    "Alt-Shift-ArrowUp": provisionCommand("moveUp", host),
    "Alt-Shift-ArrowDown": provisionCommand("moveDown", host),
    "Mod-k": open("link"),
    "Mod-Alt-f": open("footnote"),
    "Alt-=": open("formula"),
    "Mod-f": open("find"),
    "Ctrl-h": open("find"),
    "Mod-Home": goTo("atStart"),
    "Mod-End": goTo("atEnd"),
    "Alt-F10": act(host.focusToolbar),
    Escape: act(host.focusToolbar),
    Tab: chainCommands(nextCell, inItem(nesting.indent)),
    "Shift-Tab": chainCommands(goToNextCell(-1), inItem(nesting.outdent)),
    Enter: chainCommands(openSelected, newlineInCode, nesting.splitParagraph),
    "Shift-Enter": chainCommands(newlineInCode, insertInline(nodes.lineBreak.create())),
    Delete: stopAtNote,
    Backspace: chainCommands(undoInputRule, nesting.outdentAtStart),
  });
  const doubleClick = new Plugin({
    props: {
      handleDOMEvents: {
        dblclick(view, { target }) {
          const atom = target instanceof Element ? target.closest("[data-atom]") : null;
          if (!atom?.parentNode) return;
          const place = [...atom.parentNode.childNodes].indexOf(atom);
          const selection = NodeSelection.create(
            view.state.doc,
            view.posAtDOM(atom.parentNode, place),
          );
          view.dispatch(view.state.tr.setSelection(selection));
          openSelected(view.state);
        },
      },
    },
  });
  return [inputRules({ rules: [dashItem] }), shortcuts, keymap(baseKeymap), doubleClick];
}
