import { readClipboard } from "@/app/components/editor/paste/read-clipboard";
import { blockHtml } from "@/lib/formats/html/blocks";
import { translatorFor } from "@/lib/messages/translate";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { wordClipboard } from "./word-clipboard";

function pasted(html: string) {
  return writeMarkdown({ blocks: readClipboard(html).blocks }).trim();
}

describe("from Word", () => {
  const { blocks, notes, hadChanges, missingImages } = readClipboard(wordClipboard);
  const written = (from: number, to: number) => writeMarkdown({ blocks: blocks.slice(from, to) });

  test("labels stay as text, changes are accepted, and comments and hidden text are left out", () => {
    expect(written(0, 2)).toBe(
      "## 4 Test beacons\n\n4.1 Under No.\u00a0**9.27** a beacon has seven days[^1]. It is tested:\n",
    );
    expect(hadChanges).toBe(true);
  });

  test("the Symbol font becomes the characters that it shows", () => {
    expect(written(2, 3)).toBe("*a)* if Δ*T* ≥ 10<sup>3</sup>\u00a0K;\n");
  });

  test("bullets and typed dashes become dash items at their depth", () => {
    expect(written(3, 6)).toBe("- by day;\n  - at noon;\n- by night.\n");
  });

  test("merged cells and the header row are kept, without Word's filler row", () => {
    expect(blocks[6]).toMatchObject({
      rows: [
        { cells: [{ header: true, columnSpan: 2, align: "center" }] },
        { cells: [{ rowSpan: 2 }, { rowSpan: 1 }] },
        { cells: [{ blocks: [{ runs: [{ text: "2" }] }] }] },
      ],
    });
  });

  test("a footnote comes with its text", () => {
    expect([...notes]).toEqual([
      ["1", [{ type: "paragraph", runs: [{ type: "text", text: "Calendar days." }] }]],
    ]);
  });

  test("a picture that is not on the clipboard leaves its place marked, and no address", () => {
    expect(blocks.slice(7)).toEqual([
      { type: "paragraph", runs: [{ type: "image", url: "", alt: "Mask" }] },
    ]);
    expect(missingImages).toBe(1);
  });
});

test("LibreOffice's lists and footnotes are read, with the author's own sign", () => {
  const html = `<ol start="3"><li><p>Three<a class="sdfootnoteanc" name="sdfootnote1anc" href="#sdfootnote1sym" sdfixed><sup>†</sup></a></p>
    <ol type="a"><li><p>first</p></li><li><p>second</p></li></ol></li></ol>
    <div id="sdfootnote1"><p class="sdfootnote"><a class="sdfootnotesym" name="sdfootnote1sym" href="#sdfootnote1anc">†</a>A note</p></div>`;
  expect(pasted(html)).toBe("3. Three[^†]\n\n   a) first\n\n   b) second");
  expect(writeMarkdown({ blocks: readClipboard(html).notes.get("†") ?? [] })).toBe("A note\n");
});

test("symbols with no font named are read as Symbol's, and a dash alone stays", () => {
  expect(pasted("<p>\uf0b13 \uf070</p><p>–\t</p>")).toBe("±3 π\n\n–");
});

test("a web page gives its words and safe links, and no script or outside image", () => {
  const html = `<b style="font-weight:normal"><script>alert(1)</script><a href="javascript:alert(1)">One</a>
    <a href="https://example.org/">two</a><img src="https://example.org/a.png"></b>`;
  expect(readClipboard(html).blocks).toEqual([
    {
      type: "paragraph",
      runs: [
        { type: "text", text: "One " },
        { type: "text", text: "two", link: { url: "https://example.org/" } },
        { type: "image", url: "", alt: "" },
      ],
    },
  ]);
});

test("markup nested very deep still gives its words", () => {
  expect(pasted(`${"<span>".repeat(2000)}word`)).toBe("word");
});

describe("formulas and omissions", () => {
  test("come back as they were from this app's own pages", () => {
    const markdown = '1 The ratio $\\frac{C}{I} < \\text{"K"}$ holds.\n\n$$\nx^2\n$$';
    const blocks = [
      ...parseMarkdown(markdown).blocks,
      { type: "paragraph", runs: [{ type: "omission" }] } as const,
    ];
    const html = blocks.map((block) => blockHtml(block, { translate: translatorFor("fr") }));
    expect(pasted(html.join(""))).toBe(writeMarkdown({ blocks }).trim());
  });

  test("a formula from elsewhere is read by its LaTeX, or else reported as missing", () => {
    const fraction = "<mfrac><mi>C</mi><mi>I</mi></mfrac>";
    const latex = '<annotation encoding="application/x-tex">C/I</annotation>';
    expect(pasted(`<math><semantics>${fraction}${latex}</semantics></math>`)).toBe("$C/I$");
    expect(readClipboard(`<math>${fraction}</math>`).missingImages).toBe(1);
  });
});
