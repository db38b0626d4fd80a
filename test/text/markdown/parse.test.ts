import fc from "fast-check";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { plainText } from "@/lib/text/plain";
import type { Tree } from "@/lib/text/tree";
import { blockSource, inlineSource } from "../../support/markdown-sources";
import { treeByRemark } from "../../support/remark-tree";

const blocksOf = (source: string) => parseMarkdown(source).blocks;
const wordsOf = (source: string) => blocksOf(source).map(plainText);
const text = (words: string, more = {}) => ({ type: "text", text: words, ...more });
const paragraph = (...runs: object[]) => ({ type: "paragraph", runs });

describe("beside remark on the whole text, with no chunks and no short cuts", () => {
  // remark sometimes drops the last blank line of a fence that is never closed.
  const trimmed = (tree: Tree): unknown =>
    JSON.parse(
      JSON.stringify(tree)
        .replace(/(?:\\n| )+"(?=[,}])/g, '"')
        .replaceAll('{"type":"text","text":""}]', "]")
        .replaceAll(",]", "]"),
    );
  const agrees = (source: string) => expect(parseMarkdown(source)).toEqual(treeByRemark(source));
  const agreesLoosely = (source: string) =>
    expect(trimmed(parseMarkdown(source))).toEqual(trimmed(treeByRemark(source)));

  test("inline signs are read alike", () => {
    fc.assert(fc.property(inlineSource, agrees), { seed: 1, numRuns: 600 });
  });

  test("indented code is read alike", () => {
    agrees("a\n    b\n\n    c\n\n\t\td\n\n- e\n\n      f\n\ng\n");
  });

  test("blocks are read alike", () => {
    fc.assert(fc.property(blockSource, agreesLoosely), { seed: 1, numRuns: 600 });
  });
});

describe("the normal tree", () => {
  test.each([
    ["rewrapped lines", "one\ntwo  three", "one two  three"],
    ["either sign of emphasis", "_x_ __y__", "*x* **y**"],
    ["decomposed accents", "e\u0301te\u0301", "été"],
    ["Windows line ends and a byte order mark", "\ufeff# a\r\n\r\nb\r\n", "# a\n\nb"],
    ["either order of styles", "<u>**x**</u>", "**<u>x</u>**"],
    ["any bullet", "* a\n+ b", "- a\n- b"],
    ["each kind of line break", "a  \nb<br>\nc", "a\\\nb<br/>c"],
  ])("is the same for %s", (_, one, other) => {
    expect(parseMarkdown(one)).toStrictEqual(parseMarkdown(other));
  });

  test("keeps no-break spaces and direction marks, even at the ends", () => {
    expect(wordsOf("\u00a0الرقم \u200e9.27\u200f\u00a0")).toEqual([
      "\u00a0الرقم \u200e9.27\u200f\u00a0",
    ]);
  });

  test("keeps list numbers as they were typed", () => {
    expect(blocksOf("3. a\n3. b\n07) c").map(({ within }) => within)).toEqual(
      ["3.", "3.", "07)"].map((bullet) => [{ type: "item", bullet, opens: true }]),
    );
  });
});

describe("the dialect", () => {
  test("other HTML is text", () => {
    const source = '<script>alert(1)</script> <ins>a</ins> <img src="x"> <!-- b --> <sup>open';
    expect(blocksOf(source)).toEqual([paragraph(text(source))]);
  });

  test("an omission is a run of its own, unless it is escaped", () => {
    expect(blocksOf("2 [not reproduced] \\[not reproduced]")).toEqual([
      paragraph(text("2 "), { type: "omission" }, text(" [not reproduced]")),
    ]);
  });

  test("a call without a footnote and a footnote without a call both stay", () => {
    expect(blocksOf("a[^†]\n\n[^*]: b")).toEqual([
      paragraph(text("a"), { type: "footnoteCall", name: "†" }),
      { ...paragraph(text("b")), within: [{ type: "footnote", name: "*", opens: true }] },
    ]);
  });

  test("a link definition goes into its links, and is text where none uses it", () => {
    expect(blocksOf("[RR][__proto__]\n\n[__PROTO__]: /rr\n[2]: Recommendation")).toEqual([
      paragraph(text("RR", { link: { url: "/rr" } })),
      paragraph(text("[2]: Recommendation")),
    ]);
  });

  test("a link definition directly above --- is no heading", () => {
    expect(blocksOf("See [it].\n\n[it]: /a\n---\n")).toEqual([
      paragraph(text("See "), text("it", { link: { url: "/a" } }), text(".")),
      { type: "divider" },
    ]);
  });

  test("a formula between double dollars on one line is displayed", () => {
    expect(blocksOf("$$ a < b $$")).toEqual([{ type: "formula", latex: "a < b" }]);
  });

  test("a cell beyond the header widens the table", () => {
    expect(wordsOf("| a |\n| - |\n| b | c |")).toEqual(["a\t\nb\tc"]);
  });
});

describe("an HTML table", () => {
  test("has merged cells and cells of several blocks", () => {
    const source = `<table>
      <thead><tr><th colspan=2 style="text-align: center">Band</th></tr></thead>
      <tr><td rowspan="2"><p>One</p><ol start="3"><li><b>Two</b></li></ol><td>
    </table>`;
    const item = { type: "item", bullet: "3.", opens: true };
    const two = { ...paragraph(text("Two", { styles: ["strong"] })), within: [item] };
    const head = {
      blocks: [paragraph(text("Band"))],
      header: true,
      align: "center",
      columnSpan: 2,
    };
    const cells = [{ blocks: [paragraph(text("One")), two], rowSpan: 2 }, { blocks: [] }];
    expect(blocksOf(source)).toEqual([{ type: "table", rows: [{ cells: [head] }, { cells }] }]);
  });

  test("reads formulas, calls and blank lines in its cells as Markdown does", () => {
    const [table] = blocksOf("<table><tr><td>\n\n$a<b$[^1]\n\n**c** &amp;\n\n</td></tr></table>");
    const blocks = blocksOf("$a<b$[^1]\n\n**c** &");
    expect(table).toEqual({ type: "table", rows: [{ cells: [{ blocks }] }] });
  });

  test.each(["- a\n- b", "Either:\n\n1. a\n   - b\n2. c\n\nAfter.", "> a"])(
    "reads %j between blank lines in a cell as it does outside",
    (source) => {
      const [table] = blocksOf(`<table><tr><td>\n\n${source}\n\n</td></tr></table>`);
      expect(table).toEqual({ type: "table", rows: [{ cells: [{ blocks: blocksOf(source) }] }] });
    },
  );

  test("loses neither its caption, nor stray text, nor unknown tags", () => {
    const source = "<table>stray<caption>Title</caption><tr><td><script>x</script></table> after";
    expect(wordsOf(source)).toEqual(["stray", "Title", "<script>x</script>", "after"]);
  });

  test("is text if it is never closed", () => {
    expect(wordsOf("<table>\n\n# Next")).toEqual(["<table>", "Next"]);
  });
});

describe("limits", () => {
  test("a text of more than 2 MB is refused, counted in bytes", () => {
    expect(blocksOf("a".repeat(2 * 1024 * 1024))).toHaveLength(1);
    expect(() => parseMarkdown("频".repeat(700_000))).toThrow("2 MB");
  });

  test("a short text whose references would make a huge one is refused", () => {
    expect(() => parseMarkdown(`[a]: ${"b".repeat(9000)}\n\n${"[a]\n\n".repeat(9000)}`)).toThrow(
      "2 MB",
    );
  });

  test("32 levels are read", () => {
    expect(blocksOf(`${"> ".repeat(32)}a`)[0].within).toHaveLength(32);
  });

  test.each([
    ["quotations", `${"> ".repeat(33)}a`],
    ["items", `${"1. ".repeat(100_000)}a`],
    ["tables", `${"<table><tr><td>".repeat(5000)}${"</table>".repeat(5000)}`],
    ["images", `${"![".repeat(5000)}a${"](b)".repeat(5000)}`],
  ])("%s nested more deeply are refused", (_, source) => {
    expect(() => parseMarkdown(source)).toThrow("32 levels");
  });

  test.each([
    "*a **b ",
    "[",
    "[a](",
    "<sup>",
    "\u0301\u0323",
    "- a\n",
    "**9.27** a\n\n",
    "| *a* |\n|-|\n",
  ])("%j repeated without end is read and written", (piece) => {
    const written = writeMarkdown(parseMarkdown(piece.repeat(20_000)));
    expect(written.length).toBeGreaterThanOrEqual(20_000);
  });

  test.each(["`a``", "[a]: b\n", "**a** ", "> a\nb\n"])(
    "%j repeated until remark would take minutes is refused, with its first words",
    (piece) => {
      expect(blocksOf(piece.repeat(500)).length).toBeGreaterThan(0);
      expect(() => parseMarkdown(piece.repeat(50_000))).toThrow(`starts “${piece.slice(0, 3)}`);
    },
  );
});
