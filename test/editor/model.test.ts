import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { history, undo } from "prosemirror-history";
import { EditorState, TextSelection } from "prosemirror-state";
import { replaceWithTree } from "@/app/components/editor/model/replace";
import { toDocument } from "@/app/components/editor/model/to-document";
import { toTree } from "@/app/components/editor/model/to-tree";
import { splitFrontMatter } from "@/lib/text/front-matter";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { expectUntouched } from "./expect-untouched";
import { trees } from "./trees";

test("any tree comes back from the editor as it went in", () => {
  const property = fc.property(trees, (tree) => {
    const doc = toDocument(tree);
    doc.check();
    expect(toTree(doc)).toEqual(tree);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

test("every sample text is saved as it was opened, and an edit touches one block", () => {
  const folder = path.join(__dirname, "../../content");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const texts = names.filter((name) => /^rules.*\.md$|letter\.\w+\.md$/.test(name));
  expect(texts.length).toBeGreaterThan(0);
  for (const name of texts) {
    expectUntouched(splitFrontMatter(readFileSync(path.join(folder, name), "utf8")).body);
  }
});

test("a text from outside replaces any other exactly", () => {
  const property = fc.property(trees, trees, trees, (shared, one, other) => {
    const [before, after] = [one, other].map(({ blocks }) => ({
      blocks: shared.blocks.toSpliced(shared.blocks.length >> 1, 0, ...blocks),
    }));
    const state = EditorState.create({ doc: toDocument(before) });
    expect(toTree(replaceWithTree(state.tr, after).doc)).toEqual(after);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

test("a merge on both sides of the cursor keeps the cursor, and undo takes back only the typing", () => {
  const doc = toDocument(parseMarkdown("1 The old Bureau shall act soon."));
  let state = EditorState.create({
    doc,
    plugins: [history()],
    selection: TextSelection.create(doc, 23),
  });
  state = state.apply(state.tr.insertText(" not"));
  const merged = parseMarkdown("1 First.\n\n2 The new Bureau shall not act later.\n\n3 Last.");
  state = state.apply(replaceWithTree(state.tr, merged).setMeta("addToHistory", false));
  const { parent, parentOffset } = state.selection.$from;
  expect(parent.textContent.slice(0, parentOffset)).toBe("2 The new Bureau shall not");
  undo(state, (transaction) => (state = state.apply(transaction)));
  expect(writeMarkdown(toTree(state.doc))).toBe(
    "1 First.\n\n2 The new Bureau shall act later.\n\n3 Last.\n",
  );
});
