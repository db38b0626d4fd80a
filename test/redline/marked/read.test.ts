import { compareTrees } from "@/lib/redline/compare";
import { isMarked, readMarked } from "@/lib/redline/marked/read";
import { writeMarked } from "@/lib/redline/marked/write";
import { type Resolution, resolveRedline } from "@/lib/redline/resolve";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";

const text = (...blocks: string[]) => `${blocks.join("\n\n")}\n`;
const revision = (...blocks: string[]) => text("---\nrule: 9.10\n---", ...blocks);
const provisions = ["1 One.", "2 Two.", "2.1 It may act.", "2.2 Last.", "3 Three."];
const base = text(...provisions);
const amended = base.replace("may", "shall");
const edit = "2.1 It <del>may</del><ins>shall</ins> act.";

function resolved(markdown: string, old?: string, resolution: Resolution = "accept") {
  const { redline } = readMarked(markdown, { base: old === undefined ? old : parseMarkdown(old) });
  return writeMarkdown(resolveRedline(redline, resolution));
}

describe("the NOC form", () => {
  const redline = compareTrees(parseMarkdown(base), parseMarkdown(amended));
  const folded = writeMarked({ language: "en", redline });

  test("holds what it does not print as omissions, when there is no base", () => {
    expect(resolved(folded)).toBe(
      amended.replace(/One\.|Two\.|Last\.|Three\./g, "[not reproduced]"),
    );
  });

  test.each([
    ["printed text", base.replace("may", "can"), "“2.1”"],
    ["folded text", base.replace("Last", "Final"), "“NOC § 2.2 and 3”"],
    ["emphasis only", base.replace("Last", "*Last*"), "“NOC § 2.2 and 3”"],
    ["its length", `${base}\n4 Four.`, "“4”"],
    ["everything", "", "“NOC § 1 and 2”"],
  ])("refuses a base that differs in %s, naming the place", (_, wrong, place) => {
    expect(() => resolved(folded, wrong)).toThrow(place);
  });

  test("can be edited by hand, NOC lines included", () => {
    const edited = folded.replace(
      "NOC § 2.2 and 3",
      text("NOC § 2.2", "MOD", "3 Three<ins> more</ins>."),
    );
    expect(resolved(edited, base)).toBe(amended.replace("Three", "Three more"));
  });

  test("reads the same with Windows line ends and a byte order mark", () => {
    expect(resolved(`\ufeff${folded.replaceAll("\n", "\r\n")}`, base)).toBe(amended);
  });
});

