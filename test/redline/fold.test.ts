import { compareTrees } from "@/lib/redline/compare";
import { describeStretch, foldRedline } from "@/lib/redline/fold";
import { resolveMarkdown } from "@/lib/redline/markdown";
import type { Language } from "@/lib/text/language";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { plainText } from "@/lib/text/plain";

/** The redline of a text in which "old" becomes "new". */
function amended(...blocks: string[]) {
  const before = blocks.join("\n\n");
  return compareTrees(parseMarkdown(before), parseMarkdown(before.replace("old", "new")));
}

function outline(blocks: string[], language: Language = "en") {
  const redline = amended(...blocks);
  return foldRedline(redline).flatMap((stretch) =>
    stretch.folded
      ? `NOC ${describeStretch(redline, stretch, language)}`
      : redline.entries.slice(stretch.start, stretch.end).map(({ block }) => plainText(block)),
  );
}

const numbered = ["2 Scope", "2.1 One.", "More.", "2.2 Two.", "2.3 The old rule applies."];

test.each<[Language, string]>([
  ["en", "§ 2, 2.1 and 2.2"],
  ["fr", "§ 2, 2.1 et 2.2"],
  ["es", "§ 2, 2.1 y 2.2"],
  ["ru", "§ 2, 2.1 и 2.2"],
  ["zh", "§ 2、2.1和2.2"],
  ["ar", "§ 2، 2.1 و2.2"],
])("a stretch is cited in the language of the text: %s", (language, words) => {
  expect(outline(numbered, language)[0]).toBe(`NOC ${words}`);
});

test("a long stretch is cited by its two ends", () => {
  const blocks = Array.from({ length: 20 }, (_, at) => `${at + 1} Provision.`);
  expect(outline([...blocks, "21 The old rule."])[0]).toBe("NOC § 1 to 20");
});

test("an amended item stays under its lead-in, and the other items fold", () => {
  const items = ["a) one;", "b) two;", "c) the old case;", "d) four."];
  expect(outline(["1 Scope.", "2 It examines:", ...items])).toEqual([
    "NOC § 1",
    "2 It examines:",
    "NOC § 2 a) and b)",
    "c) the oldnew case;",
    "NOC § 2 d)",
  ]);
});

test("a change three levels deep keeps each item that it is in", () => {
  const list = "- one\n- two\n  - three\n    - four\n    - the old case\n- five";
  expect(
    outline(["Intro.", "It examines:", list]).filter((line) => !line.startsWith("NOC")),
  ).toEqual(["It examines:", "two", "three", "the oldnew case"]);
});

test("unnumbered paragraphs are cited by rank under their heading, and whole parts by heading", () => {
  expect(outline(["# Aim", "A.", "# Scope", "B.", "C.", "D.", "The old rule.", "E."])).toEqual([
    "NOC “Aim”",
    "Scope",
    "NOC (paragraphs 1 to 3)",
    "The oldnew rule.",
    "NOC (paragraph 5)",
  ]);
});

test("the title of an article counts as a heading", () => {
  expect(outline(["Article 1", "Un.", "Article 2", "The old rule."], "fr").slice(0, 2)).toEqual([
    "NOC «\u00a0Article 1\u00a0»",
    "Article 2",
  ]);
});

test("an amended footnote keeps the paragraph that calls it", () => {
  expect(outline(["1 One.[^1]", "2 Two.[^2]", "[^1]: A note.", "[^2]: The old note."])).toEqual([
    "NOC § 1",
    "2 Two.",
    "NOC footnote 1",
    "The oldnew note.",
  ]);
});

test("an entry that the caller keeps is not folded", () => {
  expect(foldRedline(amended(...numbered), { keep: (index) => index === 1 })).toEqual([
    { folded: true, start: 0, end: 1 },
    { folded: false, start: 1, end: 2 },
    { folded: true, start: 2, end: 4 },
    { folded: false, start: 4, end: 5 },
  ]);
});

test("an empty redline has no stretch", () => {
  expect(foldRedline(amended())).toEqual([]);
});

test("a range does not speak for the changed provision under its last number", () => {
  const first = Array.from({ length: 9 }, (_, at) => `## ${at + 1} Title`);
  expect(outline([...first, "9.1 The old rule."])[0]).toBe("NOC § 1 to 9 (heading)");
  expect(outline([...first, "10 The old rule."])[0]).toBe("NOC § 1 to 9");
});

test("numbers printed last part first are cited as printed, and NOC is filled from them", () => {
  const labels = ["1", "1.1", "2.1", "3.1", "2", "1.2", "2.2", "3.2"];
  const blocks = labels.map((label, at) => `${label} يفحص المكتب الطلب ${at === 3 ? "old" : at}`);
  const lines = outline(blocks, "ar");
  expect([lines[0], lines[2]]).toEqual(["NOC § 1، 1.1 و2.1", "NOC § 2، 1.2، 2.2 و3.2"]);
  const base = `${blocks.join("\n\n")}\n`;
  const marked = `---\nrule: "9.1"\n---\n\nMOD\n\nNOC § 1 إلى 2.1\n\n${blocks[3].replace("old", "<del>old</del><ins>new</ins>")}\n\nNOC § 2 إلى 3.2\n`;
  expect(resolveMarkdown(marked, "accept", { base })).toContain(
    blocks.slice(0, 4).join("\n\n").replace("old", "new"),
  );
});
