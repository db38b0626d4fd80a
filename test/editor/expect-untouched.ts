import { EditorState } from "prosemirror-state";
import { soundNesting } from "@/app/components/editor/commands/nesting";
import { toDocument } from "@/app/components/editor/model/to-document";
import { blockPositions, toTree } from "@/app/components/editor/model/to-tree";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";

/** Opening and saving changes nothing, and a word typed in one paragraph changes that alone. */
export function expectUntouched(markdown: string) {
  const tree = parseMarkdown(markdown);
  const doc = toDocument(tree);
  expect(toTree(doc)).toEqual(tree);
  const saved = writeMarkdown(toTree(doc));
  expect(saved).toBe(writeMarkdown(tree));

  const paragraphs = blockPositions(doc).filter((position) => doc.nodeAt(position)?.isTextblock);
  if (paragraphs.length === 0) return;
  const position = paragraphs[paragraphs.length >> 1];
  const state = EditorState.create({ doc, plugins: [soundNesting] });
  const edited = toTree(state.apply(state.tr.insertText("Inserted ", position + 1)).doc);
  const index = blockPositions(doc).indexOf(position);
  const reopened = parseMarkdown(writeMarkdown(edited)).blocks;
  expect(reopened[index]).not.toEqual(tree.blocks[index]);
  expect(reopened.toSpliced(index, 1)).toEqual(tree.blocks.toSpliced(index, 1));
}
