import { readCircularFile } from "@/lib/import/circular-file";
import {
  call,
  cell,
  circularBody,
  deleted,
  footnote,
  inserted,
  mark,
  paragraph,
  run,
  styled,
  table,
  wordFile,
} from "@/test/support/word-source";

const read = (text: string, parts?: Record<string, string>) =>
  readCircularFile(wordFile(circularBody(text), parts)).reading;

function expectTexts(reading: ReturnType<typeof read>, former: string, proposed: string) {
  expect(reading.revisions).toMatchObject([
    { rule: "9.27", marker: "MOD", former: `${former}\n`, proposed: `${proposed}\n` },
  ]);
}

test("a letterhead set as a table gives the number, the date and the subject", () => {
  expect(read(paragraph("1\tText."))).toMatchObject({
    number: "CCRR/77",
    date: "2031-03-03",
    subject: "Draft Rules",
    revisions: [{ reasons: [{ markdown: expect.stringContaining("To be clear.") }] }],
  });
});

test("tracked changes give the former and the proposed text", () => {
  const reading = read(
    paragraph(run("1\tWithin ") + deleted("five") + inserted("seven") + run(" years:")) +
      paragraph(inserted("–\ta new item;"), `<w:pStyle w:val="enumlev1"/>${mark("ins")}`) +
      styled("enumlev1", "–\tan old item.") +
      paragraph("2\tIt ends. ", mark("ins")) +
      paragraph("It starts again."),
  );
  expectTexts(
    reading,
    "1 Within five years:\n\n- an old item.\n\n2 It ends. It starts again.",
    "1 Within seven years:\n\n- a new item;\n- an old item.\n\n2 It ends.\n\nIt starts again.",
  );
});

test("strike-through and underline made by hand are changes too, even inside a word", () => {
  const marked = run("y", "<w:strike/>") + run("ies", '<w:u w:val="single"/>');
  const reading = read(paragraph(run("1\tThe frequenc") + marked + run(" in use.")));
  expectTexts(reading, "1 The frequency in use.", "1 The frequencies in use.");
});

test("a changed formula, row and footnote are on their own sides", () => {
  const sign = (kind: string, letter: string) =>
    `<w:${kind}><m:r><m:t>${letter}</m:t></m:r></w:${kind}>`;
  const head = `<w:trPr><w:tblHeader/></w:trPr>${cell("Band")}${cell("Limit")}`;
  const added = `<w:trPr><w:ins/></w:trPr>${cell(inserted("Ku"))}${cell(inserted("3"))}`;
  const reading = read(
    paragraph(`${run("1\tSee")}<w:del>${call(1)}</w:del>${run(" this")}${call(2)}${run(":")}`) +
      styled("Equation", `<m:oMath>${sign("del", "a")}${sign("ins", "b")}</m:oMath>`) +
      table(head, cell("C") + cell("2"), added),
    { footnotes: footnote(1, "Gone.") + footnote(2, run("Kept") + inserted(" still") + run(".")) },
  );
  const rows = "| Band | Limit |\n| --- | --- |\n| C | 2 |";
  expectTexts(
    reading,
    `1 See[^1] this[^2]:\n\n$$\na\n$$\n\n${rows}\n\n[^1]: Gone.\n\n[^2]: Kept.`,
    `1 See this[^2]:\n\n$$\nb\n$$\n\n${rows}\n| Ku | 3 |\n\n[^2]: Kept still.`,
  );
});

test("warnings give words that Word can find, and no comment is dropped unsaid", () => {
  const commented = `${run("2\tThe second paragraph.")}<w:r><w:commentReference w:id="1"/></w:r>`;
  const { warnings } = read(
    paragraph(run("1\tThe first ") + run("paragraph.", '<w:u w:val="single"/>')) +
      paragraph(commented),
    { comments: `<w:comment w:id="1" w:author="BR">${paragraph("Check")}</w:comment>` },
  );
  expect(warnings.filter(({ near }) => /paragraph/.test(near ?? ""))).toMatchObject([
    { key: expect.stringContaining("underlined"), near: "The first paragraph." },
    { key: "word.warning.comment", near: "The second paragraph." },
  ]);
});
