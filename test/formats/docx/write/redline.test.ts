import fc from "fast-check";
import { SaxesParser } from "saxes";
import { readWord } from "@/lib/formats/docx/read/read";
import type { Part } from "@/lib/formats/publication";
import { joinPieces, splitRulebook } from "@/lib/import/rulebook/split";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { amendmentArbitrary } from "../../../support/trees";
import { expectWordLaws, partOf, wordOf, wordOfRedline, wordOfText } from "./word";

const first = "The Bureau shall examine each notice for conformity with the Table.";
const second = "An administration may ask for assistance at any stage of coordination.";
const third = "Findings are published in the weekly circular within two months.";
const head = "| Band | Limit |\n| --- | --- |\n";
const merged = (rows: string) =>
  `<table><tr><td rowspan="${rows.split("<tr>").length}">Shared band</td><td>first limit</td></tr>${rows}</table>`;

test.each([
  ["words", "2.1 It may examine it.", "2.1 It shall examine it.", /<w:del .*<w:ins /],
  ["a new number", `2.1 ${first}`, `2.2 ${first}`, /<w:delText[^>]*>2\.1/],
  ["a new paragraph", first, `${first}\n\n${second}`, /<w:rPr><w:ins /],
  ["a first paragraph that goes", `# Title\n\n${second}`, second, /<w:rPr><w:del /],
  ["a split", `${first} ${second}`, `${first}\n\n${second}`, /<w:rPr><w:ins /],
  ["a split into an item", `${first} ${second}`, `${first}\n\n- ${second}`, /<w:pPrChange /],
  ["a join", `- ${first}\n- ${second}`, `- ${first} ${second}`, /<w:rPr><w:del /],
  [
    "a move",
    `${first}\n\n${second}\n\n${third}`,
    `${third}\n\n${first}\n\n${second}`,
    /<w:moveToRangeStart .*<w:moveFromRangeStart /,
  ],
  [
    "a move with a new number",
    `1 ${first}\n\n2 ${second}\n\n3 ${third}`,
    `1 ${third}\n\n2 ${first}\n\n3 ${second}`,
    /<w:moveTo /,
  ],
  ["a heading's level", `## ${first}`, `### ${first}`, /<w:pPrChange /],
  [
    "an item three levels deep",
    "- a\n  - b\n    - old words",
    "- a\n  - b\n    - new words",
    /enumlev3/,
  ],
  ["a renumbered item", `1. ${first}\n2. ${second}`, `1. ${second}`, /<w:del /],
  ["a row", `${head}| C | 1 |`, `${head}| C | 1 |\n| Ku | 2 |`, /<w:trPr><w:ins /],
  [
    "a column",
    "| A | B | C |\n| - | - | - |\n| one | two | three |",
    "| A | C |\n| - | - |\n| one | three |",
    /<w:cellDel /,
  ],
  [
    "a row within merged cells",
    merged("<tr><td>second limit</td></tr>"),
    merged("<tr><td>second limit</td></tr><tr><td>third</td></tr>"),
    /<w:vMerge /,
  ],
  ["a formula", "$$\nC/N+ 12\n$$", "$$\nC/N+ 14\n$$", /<w:del [^>]*><m:oMathPara>/],
  ["a formula's spacing alone", "So $a+b$ holds.", "So $a + b$ holds.", /<m:oMath>/],
  [
    "a footnote's words",
    `A[^*] b.\n\n[^*]: ${first}`,
    `A[^*] b.\n\n[^*]: ${first} Always.`,
    /customMarkFollows/,
  ],
  [
    "a footnote's sign",
    `A[^6] b.\n\n[^6]: ${first}`,
    `A[^7] b.\n\n[^7]: ${first}`,
    /<w:delText[^>]*>6/,
  ],
  [
    "a call that moves",
    `${first}[^1]\n\n${second}\n\n[^1]: Note.`,
    `${first}\n\n${second}[^1]\n\n[^1]: Note.`,
    /<w:del /,
  ],
  [
    "a second call",
    `A[^†] and b.\n\n[^†]: ${first}`,
    `A[^†] and b[^†].\n\n[^†]: ${first}`,
    /NOTEREF/,
  ],
  [
    "a link",
    "See [one](https://example.org/a).",
    "See [one](https://example.org/b).",
    /<w:hyperlink /,
  ],
])("%s can be accepted and rejected in Word", (_name, before, after, xml) => {
  expect(expectWordLaws(before, after)).toMatch(xml);
});

test("any redline gives well-formed XML in which no change shares its number", () => {
  fc.assert(
    fc.property(amendmentArbitrary, ({ before, after }) => {
      const bytes = wordOfRedline(before, after);
      const files = [partOf(bytes), partOf(bytes, "word/footnotes.xml")];
      for (const xml of files) new SaxesParser({ xmlns: true }).write(xml).close();
      const ids = files.join("").match(/w:id="\d+"(?= w:author)/g) ?? [];
      expect(new Set(ids).size).toBe(ids.length);
    }),
    { seed: 7, numRuns: 300 },
  );
});

const longNote =
  "[^1]: Lead:\n\n    - one\n    - two\n\n    $$\n    a+b\n    $$\n\n    | A | B |\n    | - | - |\n    | c | d |";

test.each([
  ["a footnote whose last call is deleted", `A[^1].\n\n[^1]: ${second}`, `A.\n\n[^1]: ${second}`],
  ["a footnote that gets its first call", `A.\n\n[^1]: ${second}`, `A[^1].\n\n[^1]: ${second}`],
  ...[
    [
      "a footnote that only another calls",
      "Old[^1] c[^3].\n\n[^1]: See[^2].\n\n[^2]: Old.\n\n[^3]: C.",
    ],
    ["a long footnote that nothing calls", `Old.\n\n${longNote}\n\nAfter.`],
    ["an empty footnote", "Old.\n\n[^1]:\n\nAfter."],
    ["a footnote that opens with a formula", "Old.\n\n[^1]: $$\n    a\n    $$"],
    ["a call without a footnote", "Old[^9]."],
    ["a soft hyphen", "Old co\u00adordination."],
    ["an item without words", "Old.\n\n1.\n\nText.\n\n-"],
  ].map(([name, before]) => [name, before, before.replaceAll("Old", "New")]),
])("%s keeps its form in Word", (_name, before, after) => {
  expectWordLaws(before, after);
});

test("each Rule of a file keeps its own footnotes, called or not", () => {
  const texts = ["A[^1].\n\n[^1]: One.\n\n[^2]: Two.\n", "B[^2].\n\n[^1]: Three.\n\n[^2]: Four.\n"];
  const parts = texts.flatMap((text, at): Part[] => [
    { type: "rule", name: `9.${at + 1}` },
    { type: "text", tree: parseMarkdown(text) },
  ]);
  const { accepted } = readWord(wordOf(parts)).sources;
  const read = splitRulebook(accepted).map((piece) => joinPieces([piece], accepted.signs));
  const linesOf = (text: string) => text.trim().split("\n\n").sort();
  expect(read.map((blocks) => linesOf(writeMarkdown({ blocks })))).toEqual(texts.map(linesOf));
});

test.each([
  ["one table", 100, 1],
  ["many tables", 10, 10],
])("merged cells that would unfold into 100,000 in %s are refused", (_name, columns, tables) => {
  const table = `<table><tr>${"<td rowspan=1000>x".repeat(columns)}${"<tr>".repeat(999)}</table>\n\n`;
  expect(() => wordOfText(table.repeat(tables))).toThrow(
    expect.objectContaining({ key: "word.refused.mergedCells" }),
  );
});
