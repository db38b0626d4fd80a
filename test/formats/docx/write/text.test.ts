import { strToU8, unzipSync, zipSync } from "fflate";
import { readWord } from "@/lib/formats/docx/read/read";
import { writeWord } from "@/lib/formats/docx/write/document";
import { equationXml } from "@/lib/formats/docx/write/equations";
import { exportLocaleOf, newPublication, typedText } from "@/lib/formats/export-locale";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { plainText } from "@/lib/text/plain";
import { partOf, wordOf, wordOfText } from "./word";

const pixel =
  "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

test.each([
  ["styles", "**9.27** *a* <u>b</u> ~~c~~ x<sup>2</sup> y<sub>1</sub> `code` non‑stop<br>next"],
  ["lists", "- a\n  - b\n    - c\n      - d\n\n  more of a\n\n3. three\n4. four\n\na) letter"],
  ["a quotation, code and a divider", "> Quoted.\n\n```\nx = 1\n  y\n```\n\n***\n\nEnd."],
  [
    "merged cells",
    '<table><tr><th rowspan="2">A</th><th colspan="2">B</th></tr><tr><td>c</td><td>d</td></tr></table>',
  ],
  ["two tables in a row", "| a |\n| -: |\n| 1 |\n\n| b |\n| :-: |\n| 2 |"],
  ["a footnote of two paragraphs", "A[^**] b.\n\n[^**]: One.\n\n    Two $x^2$."],
  ["an image, in a footnote too", `![A mask](${pixel})[^1]\n\n[^1]: ![Again](${pixel})`],
  ["two items that open on one line", "- 1) first\n  2) second"],
  ["an omission", "2 [not reproduced]"],
  [
    "formulas as they were spelt",
    "$\\dfrac ab$ and $\\frac{a}{b}$ and $a<b$\n\n$$\n\\sum_{i=1}^n \\mathrm{e}^{i}\n$$",
  ],
])("%s come back from Word unchanged", (_name, markdown) => {
  expect(writeMarkdown(readWord(wordOfText(markdown)).accepted)).toBe(
    writeMarkdown(parseMarkdown(markdown)),
  );
});

test("a formula that was edited in Word does not get its old spelling back", () => {
  const bytes = wordOfText("$x+12$");
  const edited = {
    ...unzipSync(bytes),
    "word/document.xml": strToU8(partOf(bytes).replace(">12<", ">14<")),
  };
  expect(plainText(readWord(zipSync(edited)).accepted.blocks[0]).replaceAll(" ", "")).toBe("x+14");
});

test("a tab follows a paragraph's number and an item's dash", () => {
  const xml = partOf(wordOfText("2.1 Text.\n\n- Item."));
  expect(xml).toContain(">2.1</w:t><w:tab/>");
  expect(xml).toMatch(/"enumlev1".*>–<\/w:t><w:tab\/>/);
});

test("markup and control characters stay text everywhere", () => {
  const typed = '</w:t><w:x a="&amp;"/> $& \u0007\u001b';
  const parts = [typedText(typed), { type: "rule", name: typed } as const];
  const properties = [[typed, typed]] as const;
  const reading = readWord(
    writeWord(
      newPublication(exportLocaleOf("en"), "2026-01-01", {
        title: typed,
        author: typed,
        properties,
        parts,
      }),
    ),
  );
  const shown = '</w:t><w:x a="&amp;"/> $& ␇␛';
  expect(reading.accepted.blocks.map(plainText)).toEqual([shown, shown]);
  expect(reading.properties.get(shown)).toBe(shown);
});

test("a file points to no image at an address, and to no link but a web or mail address", () => {
  const bytes = wordOfText("![Mask $&](https://example.org/a.png) [open](file:///tmp/a)");
  expect(partOf(bytes, "word/_rels/document.xml.rels")).not.toContain("External");
  expect(plainText(readWord(bytes).accepted.blocks[0])).toBe("[image not included: Mask $&] open");
});

test("Arabic runs from right to left, and Latin words within it do not", () => {
  const xml = partOf(wordOfText("يطبق الرقم 9.27 وفق ITU-R S.741 دائماً", "ar"));
  expect(xml).toMatch(/<w:pPr><w:bidi\/>/);
  expect(xml).toContain('<w:r><w:t xml:space="preserve">ITU-R S.741</w:t></w:r>');
  expect(xml).toMatch(/<w:rtl\/><\/w:rPr><w:t[^>]*>9\.27</);
  expect(partOf(wordOf([typedText("سؤال", "ar")]))).toMatch(
    /<w:bidi\/>.*<w:rtl\/><w:lang w:bidi="ar-SA"/,
  );
});

test.each([
  ["\\frac{a}{b}", "<m:f>"],
  ["\\sqrt[3]{x}", "<m:rad><m:deg><m:r>"],
  ["\\left[ x \\right]", '<m:begChr m:val="["/>'],
  ["\\sum_{i=1}^n a_i = 1", '<m:chr m:val="∑"/>'],
  ["\\hat x", "<m:acc>"],
  ["\\begin{cases} a & b \\\\ c \\end{cases}", "<m:mr>"],
  ["\\begin{aligned} a &= b \\\\ c &= d \\end{aligned}", "<m:eqArr>"],
  ["x \\tag{7}", ">(7)<"],
  ["a<b", ">&lt;<"],
  ["\\nonsense{x", ">\\nonsense{x<"],
])("%s is an editable equation", (latex, xml) => {
  expect(equationXml(latex, true)).toContain(xml);
});
