import { amendedText } from "@/lib/drafting/amendments";
import { languageDisagreements } from "@/lib/drafting/language-disagreements";
import { languageGaps } from "@/lib/drafting/language-gaps";
import { treeOf } from "@/lib/drafting/parsed";
import { compareTrees } from "@/lib/redline/compare";
import { numberWordsIn } from "@/lib/text/checks/number-words";
import type { Language } from "@/lib/text/language";

const en = ["A reply is due in three months.", "The list is public.", "Fees are due under § 2."];
const fr = [
  "La réponse est due sous trois mois.",
  "La liste est publique.",
  "Des droits sont dus selon le § 2.",
];
const es = [
  "La respuesta se debe en tres meses.",
  "La lista es pública.",
  "Hay tasas según el § 2.",
];

const numbered = (provisions: string[]) =>
  provisions.map((words, index) => `${index + 1} ${words}`).join("\n\n");

function amended(language: Language, before: string[], after = before) {
  return amendedText(language, compareTrees(treeOf(numbered(before)), treeOf(numbered(after))));
}

function changed(provisions: string[], from: string, to: string) {
  return provisions.map((words) => words.replace(from, to));
}

const gaps = (...texts: ReturnType<typeof amended>[]) =>
  languageGaps(texts).map(({ language, provision }) => `${language} ${provision}`);

test("each language lacks what only another changed, and is told of it once", () => {
  expect(
    gaps(
      amended("en", en, changed(en, "three", "two")),
      amended("fr", fr, changed(changed(fr, "trois", "deux"), "publique", "en ligne")),
      amended("es", es),
    ),
  ).toEqual(["en 2", "es 1", "es 2"]);
});

test("a provision that one language writes anew and another retouches is changed in both", () => {
  expect(
    gaps(
      amended("en", en, en.with(1, "Anyone may consult whatever has been received.")),
      amended("fr", fr, changed(fr, "publique", "publique et complète")),
    ),
  ).toEqual([]);
});

test("an addition is lacking, and the renumbering after it is not listed", () => {
  expect(gaps(amended("en", en, ["Letters are signed.", ...en]), amended("fr", fr))).toEqual([
    "fr 1",
  ]);
});

test("renumbering a provision and its references does not pass for a change to its words", () => {
  const renumbered = (first: string, rest: string[]) => [first, ...changed(rest, "§ 2", "§ 3")];
  expect(
    gaps(
      amended("en", en, renumbered("Letters are signed.", changed(en, "Fees", "No fees"))),
      amended("fr", fr, renumbered("Les lettres sont signées.", fr)),
    ),
  ).toEqual(["fr 4"]);
});

test("rewording a provision does not pass for deleting it", () => {
  expect(
    gaps(amended("en", en, en.slice(0, 2)), amended("fr", fr, changed(fr, "Des", "Les"))),
  ).toEqual(["en 3", "fr 3"]);
});

test("a provision that was divided differently before is compared whole", () => {
  const divided = fr.with(0, `Le Bureau écrit.\n\n${fr[0]}`);
  expect(
    gaps(
      amended("en", en, changed(en, "three", "two")),
      amended("fr", divided, changed(divided, "trois", "deux")),
    ),
  ).toEqual([]);
});

test("supplying a provision that a translation lacked asks nothing of the other language", () => {
  expect(gaps(amended("en", en), amended("fr", fr.slice(0, 2), fr))).toEqual([]);
});

test.each([
  ["two months", "deux mois", undefined],
  ["30 days", "trente jours", undefined],
  ["1,500.5 hours", "1 500,5 heures", undefined],
  ["two months", "deux mois, par une lettre", undefined],
  ["the later of the two dates", "une date ultérieure", undefined],
  ["two months", "un mois", { extra: "un", missing: "two" }],
  ["two months", "quatre mois", { extra: "quatre", missing: "two" }],
  ["two months", "trois mois au plus", { extra: "trois", missing: "two" }],
  ["30 days", "60 jours", { extra: "60", missing: "30" }],
])("“%s” beside “%s” disagrees in %j", (english, french, values) => {
  const problems = languageDisagreements([
    amended("en", en, changed(en, "three months", english)),
    amended("fr", fr, changed(fr, "trois mois", french)),
  ]);
  expect(problems).toMatchObject(values ? [{ language: "fr", provision: "1", values }] : []);
});

test("numbers that disagreed before are not reported", () => {
  const [english, french] = [en.with(0, "A reply is due in 30 days."), fr];
  expect(
    languageDisagreements([
      amended("en", english, changed(english, "reply", "written reply")),
      amended("fr", french, changed(french, "réponse", "réponse écrite")),
    ]),
  ).toEqual([]);
});

test.each<[Language, string, number[]]>([
  ["en", "Two or twenty-four months, between six and ninety days", [2, 24, 6, 90]],
  [
    "fr",
    "deux, vingt et un, dix-huit, soixante-quinze ou quatre-vingt-dix jours",
    [2, 21, 18, 75, 90],
  ],
  ["es", "dos, dieciséis o treinta y seis meses", [2, 16, 36]],
  ["ru", "в течение трёх, восьми, одной недели или сорока пяти дней", [3, 8, 1, 45]],
  ["zh", "一般在两个月、十五天或二十四个月内", [2, 15, 24]],
  ["ar", "خلال شهرين أو ثلاثة أشهر أو خمسة عشر يوماً أو ستة وثلاثين شهراً", [2, 3, 15, 36]],
])("numbers in words are read in %s", (language, text, numbers) => {
  expect(numberWordsIn(text, language).map(({ values }) => Number(values[0]))).toEqual(numbers);
});