describe("written by hand", () => {
  test.each([
    ["mod", "noc §1, 2", "mod", "NOC §2.2 and 3"],
    ["**MOD**", "### NOC §§ 1-2", "**MOD** § 2.1", "NOC §§\u00a02.2–3"],
    ["MOD 9.10", "NOC\u00a0§\u00a01 et 2", "", "NOC"],
    ["", "NOC 1 à 2", "(MOD)", "NOC § 2.2 y 3."],
  ])("markers such as %j and %j are understood", (rule, first, marker, last) => {
    const markdown = revision(rule, first, `${marker}\n${edit}`, last);
    expect(resolved(markdown, base)).toBe(amended);
    expect(resolved(markdown, base, "reject")).toBe(base);
    expect(readMarked(markdown)).toMatchObject({
      rule: "9.10",
      language: "en",
      redline: { marker: "MOD" },
    });
  });

  test.each([
    [["ADD", "- New."], "- New."],
    [["<ins>- New.</ins>"], "- New."],
    [["<ins>## New</ins>"], "## New"],
    [["<ins>\nNew.\n\nNewer.\n</ins>"], "New.\n\nNewer."],
  ])("%j adds whole blocks between two NOC lines", (blocks, added) => {
    const markdown = revision("MOD", "NOC § 1 and 2", ...blocks, "NOC § 3");
    expect(resolved(markdown, base)).toBe(base.replace("3 Three", `${added}\n\n3 Three`));
    expect(resolved(markdown, base, "reject")).toBe(base);
  });

  test("SUP with a citation suppresses a provision and all under it", () => {
    const markdown = revision("MOD", "NOC § 1", "SUP § 2", "NOC § 3");
    expect(resolved(markdown, base)).toBe(text("1 One.", "3 Three."));
    expect(resolved(markdown, base, "reject")).toBe(base);
  });

  test("lettered items can be cited", () => {
    const items = text("1 It examines:", "a) one;", "b) two;", "c) three.");
    const markdown = revision("MOD", "NOC § 1 a)", "SUP § 1 b)", "NOC § 1 c)");
    expect(resolved(markdown, items)).toBe(items.replace("b) two;\n\n", ""));
  });

  test("the Rule's marker alone adds, suppresses or keeps the whole text", () => {
    expect(resolved(revision("ADD", "New."), "", "reject")).toBe("");
    expect(resolved(revision("SUP"), base)).toBe("");
    expect(resolved(revision("SUP"), base, "reject")).toBe(base);
    expect(resolved(revision("NOC"), base)).toBe(base);
  });

  test("a sentence that starts with a marker's word is text", () => {
    const sentences = text(
      "NOC means no change.",
      "Add 3 dB to the limit.",
      "- MOD",
      "Reasons are given.",
    );
    expect(resolved(revision("MOD", sentences))).toBe(sentences);
  });

  test.each([
    "**Reasons:** Clarity.",
    "## Motifs\n\nClarity.",
    "*Основания: Clarity.*",
    "理由：Clarity.",
  ])("reasons start at %j", (reasons) => {
    expect(readMarked(revision("MOD", edit, reasons)).reasons).toEqual([{ markdown: "Clarity." }]);
  });

  test("a provision that the base lacks is refused", () => {
    expect(() => resolved(revision("MOD", "NOC § 1 and 7"), base)).toThrow(/Line 7 cites §\s7/);
  });

  test("a provision that is neither shown nor cited is refused, and never dropped", () => {
    expect(() => resolved(revision("MOD", "NOC § 1 and 2", edit), base)).toThrow("“2.2”");
  });

  test.each([
    ["a <ins>b", "<ins>"],
    ["a</del> b", "</del>"],
    ["<del>a</ins>", "<del>"],
    ["<ins>a\n\nb</ins>", "<ins>"],
    ["<del>\n\na", "<del>"],
    ["<table><tr><td><ins>a</td></tr></table>", "<ins>"],
  ])("the unbalanced mark in %j is refused with its line", (body, mark) => {
    expect(() => readMarked(revision("MOD", body))).toThrow(`${mark} in the passage at line 7`);
  });

  test("a damaged comment and an unknown language are refused", () => {
    expect(() => readMarked(revision("MOD", '<!-- {"formerLevel":9} -->', "a"))).toThrow("line 7");
    expect(() => readMarked("---\nlanguage: de\n---\n\nMOD")).toThrow("“de”");
  });
});

test.each([
  [revision("NOC"), true],
  [revision(edit), true],
  [text("MOD", edit), true],
  [revision("Plain text."), false],
  [revision("1 Close with `</ins>`.", "Reasons: they shall be given.", "2 Next."), false],
  [revision("So $a</del>$ and \\</ins>."), false],
  [revision("```\n<ins>a</ins>\n```"), false],
  [text("MOD", "Type `<del>a</del>`."), false],
  [revision("<ins>", "$$\na\n$$", "</ins>"), true],
  [revision("<table><tr><td><ins>a</ins></td></tr></table>"), true],
  [revision("<del>1.</del><ins>2.</ins> Item."), true],
  [text("MOD", "NOC § 2"), false],
  [text("The tag <del>a</del> strikes."), false],
  ["", false],
])("whether %j is marked Markdown: %s", (markdown, expected) => {
  expect(isMarked(markdown)).toBe(expected);
});
