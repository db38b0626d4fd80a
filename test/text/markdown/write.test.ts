import fc from "fast-check";
import { normalizeRuns, normalizeTree } from "@/lib/text/markdown/normalize";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import type { Inline, Style, Tree } from "@/lib/text/tree";
import { treeByRemark } from "../../support/remark-tree";
import { rawTreeArbitrary, runsArbitrary } from "../../support/trees";

const text = (words: string, ...styles: Style[]): Inline => ({ type: "text", text: words, styles });
const treeOf = (...runs: Inline[]): Tree => ({ blocks: [{ type: "paragraph", runs }] });
const written = (...runs: Inline[]) => writeMarkdown(treeOf(...runs)).trimEnd();

test("parsing what was written gives the normal tree, whatever the tree", () => {
  const law = fc.property(rawTreeArbitrary, (tree) => {
    const markdown = writeMarkdown(tree);
    const parsed = parseMarkdown(markdown);
    expect(parsed).toStrictEqual(normalizeTree(tree));
    expect(writeMarkdown(parsed)).toBe(markdown);
  });
  fc.assert(law, { seed: 1, numRuns: 400 });
});

test("remark takes a written paragraph for the same paragraph", () => {
  const law = fc.property(runsArbitrary, (runs) => {
    const tree = normalizeTree(treeOf(...runs));
    const markdown = writeMarkdown(tree);
    // remark knows neither the dialect's tags, nor omissions, nor calls without a footnote.
    fc.pre(!/<\w+>|\[\^|not reproduced/.test(markdown));
    expect(treeByRemark(markdown)).toEqual(tree);
  });
  fc.assert(law, { seed: 1, numRuns: 400 });
});

test.each([
  "# Title\n\n2.1 The **Bureau** *may* use ~~old~~ **_new_** `code`, $C/I$ and x<sup>2</sup>.[^*]\n",
  "Lead-in:\n\n- one\n  - two\n\n    more\n\n1. first\n5. fifth\n\n> quoted\n>\n> - item\n",
  "| Band | Limit |\n| :-- | --: |\n| a \\| b | 3<br>4 |\n",
  '<table>\n<tr>\n<td colspan="2"><p>One</p><p><em>Two</em></p></td>\n</tr>\n</table>\n',
  "$$\na = b\n$$\n\n```js\nlet a;\n```\n\n***\n\n[^6]: One.\n\n    Two.\n",
  '[RR](https://example.org/a_b "Title"), <https://example.org>, ![Mask](mask.png)\\\nnext\n',
])("canonical Markdown is written as it was read: %j", (source) => {
  expect(writeMarkdown(parseMarkdown(source))).toBe(source);
});

test.each([
  "C/I < 3 dB, 2 * 3, a_b_c, R&D, [sic] (note), a | b, C:\\Users, #1, 5 > 4",
  "It costs $5, or ~4 euros.",
  "1.5 dB is marked ADD*",
  "-3 dB at https://example.org/a_b?c=d&e",
])("nothing is escaped in %j", (words) => {
  expect(written(text(words))).toBe(words);
});

test.each([
  ["1. Not an item", "1\\. Not an item"],
  ["# Not a heading", "\\# Not a heading"],
  ["$5 or $6", "\\$5 or \\$6"],
  ["<ins>a</ins>", "&lt;ins>a&lt;/ins>"],
  ["~~a~~", "\\~\\~a\\~\\~"],
  ["[not reproduced]", "\\[not reproduced]"],
])("the text %j is written %j", (words, markdown) => {
  expect(written(text(words))).toBe(markdown);
});

test("emphasis that CommonMark would not pair is written with tags", () => {
  expect(written(text("注：", "strong"), text("内容"))).toBe("<strong>注：</strong>内容");
  expect(written(text("频率", "strong"), text("指配"))).toBe("**频率**指配");
});

test("a space at the end of bold text moves outside it", () => {
  expect(written(text(" Note: ", "strong"), text("read "))).toBe("**Note:** read");
});

test("normalizing runs merges equal neighbours and trims nothing", () => {
  const runs = [text(" e", "emphasis", "strong"), text(""), text("\u0301\n", "strong", "emphasis")];
  expect(normalizeRuns(runs)).toEqual([text(" é ", "strong", "emphasis")]);
});
