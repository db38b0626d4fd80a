import { readRulebook, type RulebookVersion, writeRulebook } from "@/lib/formats/rulebook-folder";

function version(rule: string, appliesFrom: string | null = "2005-01-01"): RulebookVersion {
  const texts = [{ language: "en" as const, title: "Title: 1.10", markdown: "---\n\nText.\n" }];
  return { rule, appliesFrom, suppressed: false, texts };
}

const read = (...texts: string[]) =>
  readRulebook(texts.map((text, at) => ({ path: `9.27/2005-01-01.${["en", "fr"][at]}.md`, text })));

test("folders are safe on Windows and distinct whatever their case, and ids come back", () => {
  const ids = [
    "27/15",
    "9.28, 9.29 and 9.31",
    "9.10",
    "9.11A",
    "9.11a",
    "Con",
    "aux.1",
    "Art.",
    "a/../../b",
  ];
  const files = writeRulebook(ids.map((id) => version(id)));
  expect(files.map(({ path }) => path.split("/").slice(1, -1).join("/"))).toEqual([
    "27_15",
    "9.28, 9.29 and 9.31",
    "9.10",
    "9.11A",
    "9.11a_2",
    "Con_",
    "aux_.1",
    "Art_",
    "a_.._.._b",
  ]);
  expect(new Set(readRulebook(files))).toEqual(new Set(ids.map((id) => version(id))));
});

test("versions come back in their order of decision, however the files are listed", () => {
  const versions = [null, "2010-01-01", "2010-01-01", "2005-01-01"].map((date, at) => ({
    ...version("B3", date),
    suppressed: at === 2,
  }));
  const files = writeRulebook(versions);
  expect(files.map(({ path }) => path.slice("rules/B3/".length))).toEqual([
    "undated.en.md",
    "2010-01-01.en.md",
    "2010-01-01_2.en.md",
    "2005-01-01.en.md",
  ]);
  expect(readRulebook(files.toReversed())).toEqual(versions);
});

test("front matter is read whatever its capitals, and after empty lines", () => {
  expect(read("\n---\nTitle: Scope\nSuppressed: Yes\n---\n")).toMatchObject([
    { rule: "9.27", suppressed: true, texts: [{ title: "Scope", markdown: "" }] },
  ]);
});

test.each([
  [["\n"], "is empty"],
  [["---\ntitle: Scope: all\n---\n\nText."], "cannot be read"],
  [["---\ntitle: [Scope]\n---\n\nText."], "cannot be read"],
  [["---\nsuppressed: perhaps\n---\n"], "true or false"],
  [["---\nversion: two\n---\n"], "whole number"],
  [["---\nsuppressed: true\n---\n", "Texte."], "same values"],
])("%j is refused, and not misread", (texts, cause) => {
  expect(() => read(...texts)).toThrow(cause);
});
