import { resolveMarkdown } from "@/lib/redline/markdown";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";

const table = (cell: string) => `<table><tr><td>${cell}</td></tr></table>`;

test.each([
  [
    '<div class="formula">a<sup>2</sup> + b<sup>3</sup> = c</div>',
    "a<sup>2</sup> + b<sup>3</sup> = c",
  ],
  ['<div class="formula">x<sub>1</sub></div>', "x<sub>1</sub>"],
  [
    '<div class="formula"><span>a</span> + <span>b</span></div>',
    '<div class="formula">$$a + b$$</div>',
  ],
  ['<ol type="a"><li>one<li><p>two</p></ol>', "<ul><li>a) one<li>b) two</ul>"],
  ['<ol type="I" start="4"><li>one</ol>', "<ul><li>IV) one</ul>"],
  [
    '<ol style="list-style-type: lower-alpha" start="26"><li>one<li>two</ol>',
    "<ul><li>z) one<li>aa) two</ul>",
  ],
  ['<ol type="a"><li><ol type="i"><li>one</ol></ol>', "<ul><li>a)<ul><li>i) one</ul></ul>"],
  ['<ol type="1"><li>one</ol>', "<ol><li>one</ol>"],
])("in a cell, %s keeps its words and labels", (cell, same) => {
  const tree = parseMarkdown(table(cell));
  expect(tree).toEqual(parseMarkdown(table(same)));
  expect(parseMarkdown(writeMarkdown(tree))).toEqual(tree);
});

test("marks inside a formula in a cell keep the rest of it on both sides", () => {
  const marked = `MOD\n\n${table('<div class="formula">$$a + <del>b</del><ins>c</ins> = d$$</div>')}`;
  expect(resolveMarkdown(marked, "reject")).toContain("$$a + b = d$$");
  expect(resolveMarkdown(marked, "accept")).toContain("$$a + c = d$$");
});
