import { checkText } from "@/lib/text/checks/check";
import { citationsOf } from "@/lib/text/citations/in-tree";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { provisionsOf } from "@/lib/text/provisions";

/** A text with these labels, each followed by the same word. */
const textOf = (labels: string, word: string) =>
  parseMarkdown(
    labels
      .split(", ")
      .map((label) => `${label} ${word}`)
      .join("\n\n"),
  );
const addresses = (labels: string, word: string) =>
  provisionsOf(textOf(labels, word))
    .map(({ address }) => address)
    .join(", ");

test.each([
  ["1, 1.1, 2.1, 2, 1.2, ب), 1.1.2", "1, 1.1, 1.2, 2, 2.1, 2.1 b), 2.1.1"],
  ["2, 3.2, 3bis.2", "2, 2.3, 2.3bis"],
  ["1, 1.1, 1.2, 2, 2.1", "1, 1.1, 1.2, 2, 2.1"],
  ["2.1", "2.1"],
  ["1, أ), أ bis), هـ), هـ ter)", "1, 1 a), 1 abis), 1 e), 1 eter)"],
])("the Arabic labels %s have the addresses %s", (labels, wanted) => {
  expect(addresses(labels, "نص")).toBe(wanted);
});

test("no other language is read last part first", () => {
  expect(addresses("1, 1.1, 2.1, 3.1", "Text")).toBe("1, 1.1, 2.1, 3.1");
});

test.each([
  ["а), б), б bis), в), г), д), е)", "a), b), bbis), c), d), e), f)"],
  // The first, third and fifth are Cyrillic letters typed for Latin ones.
  ["а), b), с), d), е), f)", "a), b), c), d), e), f)"],
])("the Russian items %s have the addresses %s", (labels, wanted) => {
  expect(addresses(labels, "текст")).toBe(wanted);
});

test("an item is cited by the letter of its address", () => {
  const tree = parseMarkdown("См. § 1 б) и § 1 б bis) выше.");
  expect(citationsOf(tree).map(({ target }) => target)).toEqual(["§ 1 b)", "§ 1 bbis)"]);
});

test("a finding quotes labels as they are printed", () => {
  const values = (labels: string, word: string) =>
    checkText(textOf(labels, word)).map((each) => each.values);
  expect(values("1, 1.1, 2.1, 4.1", "نص")).toEqual([{ label: "4.1", previous: "2.1" }]);
  expect(values("1, а), в)", "Текст")).toEqual([{ label: "в)", previous: "а)" }]);
});

test("3A follows 3bis, for the checks as for renumbering", () => {
  expect(checkText(textOf("3, 3bis, 3ter, 3A, 3Abis, 4", "Text"))).toEqual([]);
});
