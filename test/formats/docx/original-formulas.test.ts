import { treeOf } from "@/lib/drafting/parsed";
import { withFormulasOf } from "@/lib/formats/docx/original-formulas";
import { writeMarkdown } from "@/lib/text/markdown/write";

const restored = (original: string, edited: string) =>
  writeMarkdown(withFormulasOf(treeOf(original), treeOf(edited)));

test("a formula that LibreOffice only wrote anew gets back its spelling and its form", () => {
  const original = "$9.4 - 6 \\log (i/10)$\n\nIf $a = b$, stop.\n";
  expect(restored(original, "$$\n9.4-6log\\left(i/{10}\\right)\n$$\n\nIf $a=b$, stop.\n")).toBe(
    original,
  );
});

test.each([
  ["6 \\log i", "7log i"],
  ["10^{12}", "10^12"],
  ["\\frac{1}{23}", "\\frac{12}{3}"],
  ["a - b", "a+b"],
])("%s edited to %s stays edited", (before, after) => {
  expect(restored(`If $${before}$.\n`, `If $${after}$.\n`)).toBe(`If $${after}$.\n`);
});
