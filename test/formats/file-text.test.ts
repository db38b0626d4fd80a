import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { writeWord } from "@/lib/formats/docx/write/document";
import { markdownOf } from "@/lib/formats/file-text";
import { readPair } from "@/lib/redline/markdown";
import { redlinePublication } from "@/lib/services/exports/redline";
import { deleted, inserted, paragraph, run, wordFile } from "@/test/support/word-source";

const before = `1 First.[^1]

2 It looks at:

- networks
  - at once
  - within three days[^2]
- stations

3 Third.[^3]

[^1]: One.

[^2]: About three days.

[^3]: Last.
`;
const after = before.replaceAll("three", "four");
const folded = writeWord(redlinePublication({ title: "9.27", ...readPair(before, after) }));

const bothTexts = (bytes: Uint8Array, base: string) =>
  (["reject", "accept"] as const).map(
    (resolution) => markdownOf(bytes, { resolution, base }).markdown,
  );

test("a Word redline with NOC lines gives both texts from its base", () => {
  expect(markdownOf(folded).markdown).not.toContain("First.");
  expect(bothTexts(folded, before)).toEqual([before, after]);
});

test("another base is refused, even if it differs only where NOC stands", () => {
  expect(() => bothTexts(folded, before.replace("Third", "Other"))).toThrow(
    "not the text that this Word file",
  );
});

test("a file that has lost a NOC line is refused", () => {
  const parts = unzipSync(folded);
  const body = strFromU8(parts["word/document.xml"]).replace(
    /<w:p><w:pPr><w:pStyle w:val="Unchanged"\/>.*?<\/w:p>/,
    "",
  );
  expect(() =>
    bothTexts(zipSync({ ...parts, "word/document.xml": strToU8(body) }), before),
  ).toThrow("A NOC line");
});

test("NOC lines typed by hand are filled in by what they cite", () => {
  const base = "1 One.[^1]\n\n2 Two.\n\n3 In five days.\n\n4 Four.\n\n[^1]: Note.\n";
  const typed = wordFile(
    paragraph(run("NOC §§ 1-2")) +
      paragraph(run("3\tIn ") + deleted("five") + inserted("six") + run(" days.")) +
      paragraph(run("NOC § 4")),
  );
  expect(bothTexts(typed, base)).toEqual([base, base.replace("five", "six")]);
  expect(() => bothTexts(typed, base.replace("five", "ten"))).toThrow("do not agree at “3”");
});
