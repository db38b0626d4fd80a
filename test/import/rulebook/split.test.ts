import fc from "fast-check";
import { readRulebookFile } from "@/lib/import/rulebook-file";
import { bookOutlineOf } from "@/lib/import/rulebook/outline";
import { doubtfulness } from "@/lib/import/rulebook/piece";
import { provisionTags } from "@/lib/import/rulebook/split";
import { chooseRules } from "@/lib/services/rules/choose-rules";
import { bookBody, wordsOfBook, wordsOfFile } from "@/test/support/book-source";
import {
  call,
  cell,
  footnote,
  paragraph,
  run,
  styled,
  table,
  wordFile,
} from "@/test/support/word-source";

const read = (...lines: string[]) => readRulebookFile(wordFile(bookBody(lines)));
/** Each piece as its id or kind, the number of its blocks of text, and its doubts. */
const split = (...lines: string[]) =>
  read(...lines)
    .pieces.map(({ kind, id, body, doubts }) =>
      [id || kind, body.length || [], doubts.map(({ key }) => key.split(".").at(-1)!)]
        .flat()
        .join(" "),
    )
    .join(" | ");

const article = "# Rules concerning ARTICLE 9 of the RR";
const appendix = "# Rules concerning APPENDIX 30 to the RR";
const grid = table(cell("Band") + cell("Limit"), cell("C") + cell("1"));

test.each([
  [
    "a box after a list",
    [appendix, "[6.2]", "- item;", "[6.5]", "Text."],
    "chapter | AP30-6.2 1 | AP30-6.5 1",
  ],
  [
    "an indented bold number after a list",
    [article, "*9.2*", "- item;", paragraph(run("9.5", "<w:b/>"), '<w:ind w:left="85"/>'), "Text."],
    "chapter | 9.2 1 | 9.5 1",
  ],
  [
    "whole numbers in an annex",
    [appendix, "[An. 1]", "## Limits", "[3]", "Text.", "[4]", "Text."],
    "chapter | heading | AP30-An1-3 1 | AP30-An1-4 1",
  ],
  [
    "a table's number",
    [article, "*Table 9-1*", "Text.", "*9.2*", "Text.", "*Table 9-2*", grid],
    "chapter | Table 9-1 1 | 9.2 3",
  ],
  ["a Rule on a whole Article", [article, "Text."], "chapter | AR9 1"],
  ["an unused Section", ["# PART B", "# SECTION B1", "(Not used)"], "part | chapter | note 1"],
  [
    "a remark under a chapter",
    [appendix, "(By paragraph)", "[3.1]", "Text."],
    "chapter | note 1 | AP30-3.1 1",
  ],
  [
    "text before an annex's first number",
    [appendix, "[An. 2]", "Text.", "[3.1]", "Text."],
    "chapter | heading | note 1 note | AP30-An2-3.1 1",
  ],
  [
    "a Resolution of an agreement",
    ["# PART A4", "[Res. 2]", "Text."],
    "part | heading | A4-Res2 1 whole",
  ],
  [
    "an agreement that numbers each Article afresh",
    ["# PART A2", "[Art. 2]", "[1]", "Text.", "[Art. 4]", "[1]", "Text."],
    "part | heading | A2-1 1 | heading | A2-Art4-1 1",
  ],
  [
    "headings of a Rule's own",
    [
      article,
      "[9.2]",
      "*Article 5 footnotes*",
      "Text.",
      "*Part A*",
      "Text.",
      "*Part B*",
      "Text.",
      "## Annex 1",
      "Text.",
      "*Appendix 4*",
      "Text.",
      "[9.3]",
      "Text.",
    ],
    "chapter | 9.2 10 | 9.3 1",
  ],
  [
    "an annex of a method",
    ["# SECTION B3", "Text.", "# ANNEX 1", "Text.", "# Appendix 2", "Text."],
    "chapter | B3 5",
  ],
  ["a figure alone on its line", [article, "[9.2]", "5.165", "Text."], "chapter | 9.2 2"],
  [
    "a number that lost its box",
    [article, "[9.2]", "Text.", "9.3", "Text."],
    "chapter | 9.2 1 | 9.3 1 plain",
  ],
  [
    "a number that runs into its text",
    [article, "[9.2]", "Text.", "9.3 It applies."],
    "chapter | 9.2 2 inside",
  ],
  ["a number under another Article", [article, "[11.2]", "Text."], "chapter | 11.2 1 elsewhere"],
  [
    "numbers out of order",
    [article, "[9.5]", "[9.2]", "Text."],
    "chapter | 9.5 empty | 9.2 1 order",
  ],
  [
    "a number given twice",
    [article, "[9.2]", "Text.", "[9.2]", "Text."],
    "chapter | 9.2 1 | 9.2 (2) 1 repeated",
  ],
  [
    "a table of contents with styles",
    ["# Contents", styled("TOC1", "PART A1"), "# Introduction", "Text.", article, "[9.2]", "Text."],
    "contents 1 | front 1 | chapter | 9.2 1",
  ],
  [
    "a typed table of contents",
    [
      "# Contents",
      "*PART A1*",
      "ARTICLE 9 of the RR",
      "*PART B*",
      "SECTION B3",
      "Rules concerning ratios",
      "# PART A1",
      article,
      "[9.2]",
      "Text.",
    ],
    "contents 5 | part | chapter | 9.2 1",
  ],
  [
    "an introduction that describes the Parts",
    [
      "# Introduction",
      "*Part A: Rules on provisions*",
      "Text.",
      "*Part B: Rules on methods*",
      "Text.",
      "*Part C: Working methods*",
      "Text.",
      "# PART A1",
      article,
      "[9.2]",
      "Text.",
    ],
    "front 6 | part | chapter | 9.2 1",
  ],
])("a book with %s", (_name, lines, pieces) => {
  expect(split(...lines)).toBe(pieces);
});

