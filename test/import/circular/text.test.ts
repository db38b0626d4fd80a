import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { readRule, text } from "./circular";

describe("marks", () => {
  test.each([
    ["By <del>post</del><ins>fax</ins>.", "By fax.", "By post."],
    ["By <s>post</s> <u>fax</u>.", "By fax.", "By post."],
    ["By ~~post or ~~fax.", "By fax.", "By post or fax."],
    ["By <ins>fax<del> or telex</del></ins><del>post</del>.", "By fax.", "By post."],
    ["<u>By day:</u> use it.", "<u>By day:</u> use it.", "<u>By day:</u> use it."],
    ["It is $5<del> or $6</del>.", "It is $5.", "It is \\$5 or \\$6."],
    ["Use $C/I<ins> + K</ins>$.", "Use $C/I + K$.", "Use $C/I$."],
    ["One.<ins>¶<br></ins><del> </del>Two.", "One.\n\nTwo.", "One. Two."],
    ["Kept.\n\n<del>One.\n\nTwo.</del>", "Kept.", "Kept.\n\nOne.\n\nTwo."],
  ])("%j gives both texts", (marked, proposed, former) => {
    expect(readRule(marked)).toMatchObject({ proposed: text(proposed), former: text(former) });
  });

  test("a mark that is never closed deletes nothing, and is reported", () => {
    expect(readRule("One <del>two.", "Three.")).toMatchObject({
      proposed: text("One two.", "Three."),
      warnings: ["unpairedMark 13"],
    });
  });

  test("a provision goes when all but its label is struck", () => {
    expect(readRule("1 Kept.", "### 2 ~~Title~~", "~~Text.~~")).toMatchObject({
      proposed: "1 Kept.\n",
      former: text("1 Kept.", "## 2 Title", "Text."),
      warnings: ["labelNotStruck 15"],
    });
  });
});

test("a heading's level comes from its label", () => {
  const { proposed } = readRule("#### 1 One", "# 1.1 Two", "**1.1.1 Three**", "## 2 (not used)");
  expect(proposed).toBe(text("## 1 One", "### 1.1 Two", "#### 1.1.1 Three", "2 (not used)"));
});

describe("footnotes", () => {
  test("one at a page's end becomes a footnote, and the sentence that it cut is joined", () => {
    expect(
      readRule(
        "1 The date<sup>6</sup> is that of",
        "---",
        "<sup>6</sup> In UTC.",
        "- 2 -",
        "receipt.",
      ),
    ).toMatchObject({
      proposed: text("1 The date[^6] is that of receipt.", "[^6]: In UTC."),
      warnings: [],
    });
  });

  test("one that interrupts the reasons goes to the text that calls it", () => {
    expect(
      readRule("1 Text\\*.", "Reasons:", "- First.", "\\* A note.", "- Second."),
    ).toMatchObject({
      proposed: text("1 Text[^*].", "[^*]: A note."),
      reasons: [{ markdown: "- First.\n- Second.\n" }],
    });
  });

  test("a struck one takes its call with it", () => {
    expect(readRule("Text<sup>†</sup>.", "<sup>†</sup> ~~Old.~~")).toMatchObject({
      proposed: "Text.\n",
      former: text("Text[^†].", "[^†]: Old."),
      warnings: ["callNotStruck 13"],
    });
  });

  test("a sign used on two pages names two footnotes", () => {
    const { proposed } = readRule("One†.", "† First.", "Two†.", "† Second.");
    expect(proposed).toMatch(
      /^One\[\^†\]\.\n\nTwo\[\^†-2\]\.\n+\[\^†\]: First\.\n+\[\^†-2\]: Second\.\n$/,
    );
  });

  test("an exponent calls none", () => {
    const { proposed } = readRule(
      "The area<sup>2</sup> is 1 m<sup>2</sup>.",
      "<sup>2</sup> At sea.",
    );
    expect(proposed).toBe(text("The area[^2] is 1 m<sup>2</sup>.", "[^2]: At sea."));
  });
});

