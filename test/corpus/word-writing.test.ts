import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { unzipSync } from "fflate";
import { readWord } from "@/lib/formats/docx/read/read";
import { markdownOf } from "@/lib/formats/file-text";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { plainText } from "@/lib/text/plain";
import type { Tree } from "@/lib/text/tree";
import { wordOfRedline, wordOfText } from "../formats/docx/write/word";
import { corpusPath, listCorpus, readCorpus } from "../support/corpus";
import { temporaryFolder } from "../support/folder";
import { amendmentArbitrary } from "../support/trees";
import { savedByLibreOffice } from "./libreoffice";

const pairs = listCorpus("pairs/before", ".md").map((name) => {
  const [before, after] = ["before", "after"].map((side) =>
    parseMarkdown(readCorpus("pairs", side, name)),
  );
  return { name, before, after, bytes: wordOfRedline(before, after) };
});

/** Word keeps footnotes apart, so their place among the blocks does not come back. */
const withoutNotes = pairs.filter(
  ({ before, after }) => !/"footnote/.test(JSON.stringify([before, after])),
);

const formulas = String.raw`$$
\sum_{i=1}^n \int_0^1 \sqrt[3]{\hat x} \overline{ab} \underbrace{a}_{b} \boxed{x} \cancel{y} \binom{a}{b} \phantom{z}
\lim_{x \to 0} \prescript{a}{b}{X} \begin{cases} a & \text{if } b \\ c \end{cases} \begin{aligned} a &= b \end{aligned} \tag{1}
$$`;

function expectValid(files: Uint8Array[]) {
  const folder = temporaryFolder();
  const paths = files.flatMap((bytes, index) =>
    Object.entries(unzipSync(bytes))
      .filter(([name]) => /^word\/\w+\.xml$/.test(name))
      .map(([name, xml]) => {
        const path = join(folder, `${index}-${name.slice("word/".length)}`);
        writeFileSync(path, xml);
        return path;
      }),
  );
  const schema = corpusPath("schemas/ooxml/wml-entry.xsd");
  expect(() =>
    execFileSync("xmllint", ["--nonet", "--noout", "--quiet", "--schema", schema, ...paths], {
      stdio: "pipe",
    }),
  ).not.toThrow();
}

/** Other readers number lists, draw tables and place footnotes in their own ways. */
function lettersOf(text: string) {
  return text.normalize("NFC").replace(/\P{L}/gu, "");
}

function lettersIn({ blocks }: Tree) {
  return lettersOf(blocks.map(plainText).join(" "));
}

/** An item with a number and no words comes back as a paragraph that holds the number. */
function wordsIn({ blocks }: Tree) {
  const lines = blocks.map((block) => {
    const item = block.within?.at(-1);
    return `${item?.type === "item" && item.opens ? item.bullet : ""} ${plainText(block)}`;
  });
  return lines.map((line) => line.trim().replace(/\s+/g, " ")).filter(Boolean);
}

function readByPandoc(bytes: Uint8Array, mode: string) {
  const options = ["-f", "docx", "-t", "html", `--track-changes=${mode}`];
  const html = execFileSync("pandoc", options, { input: bytes, encoding: "utf8" });
  return lettersOf(html.replace(/<[^>]*>|&\w+;/g, ""));
}

test("real amendments, generated ones and every kind of formula are valid against the schema", () => {
  const generated = fc.sample(amendmentArbitrary, { seed: 7, numRuns: 200 });
  expectValid([
    ...pairs.map(({ bytes }) => bytes),
    ...generated.map(({ before, after }) => wordOfRedline(before, after, "ar")),
    wordOfText(formulas),
  ]);
});

test.each(withoutNotes)(
  "both texts of $name come back from its Word redline",
  ({ before, after, bytes }) => {
    const { rejected, accepted } = readWord(bytes);
    expect(wordsIn(accepted)).toEqual(wordsIn(after));
    expect(wordsIn(rejected)).toEqual(wordsIn(before));
  },
);

test.each(withoutNotes)("pandoc reads both texts of $name", ({ before, after, bytes }) => {
  expect(readByPandoc(bytes, "accept")).toBe(lettersIn(after));
  expect(readByPandoc(bytes, "reject")).toBe(lettersIn(before));
});

test("a redline that LibreOffice has opened and saved still holds both texts", () => {
  const [first, second, third] = [
    "The Bureau examines each notice.",
    "Any party may ask for help at any stage.",
    "Findings are published within two months.",
  ];
  const before = parseMarkdown(
    `1 ${first}\n\n2 ${second}\n\n3 ${third}\n\n- It may act[^*] at once[^8].\n\n[^*]: Old note.\n\n[^8]: Kept.`,
  );
  const after = parseMarkdown(
    `1 ${third}\n\n2 ${first}\n\n3 ${second}\n\n- It shall act[^*] at once[^8].\n\n[^*]: New note.\n\n[^8]: Kept.`,
  );
  const { rejected, accepted } = readWord(savedByLibreOffice(wordOfRedline(before, after)));
  expect([rejected, accepted].map(writeMarkdown)).toEqual([before, after].map(writeMarkdown));
}, 180_000);

test("pandoc reads an unchanged formula, and never gives a changed one on the wrong side", () => {
  const [before, after] = ["q", "z"].map((sign) => parseMarkdown(`If $k$ is $${sign}$.`));
  const bytes = wordOfRedline(before, after);
  expect(readByPandoc(bytes, "accept")).toMatch(/^Ifkisz?$/);
  expect(readByPandoc(bytes, "reject")).toMatch(/^Ifkisq?$/);
});

test("from LibreOffice, a footnote's sign is not read twice, and formulas get a warning", () => {
  const markdown = "It is $x$.[^10] So it stays.\n\n[^10]: A note.\n";
  const read = markdownOf(savedByLibreOffice(wordOfText(markdown)));
  expect(read.markdown).toBe(markdown);
  expect(read.warnings.map(({ key }) => key)).toContain("word.warning.untracked");
}, 180_000);
