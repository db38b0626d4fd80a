import { readWord } from "@/lib/formats/docx/read/read";
import { writeWord } from "@/lib/formats/docx/write/document";
import { readPair } from "@/lib/redline/markdown";
import { redlinePublication } from "@/lib/services/exports/redline";
import { plainText } from "@/lib/text/plain";
import { expectWordLaws, partOf, wordOf } from "./word";

test("each changed provision has its marker above it once, and a list is not broken for one", () => {
  const before =
    "1 It takes three days.\n\n2 It looks at:\n\n- old networks\n- old stations\n\n3 Same.\n\n4 Goes for good.\n\nSo does that.";
  const after =
    "1 It takes four days.\n\n2 It looks at:\n\n- new networks\n- new stations\n\n3 Same.\n\n3.1 Wholly fresh.";
  const bytes = writeWord(redlinePublication({ title: "9.27", ...readPair(before, after) }));
  const { blocks, origins } = readWord(bytes).sources.accepted;
  const lines = blocks.map((block, at) =>
    origins[at].style === "proposal" ? plainText(block) : plainText(block).slice(0, 4),
  );
  expect(lines.join("|")).toBe("MOD|9.27|MOD|1 It|MOD|2 It|new |new |NOC |SUP|ADD|3.1 ");
});

test("a lettered item hangs from its letter, with no dash, and comes back as an item", () => {
  const xml = expectWordLaws(
    "- a) one\n  - i) inner\n- b) two\n\nc) no item",
    "- a) one\n  - i) inner\n- b) three\n\nc) no item",
  );
  expect(xml).not.toContain("–");
});

test("in an Arabic document, a value in English runs from left to right", () => {
  const directionsOf = (value: string) =>
    partOf(wordOf([{ type: "facts", facts: [{ name: "الأسباب", value }] }], "ar")).match(
      /<w:rtl\/>/g,
    );
  expect(directionsOf("Approved.")).toHaveLength(1);
  expect(directionsOf("موافقة.")).toHaveLength(2);
});
