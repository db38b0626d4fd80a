import { redlineMarkdown } from "@/lib/redline/markdown";
import { splitFrontMatter } from "@/lib/text/front-matter";

const file = (top: string) => `---\n${top}\n---\n\n1 Text.\n`;
const keys = (count: number, joint: string) =>
  Array.from({ length: count }, (_, at) => `k${at}: v`).join(joint);

test.each([
  "author: x",
  "layout: page\ndescription: A page on dates.",
  "tags:\n  - one\nLastMod: 2005",
  "title: On dates.",
  "Rule: 9.27",
  "rule: 9.27\nNote: Kept by the Bureau.",
])("%j is front matter", (top) => expect(splitFrontMatter(file(top)).body).toBe("1 Text.\n"));

test.each([
  "Note: applies from 2005.",
  "Note: applies from 2005",
  "note: applies from 2005.",
  "Notice: this applies from 2005.",
  "The Board decided: no change",
  "Примечание: применяется с 2005 года",
  "Note: applies from 2005.\nsee: 9.27",
  "\nwhere: d is the distance\n",
])("%j between two dividers is text", (top) => {
  expect(splitFrontMatter(file(top))).toEqual({ fields: {}, body: file(top) });
});

test("a change to prose between two dividers shows in the redline", () => {
  expect(redlineMarkdown(file("Note: from 2005."), file("Note: from 2019."))).toContain(
    "<del>2005</del><ins>2019</ins>",
  );
});

test("more than 1,000 entries are text, however they are laid out", () => {
  expect(splitFrontMatter(file(keys(1000, "\n"))).body).toBe("1 Text.\n");
  for (const top of [keys(1001, "\n"), `{${keys(1001, ", ")}}`]) {
    expect(splitFrontMatter(file(top)).body).toBe(file(top));
  }
});
