import { readRulebookFile, rulebookIfAny } from "@/lib/import/rulebook-file";
import { chooseRules, proposedChoice } from "@/lib/services/rules/choose-rules";
import {
  circularBody,
  paragraph,
  rulebookFile,
  styled,
  wordFile,
} from "@/test/support/word-source";

const file = readRulebookFile(rulebookFile);
const texts = (input: object) =>
  chooseRules(file, input).map(({ rule, texts: [{ markdown }] }) => [rule, markdown]);
const choosing = (changes: Record<number, object>) => ({
  pieces: file.pieces.map((piece, index) => ({ ...proposedChoice(piece), ...changes[index] })),
});

test("a file splits at boxed numbers, and each Rule takes its own footnotes", () => {
  expect(file.pieces.map(({ id }) => id)).toEqual(["", "", "9.2", "9.27", "", "AP30-4.1.1 a)"]);
  expect(texts({})).toEqual([
    ["9.2", "The Bureau publishes the notice.[^*]\n\n[^*]: Online.\n"],
    [
      "9.27",
      "## 1 Assignments\n\n### 1.1 Those that count\n\nAll of them count.[^*]\n\n[^*]: Even old ones.\n",
    ],
    ["AP30-4.1.1 a)", "The plan applies.\n"],
  ]);
});

test("headings open Rules, but not where they number provisions", () => {
  const body = [
    styled("Heading1", "1.23 Space operation"),
    paragraph("1\tText."),
    styled("Heading1", "1.1 A provision"),
    styled("Heading1", "Rule 9.27 – Coordination"),
    styled("Heading2", "4.2 Another provision"),
    styled("Heading1", "B3 Ratios"),
    paragraph("Text."),
  ];
  expect(readRulebookFile(wordFile(body.join(""))).pieces).toMatchObject([
    { id: "1.23", title: "Space operation" },
    { id: "9.27", title: "Coordination" },
    { id: "B3", title: "Ratios" },
  ]);
});

test("a piece added to the Rule before brings its head and its footnote", () => {
  const [[, markdown]] = texts(choosing({ 3: { action: "join" } }));
  expect(markdown).toMatch(/9\.27[^]*count\.\[\^\*-2\][^]*\[\^\*-2\]: Even old ones/);
});

test.each([
  [{ 3: { id: "9.2" } }, "pieces.3.id"],
  [{ 0: { action: "rule" } }, "pieces.0.id"],
  [{ 0: { action: "join" } }, "pieces.0.action"],
])("the choice %j is refused at its field", (changes, field) => {
  expect(() => texts(choosing(changes))).toThrow(expect.objectContaining({ field }));
});

test("a circular is never taken for a rulebook, even one that lacks its deadline", () => {
  const body = circularBody(paragraph("Text.")).replace(/Comments should[^<]*/, "");
  expect(rulebookIfAny(wordFile(body))).toBeUndefined();
});