describe("tables", () => {
  test("tab-separated lines are a table, whose notes stay under it", () => {
    expect(readRule("\tLimit\nFixed\t3 dB<sup>1</sup>", "<sup>1</sup> At most.").proposed).toBe(
      text("|  | Limit |\n| --- | --- |\n| Fixed | 3 dB<sup>1</sup> |", "<sup>1</sup> At most."),
    );
  });

  test("a tab after a label makes no table", () => {
    expect(readRule("1.1\tOne.\n1.2\tTwo.").proposed).toBe(text("1.1 One.", "1.2 Two."));
  });

  test("an HTML table keeps its merged cells, paragraphs and footnotes, and loses its deleted row", () => {
    const rows = [
      '<tr>\n<th colspan="2">Band[^1]</th>\n</tr>\n',
      "<tr>\n<td><p>A</p><p>B</p></td>\n<td>$a&lt;b$</td>\n</tr>\n",
    ];
    const deleted =
      '<tr data-change="delete">\n<td><del>C</del></td>\n<td><del>D</del></td>\n</tr>\n';
    const { proposed, former } = readRule(
      `<table>\n${rows.join("")}${deleted}</table>`,
      "[^1]: In MHz.",
    );
    expect(proposed).toBe(text(`<table>\n${rows.join("")}</table>`, "[^1]: In MHz."));
    expect(former).toContain("<td>C</td>\n<td>D</td>");
  });
});

describe("reasons and dates", () => {
  test("reasons before the text are for the Rule, and the others for the provision that they follow", () => {
    const rule = readRule(
      "*Reasons: All.*",
      "1 One.",
      "*Reasons: First.*",
      "More.",
      "# Attachment 1",
      "1 Again.",
      "**Reasons: **Second.",
    );
    expect(rule.reasons).toEqual([
      { markdown: "All.\n" },
      { provision: "1", markdown: "First.\n" },
      { provision: "Att1-1", markdown: "Second.\n" },
    ]);
    expect(rule.proposed).toBe(text("1 One.", "More.", "# Attachment 1", "1 Again."));
  });

  test("reasons that name a provision go to it, and keep those words", () => {
    expect(readRule("1 One.", "2 Two.", "Reasons for changing § 1: Clearer.").reasons).toEqual([
      { provision: "1", markdown: "Reasons for changing § 1: Clearer.\n" },
    ]);
  });

  test("a date that holds for some cases only keeps its words as an instruction", () => {
    const words = "Effective date for notices already received: 1 May 2027";
    expect(readRule("Text.", words).instructions).toEqual([{ text: words }]);
  });

  test("where nothing shows the end of the reasons, the line is reported", () => {
    expect(readRule("1 One.", "Reasons: First.", "Which is this?", "2 Two.").warnings).toEqual([
      "readAsText 17",
    ]);
  });

  test.each([
    ["immediately after approval", [], []],
    ["1er janvier 2027", ["2027-01-01"], []],
    ["[8 August 2026] [1.1.2027]", ["2026-08-08", "2027-01-01"], ["datesAlternative 15"]],
    ["02/03/2027", ["2027-03-02"], ["dateAmbiguous 15"]],
    ["1 January 2027, for new notices", ["2027-01-01"], ["effectiveDateUnclear 15"]],
  ])("the date of application “%s” gives %j", (words, effectiveDates, warnings) => {
    const rule = readRule("Text.", `*Effective date of application of this Rule: ${words}*`);
    expect(rule).toMatchObject({ proposed: "Text.\n", effectiveDates, warnings });
  });
});

test.each([
  ["It is seven years (No. ~~11.44~~).", "emptyBrackets"],
  ["It is five seven years.", "doubledWords"],
  ["Cases I, ~~and II~~, III.", "strayPunctuation"],
  ["See 52.200<del>2</del> here.", "strikeCutsWord"],
  ["See Nos. 9.1 ~~and or~~ 9.2 here.", "numbersAdjoin"],
  ["See No. ~~9.1~~ and the rest.", "numberStruck"],
  ["~~If so,~~ the Bureau acts.", "lowerCaseStart"],
  ["It protects ~~all carriers.~~ The Bureau acts.", "fullStopStruck"],
  ["It is called[^3].", "callWithoutNote"],
])("the damage in “%s” is pointed out and not repaired", (marked, warning) => {
  const { proposed, warnings } = readRule(marked);
  expect(warnings).toEqual([`${warning} 13`]);
  expect(proposed.trim()).toBe(
    marked
      .replace(/~~.*~~|<del>.*<\/del>/, "")
      .replace("  ", " ")
      .trim(),
  );
});

test("two tables with one number are pointed out", () => {
  expect(readRule("1 Text.", "TABLE 2", "Text.", "TABLE 2").warnings).toEqual([
    "duplicateTable 19",
  ]);
});

