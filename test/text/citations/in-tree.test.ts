import { addressesCited } from "@/lib/text/citations/citation";
import { citationsOf } from "@/lib/text/citations/in-tree";
import { linkCitations } from "@/lib/text/citations/link";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { plainText, runsOf } from "@/lib/text/plain";
import type { Tree } from "@/lib/text/tree";

function places(markdown: string, rule?: string) {
  return citationsOf(parseMarkdown(markdown), rule).map(
    ({ block, provision, target, of }) =>
      `${block} ${provision}: ${target}${of ? ` of ${of}` : ""}`,
  );
}

function links(tree: Tree) {
  return linkCitations(tree, ({ target }) => (target === "AP4" ? undefined : `/${target}`))
    .blocks.flatMap(runsOf)
    .flatMap((run) => (run.link && run.type === "text" ? [`${run.text}>${run.link.url}`] : []));
}

test("bold numbers are citations, unless they are labels or quantities", () => {
  const text = "**1.1** See **11.44** and 11.45, at **12.2** dB.\n\n| A |\n| - |\n| **52.2** |";
  expect(places(text)).toEqual(["0 1.1: 11.44", "0 1.1: 11.45", "1 1.1 table 1: 52.2"]);
});

test("a caption does not cite its table, but a sentence does", () => {
  expect(places("TABLE 1\n\nTable 1 gives the limits.")).toEqual(["1 para 2: Table 1"]);
});

test("a raised figure is no part of the number before it", () => {
  expect(places("See N<sup>o</sup> 21.11<sup>8</sup>, 21.12.")).toEqual([
    "0 para 1: 21.11",
    "0 para 1: 21.12",
  ]);
});

test("a Rule on an Appendix cites the Appendix by paragraphs that are not its own", () => {
  expect(places("1 Apply § 4.1.3.\n\n2 See § 1.", "AP30-4.1.1")).toEqual([
    "0 1: § 4.1.3 of AP30",
    "1 2: § 1",
  ]);
});

test("a paragraph is looked for nearest first", () => {
  expect(addressesCited({ kind: "paragraph", target: "§ 2" }, "Att1-3")).toEqual(["Att1-2", "2"]);
  expect(addressesCited({ kind: "paragraph", target: "§ b)" }, "2.3")).toEqual(["2.3 b)", "2 b)"]);
});

test("links cross styles and reach into tables, and change no word", () => {
  const tree = parseMarkdown(
    "See Nos. **9.1** and 9.2, Appendix 4, [No. 9.3](https://example.org).\n\n| A |\n| - |\n| Article 9 |",
  );
  expect(links(tree)).toEqual([
    "Nos. >/9.1",
    "9.1>/9.1",
    "9.2>/9.2",
    "No. 9.3>https://example.org",
    "Article 9>/Article 9",
  ]);
  expect(linkCitations(tree, () => "/").blocks.map(plainText)).toEqual(tree.blocks.map(plainText));
});

test("in a redline, the old number leads to the old provision and the new to the new", () => {
  const runs = [
    { type: "text", text: "See No. " },
    { type: "text", text: "9.1", change: { kind: "delete" } },
    { type: "text", text: "11.44", change: { kind: "insert" } },
  ] as const;
  const tree: Tree = { blocks: [{ type: "paragraph", runs }] };
  expect(links(tree)).toEqual(["No. >/11.44", "9.1>/9.1", "11.44>/11.44"]);
  expect(citationsOf(tree).map(({ text }) => text)).toEqual(["No. 11.44"]);
});
