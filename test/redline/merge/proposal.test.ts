import { compareTrees } from "@/lib/redline/compare";
import { isSame } from "@/lib/redline/merge/content";
import {
  provisionMarkdown,
  replacementOf,
  targetOf,
  withProposal,
} from "@/lib/redline/merge/proposal";
import type { Block, Tree } from "@/lib/text/tree";
import { blocksOf, entry, finding, linesOf, notice, review, rule, textOf } from "./texts";

function changesNothing(base: readonly Block[], { blocks }: Tree) {
  const index = base.length === 1 ? 0 : undefined;
  return isSame(base, replacementOf({ blocks: base }, { index, blocks }).blocks);
}

const lines = [
  "## 6 Examination",
  "6.1 The Bureau examines[^1] the notice:",
  "- for conformity;",
  "  - with the Table;",
  "  and with its notes;",
  "3. third in a list",
  "> quoted words",
  "7\\. A label with a full stop.",
  "| a | b |\n| - | - |\n| 1 | 2 |",
  "$$\nx^2\n$$",
  "[^1]: A footnote.",
  "    Its second paragraph.",
];
const text = textOf(...lines);
const proposing = (index: number, ...markdown: string[]) =>
  withProposal(text, { index, blocks: blocksOf(...markdown) });
const replacing = (index: number, ...markdown: string[]) =>
  textOf(...lines.toSpliced(index, 1, ...markdown));

test.each(lines.map((line, index) => [line, index] as const))(
  "%j, opened for editing and sent back untouched, changes nothing",
  (_, index) => {
    const blocks = blocksOf(provisionMarkdown(text, index));
    expect(changesNothing([text.blocks[index]], { blocks })).toBe(true);
    expect(withProposal(text, { index, blocks })).toEqual(text);
  },
);

test("a nested item is edited as an item of its own", () => {
  expect(provisionMarkdown(text, 3).trim()).toBe("- with the Table;");
});

test.each([
  [0, "6 New words", "## 6 New words"],
  [0, "### 6 New words", "### 6 New words"],
  [2, "New words;", "- New words;"],
  [2, "– New words;", "- New words;"],
  [3, "New words;", "  - New words;"],
  [4, "New words;", "  New words;"],
  [5, "3 New words", "3. New words"],
  [6, "New words", "> New words"],
  [7, "7. New words.", "7\\. New words."],
  [10, "New words.", "[^1]: New words."],
  [11, "New words.", "    New words."],
])("provision %i keeps its place when sent as %j", (index, sent, expected) => {
  expect(proposing(index, sent)).toEqual(replacing(index, expected));
});

test("extra blocks add provisions at the same depth", () => {
  expect(proposing(3, "- one;", "- two;")).toEqual(replacing(3, "  - one;", "  - two;"));
  expect(proposing(3, "one;", "two;")).toEqual(replacing(3, "  - one;", "  - two;"));
  expect(proposing(10, "One.", "Two.")).toEqual(replacing(10, "[^1]: One.", "    Two."));
});

test("deleting the first paragraph of a footnote leaves the second in it", () => {
  expect(linesOf(proposing(10)).at(-1)).toBe("[^1]: Its second paragraph.");
});

test("a changed word or style, or a deletion, is a change", () => {
  const base = blocksOf(notice);
  expect(changesNothing(base, { blocks: blocksOf(notice.replace("five", "six")) })).toBe(false);
  expect(changesNothing(base, { blocks: blocksOf(notice.replace("five", "**five**")) })).toBe(
    false,
  );
  expect(changesNothing(base, { blocks: [] })).toBe(false);
  expect(changesNothing(blocksOf(...rule), { blocks: blocksOf(...rule) })).toBe(true);
});

test("a provision that the Bureau suppressed has an insertion point", () => {
  const circulated = textOf(notice, entry, review);
  const redline = compareTrees(textOf(...rule), circulated);
  expect(targetOf(redline, 2)).toEqual({ index: 1 });
  const restored = withProposal(circulated, { ...targetOf(redline, 1), blocks: blocksOf(finding) });
  expect(linesOf(restored)).toEqual(rule);
});

test("the old place of a moved provision leads to its new one", () => {
  const redline = compareTrees(textOf(...rule), textOf(finding, entry, review, notice));
  expect(targetOf(redline, 0)).toEqual({ index: 3 });
});

test("an index outside the text is a fault, not an addition", () => {
  expect(() => proposing(40, "Words.")).toThrow(RangeError);
});