describe("a paragraph that opens with the word for reasons", () => {
  test.each([
    "Reasons for refusal shall be given in these cases:",
    "Reasons for a change under § 2 of this Rule shall be given:",
    "Reasons (if any) shall be given in these cases:",
    "Motifs de refus à indiquer dans les cas suivants:",
    "Motivos de la denegación que deben indicarse:",
    "Основания для отказа указываются в следующих случаях:",
    "理由（如有）须在下列情况下说明：",
    "أسباب هذه الحالات هي:",
  ])("%s stays in the Rule, with a warning", (sentence) => {
    const blocks = ["1 It acts.", sentence, "- late notice;\n- missing data.", "2 Other."];
    expect(readRule(...blocks)).toMatchObject({
      proposed: text(...blocks),
      reasons: [],
      warnings: ["reasonsOrText 15"],
    });
  });

  test.each([
    "Reasons for the proposed changes:",
    "Reasons for deleting §§ 2.1bis and 3 a):",
    "Reasons for the Rule on No. 9.11A:",
    "Motifs de l’adjonction de cette Règle de procédure:",
    "Motivos de la modificación del § 2:",
    "Основания для изменения настоящего Правила:",
    "理由（第2段）：",
    "أسباب هذه التعديلات:",
  ])("%s introduces reasons", (lead) => {
    expect(readRule("1 It acts.", `${lead} Clearer.`)).toMatchObject({
      proposed: "1 It acts.\n",
      reasons: [{ markdown: expect.stringContaining("Clearer.") }],
      warnings: [],
    });
  });
});

describe("signs that only look like marks", () => {
  const latex = "x=1~~\\text{for}~~y>0";

  test.each([
    `So $${latex}$ holds.`,
    `$$\n${latex}\n$$`,
    `So <math>${latex}</math> holds.`,
    `So $${latex}<ins>.5</ins>$ holds.`,
    `<table><tr><td>A</td><td><div class="formula">${latex}</div></td></tr></table>`,
  ])("the tildes of %j stay in the formula, with a warning", (source) => {
    const { proposed, former, warnings } = readRule(source);
    for (const side of [proposed, former]) expect(side.replace("&gt;", ">")).toContain(latex);
    expect(warnings).toEqual(["tildesInFormula 13"]);
  });

  test.each([
    "See ![Fee of US$5](data:image/png;base64,AAAA).",
    'See [the list](https://a.int/p?c=$1&d=2 "From US$5").',
    "See [one](https://a.int/~~a) and [two](https://a.int/~~b).",
    "See <https://a.int/p?c=$1>.",
    "See [it](https://a.int/(a)?c=$1).",
    "Type ``a` $5 <b>c</b>``.",
    '<table><tr><td><a href="https://a.int/?c=$1">A</a></td><td><pre><code>US$5</code></pre></td></tr></table>',
    "| a | b |\n| --- | --- |\n| $\\|x\\|$ | `a\\|b` or c\\|d |",
  ])("%j is read as any Markdown is", (source) => {
    expect(readRule(source).proposed).toBe(writeMarkdown(parseMarkdown(source)));
  });

  test("marks in a picture's description give an old picture and a new one", () => {
    expect(readRule("See ![Fee <del>5</del><ins>6</ins>](a.png) here.")).toMatchObject({
      proposed: "See ![Fee 6](a.png) here.\n",
      former: "See ![Fee 5](a.png) here.\n",
    });
  });
});

test("marks between two blocks of code in one item are read", () => {
  const code = (words: string) => `  \`\`\`\n  ${words}\n  \`\`\``;
  const marked = ["  <del>", code("old"), "  </del>", "  <ins>", code("new"), "  </ins>"];
  expect(readRule("- Type:", ...marked)).toMatchObject({
    proposed: text("- Type:", code("new")),
    former: text("- Type:", code("old")),
  });
});

describe("an HTML comment, which a viewer hides", () => {
  test.each([
    ["Within five years. <!-- or seven? -->", "htmlComment 13", true],
    ["<!-- or\nseven? -->", "htmlComment 13", true],
    ["<!-- or seven? -->\n\nWithin five years.", "htmlCommentLeftOut 13", false],
    ["One.\f<!-- or seven? -->", "htmlCommentLeftOut 14", false],
  ])("%j gets a warning that says whether it stays", (source, warning, stays) => {
    const { proposed, warnings } = readRule(source);
    expect([warnings, proposed.includes("seven?")]).toEqual([[warning], stays]);
  });

  test.each(["Type `<!-- x -->`.", "```\n<!-- x -->\n```", "Type \\<!-- x -->."])(
    "%j is in plain view, and gets none",
    (source) => expect(readRule(source).warnings).toEqual([]),
  );
});
