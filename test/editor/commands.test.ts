import fc from "fast-check";
import { joinBackward } from "prosemirror-commands";
import { history, undo } from "prosemirror-history";
import { type Command, EditorState, TextSelection } from "prosemirror-state";
import { setFootnote } from "@/app/components/editor/commands/footnotes";
import { setBlockStyle, toggleStyle } from "@/app/components/editor/commands/format";
import * as insert from "@/app/components/editor/commands/insert";
import * as nesting from "@/app/components/editor/commands/nesting";
import { toDocument } from "@/app/components/editor/model/to-document";
import { toTree } from "@/app/components/editor/model/to-tree";
import { hangingLabels } from "@/app/components/editor/view/hanging-labels";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { plainText } from "@/lib/text/plain";

const text =
  "## 1 One\n\n1.1 Two[^1] $x$\n\na) three\n\n- four\n  - five\n\n  six\n\n3. seven\n\n> eight\n\n" +
  "| nine | ten |\n| - | - |\n| eleven | twelve |\n\n[^1]: Thirteen\n\n    fourteen\n";

function opened(markdown: string) {
  const plugins = [history(), nesting.soundNesting, hangingLabels];
  return EditorState.create({ doc: toDocument(parseMarkdown(markdown)), plugins });
}

function run(state: EditorState, position: number, command: Command) {
  const $cursor = state.doc.resolve(position % state.doc.content.size);
  let next = state.apply(state.tr.setSelection(TextSelection.between($cursor, $cursor)));
  command(next, (transaction) => (next = next.apply(transaction)));
  return next;
}

function letters(state: EditorState) {
  const saved = parseMarkdown(writeMarkdown(toTree(state.doc)));
  return saved.blocks
    .map(plainText)
    .join("")
    .replace(/[^a-z]/gi, "");
}

function hung(state: EditorState) {
  return hangingLabels
    .getState(state)
    ?.find()
    .map(({ from, to }) => `${from}-${to}`)
    .sort();
}

const commands: Command[] = [
  nesting.indent,
  nesting.outdent,
  nesting.splitParagraph,
  nesting.toggleNesting("dash"),
  nesting.toggleNesting("numbered"),
  nesting.toggleNesting("quote"),
  joinBackward,
  setBlockStyle(3),
  setBlockStyle("codeBlock"),
  toggleStyle("superscript"),
  setFootnote("*"),
  insert.insertTable(1, 2),
  insert.insertText("2 "),
  insert.paragraphAfterTable,
];

test("no run of commands loses a word or misplaces a label, and all can be undone", () => {
  const steps = fc.array(fc.tuple(fc.nat(400), fc.nat(commands.length - 1)), {
    minLength: 3,
    maxLength: 12,
  });
  const start = opened(text);
  const property = fc.property(steps, (chosen) => {
    let state = start;
    for (const [position, command] of chosen) state = run(state, position, commands[command]);
    state.doc.check();
    expect(letters(state)).toBe(letters(start));
    expect(hung(state)).toEqual(
      hung(EditorState.create({ doc: state.doc, plugins: [hangingLabels] })),
    );
    while (undo(state, (transaction) => (state = state.apply(transaction))));
    expect(state.doc.eq(start.doc)).toBe(true);
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});

test.each([
  [
    "Enter in a numbered item starts the next number",
    "3) ab\n",
    2,
    nesting.splitParagraph,
    "3) a\n4) b\n",
  ],
  [
    "Enter in a footnote stays in it",
    "[^1]: ab\n",
    2,
    nesting.splitParagraph,
    "[^1]: a\n\n    b\n",
  ],
  [
    "a paragraph can be indented into the item before it",
    "- a\n\nb\n",
    4,
    nesting.indent,
    "- a\n\n  b\n",
  ],
  ["an inner item moves out and stays an item", "- a\n  - b\n", 4, nesting.outdent, "- a\n- b\n"],
  ["a footnote cannot be outdented into the text", "[^1]: a\n", 1, nesting.outdent, "[^1]: a\n"],
])("%s", (_name, before, position, command, after) => {
  expect(writeMarkdown(toTree(run(opened(before), position, command).doc))).toBe(after);
});
