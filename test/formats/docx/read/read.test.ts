import { readWord } from "@/lib/formats/docx/read/read";
import { writeMarkdown } from "@/lib/text/markdown/write";
import {
  call,
  cell,
  deleted,
  footnote,
  inserted,
  mark,
  paragraph,
} from "@/test/support/word-source";
import { run, styled, table, wordFile, wordParts, zipped } from "@/test/support/word-source";

function sides(body: string, parts?: Record<string, string>) {
  const { accepted, rejected } = readWord(wordFile(body, parts));
  return [accepted, rejected].map((tree) => writeMarkdown(tree).trimEnd());
}

const text = (body: string, parts?: Record<string, string>) => sides(body, parts)[0];

const fieldCharacter = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const field = (instruction: string, result?: string) =>
  `${fieldCharacter("begin")}<w:r><w:instrText>${instruction}</w:instrText></w:r>` +
  (result ? fieldCharacter("separate") + run(result) : "") +
  fieldCharacter("end");

describe("tracked changes", () => {
  test("words inserted and then deleted are in neither text", () => {
    const body = run("a ") + deleted("old") + inserted("new") + `<w:ins>${deleted("x")}</w:ins>`;
    expect(sides(paragraph(body))).toEqual(["a new", "a old"]);
  });

  test("a paragraph mark that is gone joins two paragraphs", () => {
    const body =
      paragraph("One ", mark("del")) + paragraph("two ", mark("ins")) + paragraph("three");
    expect(sides(body)).toEqual(["One two\n\nthree", "One\n\ntwo three"]);
  });

  test("rejecting restores the former look of a run and of a paragraph", () => {
    const bold = run("word", "<w:b/><w:rPrChange><w:rPr><w:i/></w:rPr></w:rPrChange>");
    const former = '<w:pPrChange><w:pPr><w:pStyle w:val="Heading2"/></w:pPr></w:pPrChange>';
    expect(sides(paragraph(bold, former))).toEqual(["**word**", "## *word*"]);
  });

  test("a table whose rows are all inserted is not in the former text", () => {
    const rows = table(`<w:trPr><w:ins/></w:trPr>${cell(inserted("new"))}`);
    const [accepted, rejected] = sides(paragraph("Text") + rows);
    expect(accepted).toContain("<td>new</td>");
    expect(rejected).toBe("Text");
  });

  test("a deleted footnote goes with its call, and the next one takes its number", () => {
    const body = paragraph(`${run("a")}<w:del>${call(1)}</w:del>${run(" b")}${call(2)}`);
    expect(sides(body, { footnotes: footnote(1, "Gone") + footnote(2, "Kept") })).toEqual([
      "a b[^1]\n\n[^1]: Kept",
      "a[^1] b[^2]\n\n[^1]: Gone\n\n[^2]: Kept",
    ]);
  });
});

describe("labels", () => {
  const level = (index: number, format: string, pattern: string) =>
    `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${pattern}"/></w:lvl>`;
  const lists = (...levels: string[]) => ({
    numbering: `<w:abstractNum w:abstractNumId="0">${levels.join("")}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`,
  });
  const at = (index: number) => `<w:numPr><w:ilvl w:val="${index}"/><w:numId w:val="1"/></w:numPr>`;

  test("automatic numbers become literal labels, counted apart on each side", () => {
    const body =
      paragraph("A", at(0)) +
      paragraph(inserted("B"), at(1) + mark("ins")) +
      paragraph("C", at(1)) +
      paragraph("D", at(2));
    const parts = lists(
      level(0, "decimal", "%1"),
      level(1, "decimal", "%1.%2"),
      level(2, "lowerLetter", "%3)"),
    );
    expect(sides(body, parts)).toEqual(["1 A\n\n1.1 B\n\n1.2 C\n\na) D", "1 A\n\n1.1 C\n\na) D"]);
  });

  test.each([
    ["arabicAbjad", "ج)"],
    ["russianLower", "в)"],
    ["chineseCounting", "三)"],
    ["lowerRoman", "iii)"],
  ])("the third label in the format %s is %s", (format, label) => {
    expect(text(paragraph("x", at(0)).repeat(3), lists(level(0, format, "%1)")))).toContain(
      `${label} x`,
    );
  });

  test("the house list styles nest, and the tab after a label is a space", () => {
    const body =
      paragraph("2.1 \tText:") +
      styled("enumlev1", "–\tone") +
      styled("enumlev2", "–\tinner") +
      styled("enumlev1", "more") +
      styled("enumlev1", "a)\tlettered");
    expect(text(body)).toBe("2.1 Text:\n\n- one\n  - inner\n\n  more\n\na) lettered");
  });
});

