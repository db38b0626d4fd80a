import fc from "fast-check";
import { compile } from "@/lib/formats/pdf/compile";
import { mathCode } from "@/lib/formats/pdf/math";
import { literal } from "@/lib/formats/pdf/typst";
import { type Part, redlinePart } from "@/lib/formats/publication";
import { compareTrees } from "@/lib/redline/compare";
import { amendmentArbitrary } from "../../support/trees";
import { changes, pdfOf, png, textPart, typstLookalikes } from "./pdf";

const source = (bytes: Uint8Array) => Buffer.from(bytes).toString("latin1");
const fontsIn = (bytes: Uint8Array) =>
  new Set([...source(bytes).matchAll(/\/FontName \/\w+\+([A-Za-z]+)/g)].map(([, name]) => name));

test("Typst reads a literal as the very characters that were typed", async () => {
  const checks = typstLookalikes.map(
    (text) => `#assert.eq(array(bytes(${literal(text)})), (${[...Buffer.from(text)].join(",")},))`,
  );
  const outcomes = await compile({ sources: checks, images: [], timestamp: 0 });
  expect(outcomes.filter((outcome) => "error" in outcome)).toEqual([]);
});

test("a formula's words reach Typst only as literals", () => {
  const code = mathCode(String.raw`\text{\#panic("x")} + \operatorname{panic}(x)`, true)!;
  expect(code).toContain("panic");
  expect(code.replace(/"(?:[^"\\]|\\.)*"/g, "")).not.toContain("panic");
});

test("Typst finds no file of the installation", async () => {
  const sources = ["/package.json", "compile.ts", "../compile.ts"].map(
    (path) => `#read("${path}")`,
  );
  const outcomes = await compile({ sources, images: [], timestamp: 0 });
  expect(outcomes.map((outcome) => "error" in outcome)).toEqual([true, true, true]);
});

test("every script is set in a font that comes with the product", async () => {
  const pdf = await pdfOf([textPart("Rule Правило القاعدة 规则 $\\sum x$ `code` 😀")]);
  expect([...fontsIn(pdf)].sort()).toEqual([
    "DejaVuSansMono",
    "NewCMMath",
    "NotoNaskhArabic",
    "NotoSansHans",
    "Tinos",
  ]);
});

test("a damaged image fails neither the export nor the other images and formulas", async () => {
  const pdf = await pdfOf([textPart(`![good](${png}) ![cut](${png.slice(0, 70)}) $x$`)]);
  expect(source(pdf).match(/\/Subtype \/Image/g)).toHaveLength(1);
  expect(fontsIn(pdf)).toContain("NewCMMath");
});

test("only web and mail addresses become links", async () => {
  const pdf = await pdfOf([
    textPart("[a](https://example.org/a) [b](file:///b) [c](javascript:c)"),
  ]);
  expect(source(pdf).match(/\/URI \(.*\)/g)).toEqual(["/URI (https://example.org/a)"]);
});

test("annexes, Rules and headings are bookmarks, under their new names", async () => {
  const pdf = await pdfOf([
    { type: "annex", number: "ANNEX 1" },
    { type: "rule", name: "9.27" },
    changes("## 1 Scope of the old method", "## 1 Scope of the new method"),
  ]);
  for (const name of ["ANNEX 1", "9.27", "1 Scope of the new method"]) {
    expect(source(pdf)).toContain(`/Title (${name})`);
  }
});

test("the same publication gives the same bytes", async () => {
  const first = pdfOf([textPart("A text.")]);
  expect(source(await first)).toBe(source(await pdfOf([textPart("A text.")])));
});

test("any redline can be set, in a comment too and in either direction", async () => {
  const parts = fc
    .sample(amendmentArbitrary, { seed: 7, numRuns: 150 })
    .map(({ before, after }, at): Part => {
      const part = redlinePart(compareTrees(before, after), at % 2 ? "ar" : "en", {
        full: at % 3 > 0,
      });
      return at % 5 ? part : { type: "comment", heading: "", parts: [part] };
    });
  expect(source(await pdfOf(parts))).toMatch(/^%PDF-/);
});

test("no formula fails the export, however odd or deep", async () => {
  const nested = (open: string, close: string) =>
    [4, 7, 20, 300].map((depth) => `${open.repeat(depth)}x${close.repeat(depth)}`);
  const formulas = [
    ...nested("\\left(\\frac{1}{", "}\\right)"),
    ...nested("\\begin{matrix}", "\\end{matrix}"),
    ...nested("\\boxed{", "}"),
    ...nested("x^{", "}"),
    ...String.raw`{} ^ \frac{}{} \hat{} \left.\right. \begin{matrix}\end{matrix} \hspace{-999em}x \nosuch`.split(
      " ",
    ),
  ];
  const text = formulas.map((latex) => `$$\n${latex}\n$$\n\nIn a line: $${latex}$.`).join("\n\n");
  expect(source(await pdfOf([textPart(text), changes(text, "")]))).toMatch(/^%PDF-/);
});

test("tables and lists nested as deep as a text may be are set", async () => {
  const table = `${"<table><tr><td>".repeat(10)}cell${"</td></tr></table>".repeat(10)}`;
  const text = `${table}\n\n${"- ".repeat(30)}item`;
  expect(source(await pdfOf([changes("", text)]))).toMatch(/^%PDF-/);
});
