import * as icons from "lucide-react";
import { redo, undo } from "prosemirror-history";
import type { Command, EditorState } from "prosemirror-state";
import * as tables from "prosemirror-tables";
import type { MessageKey } from "@/lib/messages/catalogue";
import type { Values } from "@/lib/messages/translator";
import type { ProvisionEdit } from "@/lib/text/renumber";
import type { Style } from "@/lib/text/tree";
import * as format from "../commands/format";
import { insertBlock, insertInline, paragraphAfterTable } from "../commands/insert";
import { indent, isNested, type Nesting, outdent, toggleNesting } from "../commands/nesting";
import { editsAtCursor, provisionCommand } from "../commands/provisions";
import { schema } from "../model/schema";
import type { DialogName, Host } from "../view/host";

export interface Tool {
  readonly key: MessageKey;
  readonly values?: Values;
  readonly icon?: icons.LucideIcon;
  /** A command to run, or a dialog to open. */
  readonly action: Command | DialogName;
  readonly shortcut?: string;
  readonly isOn?: (state: EditorState) => boolean;
}

function styleTool(style: Style | "code", icon: icons.LucideIcon, shortcut?: string): Tool {
  const isOn = (state: EditorState): boolean => format.selectionHasStyle(state, style);
  return { key: `editor.${style}`, icon, shortcut, action: format.toggleStyle(style), isOn };
}

function nestingTool(nesting: Nesting, icon: icons.LucideIcon, shortcut?: string): Tool {
  const isOn = (state: EditorState): boolean => isNested(state, nesting);
  return { key: `editor.${nesting}`, icon, shortcut, action: toggleNesting(nesting), isOn };
}

export function blockStyleTool(style: format.BlockStyle): Tool {
  return {
    key: typeof style === "number" ? "editor.heading" : `editor.${style}`,
    values: { level: style },
    action: format.setBlockStyle(style),
    isOn: (state) => format.blockStyleOf(state) === style,
  };
}

export const historyTools: Tool[] = [
  { key: "editor.undo", icon: icons.Undo2, action: undo, shortcut: "Ctrl+Z" },
  { key: "editor.redo", icon: icons.Redo2, action: redo, shortcut: "Ctrl+Y" },
];

export const blockStyleTools = (["paragraph", 1, 2, 3, 4, 5, 6, "codeBlock"] as const).map(
  blockStyleTool,
);

export const styleTools: Tool[] = [
  styleTool("strong", icons.Bold, "Ctrl+B"),
  styleTool("emphasis", icons.Italic, "Ctrl+I"),
];

export const rarerStyleTools: Tool[] = [
  styleTool("superscript", icons.Superscript, "Ctrl+Shift+="),
  styleTool("subscript", icons.Subscript, "Ctrl+="),
];

export const dashTool = nestingTool("dash", icons.List, "Ctrl+Shift+L");

export const indentTools: Tool[] = [
  { key: "editor.outdent", icon: icons.IndentDecrease, action: outdent, shortcut: "Ctrl+Shift+M" },
  { key: "editor.indent", icon: icons.IndentIncrease, action: indent, shortcut: "Ctrl+M" },
];

export const moreTools: Tool[][] = [
  [nestingTool("numbered", icons.ListOrdered), nestingTool("quote", icons.TextQuote)],
  [
    styleTool("underline", icons.Underline, "Ctrl+U"),
    styleTool("strike", icons.Strikethrough),
    styleTool("code", icons.Code),
    { key: "editor.clear", icon: icons.RemoveFormatting, action: format.clearStyles },
  ],
];

const { omission, divider, lineBreak } = schema.nodes;

export const insertTools: Tool[][] = [
  [
    { key: "editor.footnote", icon: icons.Asterisk, action: "footnote", shortcut: "Ctrl+Alt+F" },
    { key: "editor.formula", icon: icons.Sigma, action: "formula", shortcut: "Alt+=" },
    { key: "editor.table", icon: icons.Table, action: "table" },
    { key: "editor.image", icon: icons.Image, action: "image" },
    { key: "editor.link", icon: icons.Link, action: "link", shortcut: "Ctrl+K" },
    { key: "editor.symbol", icon: icons.Omega, action: "symbol" },
  ],
  [
    {
      key: "editor.lineBreak",
      icon: icons.CornerDownLeft,
      action: insertInline(lineBreak.create()),
      shortcut: "Shift+Enter",
    },
    { key: "editor.divider", icon: icons.Minus, action: insertBlock(divider.create()) },
    { key: "editor.omission", icon: icons.Ellipsis, action: insertInline(omission.create()) },
  ],
];

/** Aligns whole columns, which is what a simple table can keep. */
function alignTool(align: "left" | "center" | "right", icon: icons.LucideIcon): Tool {
  const isOn = (state: EditorState): boolean =>
    tables.isInTable(state) && tables.selectionCell(state).nodeAfter?.attrs.align === align;
  const action: Command = (state, dispatch) => {
    if (!tables.isInTable(state)) return false;
    const { map, left, right, tableStart } = tables.selectedRect(state);
    const transaction = state.tr;
    for (const cell of map.cellsInRect({ left, right, top: 0, bottom: map.height })) {
      transaction.setNodeAttribute(tableStart + cell, "align", isOn(state) ? null : align);
    }
    dispatch?.(transaction);
    return true;
  };
  return { key: "editor.align", values: { align }, icon, action, isOn };
}

export const newTableTool: Tool = { key: "editor.newTable", icon: icons.Plus, action: "table" };

export const tableTools: Tool[][] = [
  [
    { key: "editor.rowBefore", action: tables.addRowBefore },
    { key: "editor.rowAfter", action: tables.addRowAfter },
    { key: "editor.columnBefore", action: tables.addColumnBefore },
    { key: "editor.columnAfter", action: tables.addColumnAfter },
    { key: "editor.paragraphAfter", action: paragraphAfterTable },
  ],
  [
    { key: "editor.mergeCells", icon: icons.TableCellsMerge, action: tables.mergeCells },
    { key: "editor.splitCell", icon: icons.TableCellsSplit, action: tables.splitCell },
    { key: "editor.headerRow", action: tables.toggleHeaderRow },
    { key: "editor.headerColumn", action: tables.toggleHeaderColumn },
  ],
  [
    alignTool("left", icons.AlignLeft),
    alignTool("center", icons.AlignCenter),
    alignTool("right", icons.AlignRight),
  ],
  [
    { key: "editor.deleteRow", action: tables.deleteRow },
    { key: "editor.deleteColumn", action: tables.deleteColumn },
    { key: "editor.deleteTable", icon: icons.Trash2, action: tables.deleteTable },
  ],
];

export function provisionTools(state: EditorState, host: Host): Tool[][] {
  const edits = editsAtCursor(state);
  const tool = (edit: ProvisionEdit, icon?: icons.LucideIcon, shortcut?: string): Tool => ({
    key: `editor.${edit}`,
    values: { label: edits.get(edit) ?? "none" },
    action: provisionCommand(edit, host),
    icon,
    shortcut,
  });
  return [
    [tool("addBis", icons.Plus), tool("addRenumbering")],
    [
      tool("moveUp", icons.ArrowUp, "Alt+Shift+↑"),
      tool("moveDown", icons.ArrowDown, "Alt+Shift+↓"),
    ],
    [tool("suppress", icons.Trash2), tool("suppressRenumbering")],
  ];
}

export const findTool: Tool = {
  key: "editor.findAndReplace",
  icon: icons.Search,
  action: "find",
  shortcut: "Ctrl+H",
};