describe("content", () => {
  test("a no-break hyphen and Symbol characters are kept", () => {
    const signs = '<w:r><w:noBreakHyphen/><w:sym w:font="Symbol" w:char="F0B1"/></w:r>';
    const greek = run("D", '<w:rFonts w:ascii="Symbol"/>');
    expect(text(paragraph(run("ITU") + signs + greek))).toBe("ITU\u2011±Δ");
  });

  test("Arabic takes its own bold switch", () => {
    const body = run("نص", "<w:b/><w:rtl/>") + run(" ") + run("آخر", "<w:bCs/><w:rtl/>");
    expect(text(paragraph(body))).toBe("نص **آخر**");
  });

  test("fields give their result and never their instruction", () => {
    const body =
      field("REF _Ref1", "2.1 ") +
      field('HYPERLINK "https://example.org"', "site") +
      field('SYMBOL 180 \\f "Symbol"');
    expect(text(paragraph(body))).toBe("2.1 [site](https://example.org)×");
  });

  test("a text box written twice is read once, and content controls are read through", () => {
    const box = `<w:txbxContent>${paragraph("Boxed")}</w:txbxContent>`;
    const twice = `<mc:AlternateContent><mc:Choice><w:drawing>${box}</w:drawing></mc:Choice><mc:Fallback><w:pict>${box}</w:pict></mc:Fallback></mc:AlternateContent>`;
    const body = `<w:sdt><w:sdtContent>${paragraph(`${run("Text")}<w:r>${twice}</w:r>`)}</w:sdtContent></w:sdt>`;
    expect(text(body)).toBe("Text\n\nBoxed");
  });

  test("merged cells span, and words left in a covered cell are kept", () => {
    const body = table(
      cell("a", '<w:vMerge w:val="restart"/>') + cell("b", '<w:gridSpan w:val="2"/>'),
      cell("left", "<w:vMerge/>") + cell("c") + cell("d"),
    );
    expect(text(body)).toContain(
      '<td rowspan="2"><p>a</p><p>left</p></td>\n<td colspan="2">b</td>',
    );
  });

  test("a typed sign names its footnote, and a sign used twice gives two names", () => {
    const parts = { footnotes: footnote(1, "*\tFirst") + footnote(2, "*\tSecond") };
    expect(text(paragraph(run("a") + call(1, "*") + run(" b") + call(2, "*")), parts)).toBe(
      "a[^*] b[^*-2]\n\n[^*]: First\n\n[^*-2]: Second",
    );
  });

  test("an equation becomes LaTeX, with its changes resolved", () => {
    const sign = (letters: string) => `<m:r><m:t>${letters}</m:t></m:r>`;
    const under = `<w:del>${sign("T")}</w:del><w:ins>${sign("π%")}</w:ins>`;
    const math = `<m:f><m:num>${sign("ΔT")}</m:num><m:den>${under}</m:den></m:f>`;
    expect(sides(paragraph(`<m:oMathPara><m:oMath>${math}</m:oMath></m:oMathPara>`))).toEqual([
      "$$\n\\frac{\\Delta T}{\\pi\\%}\n$$",
      "$$\n\\frac{\\Delta T}{T}\n$$",
    ]);
  });

  test("an old equation leaves a placeholder, and a warning with words to search for", () => {
    const object = '<w:r><w:object><o:OLEObject ProgID="Equation.3"/></w:object></w:r>';
    const { accepted, warnings } = readWord(
      wordFile(paragraph("The margin is:") + paragraph(object)),
    );
    expect(writeMarkdown(accepted)).toContain("Equation not converted");
    expect(warnings).toMatchObject([
      { key: "word.warning.equation", block: 1, near: "The margin is:" },
    ]);
  });

  test("a comment knows its block and its words, even deleted ones", () => {
    const range = `<w:commentRangeStart w:id="7"/>${deleted("gone")}<w:commentRangeEnd w:id="7"/>`;
    const comments = `<w:comment w:id="7" w:author="F">${paragraph("Why?")}${paragraph("Keep it.")}</w:comment>`;
    const file = wordFile(paragraph("One") + paragraph("") + paragraph(run("Two ") + range), {
      comments,
    });
    expect(readWord(file).comments).toMatchObject([
      { author: "F", text: "Why?\nKeep it.", quoted: "gone", block: 1 },
    ]);
  });

  test("custom properties are read under any name", () => {
    const parts = {
      "custom-properties": '<property name="__proto__"><lpwstr>7</lpwstr></property>',
    };
    expect([...readWord(wordFile(paragraph("a"), parts)).properties]).toEqual([["__proto__", "7"]]);
  });

  test("the strict namespaces are read under any prefix", () => {
    const strict = "http://purl.oclc.org/ooxml/wordprocessingml/main";
    const document = `<document xmlns="${strict}"><body><p><r><t>Strict</t></r></p></body></document>`;
    const { accepted } = readWord(zipped({ ...wordParts(""), "word/document.xml": document }));
    expect(writeMarkdown(accepted)).toBe("Strict\n");
  });
});

test("an equation is deleted with the empty run that LibreOffice tracks before it", () => {
  const equation = "<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>";
  const body = paragraph(
    `${run("If ")}<w:del><w:r><w:rPr/></w:r></w:del>${equation}${deleted(" or ")}${equation}`,
  );
  const { rejected, accepted } = readWord(wordFile(body));
  expect([rejected, accepted].map(writeMarkdown)).toEqual(["If $x$ or $x$\n", "If $x$\n"]);
});
