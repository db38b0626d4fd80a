import { redlineMarkdown, resolveMarkdown } from "@/lib/redline/markdown";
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
