import { readPair, redlineMarkdown, resolveMarkdown } from "@/lib/redline/markdown";
import { splitFrontMatter } from "@/lib/text/front-matter";
import { expectLaws } from "../support/redline";

test.each([
  ["en", "The Bureau shall examine the notice."],
  ["fr", "Le Bureau examine la fiche de l'administration."],
  ["es", "La Oficina examinará la notificación."],
  ["ru", "Бюро рассматривает заявку BR IFIC."],
  ["ar", "يفحص المكتب بطاقة التبليغ."],
  ["zh", "无线电通信局审查通知单。"],
  ["en", "9.27"],
])("the language is guessed as %s for “%s”", (language, text) => {
  expect(splitFrontMatter(redlineMarkdown("", text)).fields.language).toBe(language);
  expect(splitFrontMatter(redlineMarkdown(text, "")).fields.language).toBe(language);
});

test.each(["\n", "\r\n"])(
  "front matter names the Rule and the language, and is no part of the text (%j)",
  (end) => {
    const file = (word: string) =>
      `---\nrule: "9.10"\nlanguage: es\ntitle: ${word}\n---\n\nIt is ${word}.\n`.replaceAll(
        "\n",
        end,
      );
    const marked = redlineMarkdown(file("old"), file("new"));
    expect(splitFrontMatter(marked).fields).toEqual({ rule: "9.10", language: "es" });
    expect(resolveMarkdown(marked, "accept")).toBe("It is new.\n");
    expectLaws(file("old"), file("new"));
  },
);

test("options win over front matter", () => {
  const marked = redlineMarkdown("", "---\nrule: B3\nlanguage: es\n---\nText", {
    rule: "B4",
    language: "fr",
  });
  expect(splitFrontMatter(marked).fields).toEqual({ rule: "B4", language: "fr" });
});

test("plain Markdown resolves to its canonical form", () => {
  expect(resolveMarkdown("* An _item_\non two lines", "reject")).toBe("- An *item* on two lines\n");
});

const markerFor = (before: string, after: string) => readPair(before, after).redline.marker;

test.each([
  ["Within 30' of it.", 'Within 30" of it.'],
  ["Within 30’ of it.", "Within 30 of it."],
  ["Within 30' of it.", "Within 30'' of it."],
  ["Nos. 1 2 apply.", "Nos. 12 apply."],
  ["Use 1, 2 or 3.", "Use 1,2 or 3."],
  ["It is not able.", "It is notable."],
  ["The administration's notices.", "The administrations' notices."],
  ["| Nos. 1 2 |\n|-|", "| Nos. 12 |\n|-|"],
])("from %j to %j the sense changes", (before, after) =>
  expect(markerFor(before, after)).toBe("MOD"),
);

test.each([
  ['See "No. 9" here.', "See « No. 9 » here."],
  ["See 'No. 9' here.", "See “No. 9” here."],
  ["Within 30' of it.", "Within 30’ of it."],
  ["The Bureau's view of l'avis.", "The Bureau’s view of l’avis."],
  ["It is 10 000 km.", "It is 10\u00a0000km."],
  ["见 第9条。", "见第 9 条。"],
])("from %j to %j only the typography does", (before, after) =>
  expect(markerFor(before, after)).toBe("(MOD)"),
);