test("the outline has the front matter, the Parts and the chapters, with their headings", () => {
  const { pieces } = read(
    ...[
      "# Introduction",
      "Text.",
      "# PART A1",
      "# Rules concerning beams",
      "Text.",
      article,
      "[9.2]",
      "Text.",
    ],
    ...[
      "# PART B",
      "# SECTION B3",
      "## Rules concerning ratios",
      "Text.",
      "# PART B",
      "# SECTION B4",
      "Text.",
    ],
  );
  expect(bookOutlineOf(pieces)).toMatchObject({
    front: [{ title: "Introduction" }],
    parts: [
      {
        key: "A1",
        heading: "PART A1",
        chapters: [
          { key: "Beams", heading: "Rules concerning beams" },
          { key: "AR9", heading: article.slice(2) },
        ],
      },
      {
        key: "B",
        chapters: [
          { key: "B3", pieces: [{}, { id: "B3", title: "Rules concerning ratios" }] },
          { key: "B4" },
        ],
      },
    ],
  });
  expect(pieces.filter((piece) => doubtfulness(piece) > 0)).toMatchObject([{ id: "Beams" }]);
});

test("change tags leave the text and name their provisions, however they are typed", () => {
  const body = bookBody([
    "[9.2 (ADD RRB98/12)]",
    "1 One.     (MOD RRB21/479)",
    paragraph(run("2 Two. (MOD ") + run("RRB22/484", "<w:b/>") + run(") More.") + call(1, "*")),
    paragraph(run("3 Three.") + run(" (ADD\u00a0RRB23)", '<w:rStyle w:val="Changetag"/>')),
    grid,
    "（MOD RRB24/500）",
    "4 Actions (ADD, MOD, SUP) stay.",
  ]);
  const file = readRulebookFile(
    wordFile(body, { footnotes: footnote(1, "*\tNote. (MOD RRB25/1)") }),
  );
  const { markdown } = chooseRules(file, {})[0].texts[0];
  expect(markdown).toMatch(
    /^1 One\.\n\n2 Two\. More\.\[\^\*\]\n\n3 Three\.\n\n<table>[^]*SUP\) stay\.\n\n\[\^\*\]: Note\.\n$/,
  );
  expect(markdown).not.toContain("RRB");
  expect(provisionTags(file.pieces, file.signs)).toEqual([
    { marker: "ADD", reference: "RRB98/12", year: 1998, circular: 12 },
    { marker: "MOD", reference: "RRB21/479", year: 2021, circular: 479, address: "1" },
    { marker: "MOD", reference: "RRB22/484", year: 2022, circular: 484, address: "2" },
    { marker: "ADD", reference: "RRB23", year: 2023, address: "3" },
    { marker: "MOD", reference: "RRB24/500", year: 2024, circular: 500, address: "3 table 1" },
    { marker: "MOD", reference: "RRB25/1", year: 2025, circular: 1, address: "note *" },
  ]);
});

const anyLine = fc.constantFrom(
  ...[
    article,
    appendix,
    "# Rules concerning",
    "## RESOLUTION 49 (WRC-19)",
    "# Rules concerning beams",
    "# Contents",
  ],
  ...[
    "# PART A",
    "# PART A3",
    "# PART B",
    "# SECTION B3",
    "# PART C",
    "[Art. 4]",
    "*An. 1*",
    "[Res. 2]",
    "## A title",
  ],
  ...[
    "[9.2]",
    "*9.3*",
    "9.4",
    "[4.1 a)]",
    "[1]",
    "*Table 21-2*",
    "# 9.5 Titled",
    "*[9.6 (MOD RRB21/479)]*",
  ],
  ...[
    "Text.",
    "1 Text. (MOD RRB21/479)",
    "(ADD RRB22/484)",
    "(Not used)",
    "- item;",
    "# 2 Heading",
    grid,
  ],
);

test("every word of any file is in one of its pieces, once, and no two Rules share an id", () => {
  const property = fc.property(fc.array(anyLine, { minLength: 1, maxLength: 14 }), (lines) => {
    const bytes = wordFile(bookBody(lines));
    const file = readRulebookFile(bytes);
    expect(wordsOfBook(file)).toEqual(wordsOfFile(bytes));
    const ids = file.pieces.flatMap(({ id }) => id || []);
    expect(new Set(ids).size).toBe(ids.length);
    const { front, parts } = bookOutlineOf(file.pieces);
    const placed = parts
      .flatMap((part) => [part, ...part.chapters])
      .flatMap(({ pieces }) => pieces);
    expect(front.length + placed.length).toBe(file.pieces.length);
  });
  fc.assert(property, { seed: 17, numRuns: 400 });
});
