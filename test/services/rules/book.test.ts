import { readRulebookFile } from "@/lib/import/rulebook-file";
import { translatorFor } from "@/lib/messages/translate";
import { anyone } from "@/lib/procedure/roles";
import { decide } from "@/lib/services/board/decide";
import { bookPublication } from "@/lib/services/exports/rulebook";
import { verifyRecord } from "@/lib/services/record/verify";
import { readContents } from "@/lib/services/rules/contents";
import { coveringRule, rulesMatching } from "@/lib/services/rules/find-in-contents";
import { tagsOf } from "@/lib/services/rules/history";
import { importRulebook } from "@/lib/services/rules/import-rulebook";
import { listRules } from "@/lib/services/rules/list";
import { loadRulebookFile, matchToBook } from "@/lib/services/rules/load-file";
import { describeLoad } from "@/lib/services/rules/load-report";
import { moveRule } from "@/lib/services/rules/move";
import { readRule } from "@/lib/services/rules/read";
import type { Language } from "@/lib/text/language";
import { bookBody } from "../../support/book-source";
import { circulated, refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { closeComments } from "../../support/time";
import { wordFile } from "../../support/word-source";

const store = useDatabase();
const everyone = () => ({ database: store.database, actor: anyone });
const staff = () => actingAs(store.database, "bureau");

const book = [
  ...["# INTRODUCTION", "This book is kept by the Bureau.", "# PART A1"],
  ...["# Rules concerning ARTICLE 9 of the RR", "[9.3]", "1\tThe list is public. (MOD RRB21/479)"],
  ...["2\tIt is kept online.", "[9.28, 9.29 and 9.31]", "Requests are dated."],
  ...["# Rules concerning APPENDIX 30 to the RR", "(Arranged by paragraph)"],
  ...["[Art. 4]", "*Modifications*", "[4.1.3]", "A change lapses."],
  ...["[Art. 5]", "*Notification*", "[5.2.1]", "A notice is examined."],
];
const french = [
  ...["# Règles relatives à l’ARTICLE 9 du RR", "[9.3]", "1\tLa liste est publique."],
  ...["2\tElle est en ligne.", "[9.28, 9.29 et 9.31]", "Les demandes sont datées."],
];

async function load(lines: readonly string[], date: string, language: Language = "en") {
  const read = { ...readRulebookFile(wordFile(bookBody(lines))), language };
  const file = await matchToBook(await staff(), read);
  return loadRulebookFile(await staff(), file, { date });
}

const effects = async (...given: Parameters<typeof load>) =>
  (await load(...given)).ruleOutcomes.map(({ effect }) => effect);

async function add(rules: readonly string[], markdown = "Text.\n") {
  const texts = [{ language: "en" as const, title: "", markdown }];
  const versions = rules.map((rule) => ({
    rule,
    appliesFrom: "2001-01-01",
    suppressed: false,
    texts,
  }));
  await importRulebook(await staff(), versions);
}

async function order(chapter?: string) {
  const { chapters } = await readContents(everyone());
  return chapters
    .filter(({ key }) => !chapter || key === chapter)
    .flatMap(({ entries }) => entries.map(({ kind, id }) => id || kind));
}

test("a book keeps its front matter, headings and notes, and a new Rule finds its place", async () => {
  await load(book, "2021-01-01");
  await add(["AP30-5.1.1", "AP30-4.2", "9.11A", "Receivability", "6.7", "B3"]);
  expect(await order()).toEqual([
    ...[
      "6.7",
      "Receivability",
      "chapter",
      "9.3",
      "9.11A",
      "9.28, 9.29 and 9.31",
      "chapter",
      "note",
    ],
    ...["heading", "AP30-4.1.3", "AP30-4.2", "heading", "AP30-5.1.1", "AP30-5.2.1", "B3"],
  ]);
  const contents = await readContents(everyone());
  expect(contents.front).toMatchObject([{ markdown: "This book is kept by the Bureau.\n" }]);
  expect(contents.parts.map(({ title }) => title)).toEqual(["PART A1", "Part B"]);
  expect((await listRules(everyone())).rules.map(({ rule }) => rule)).toEqual(
    contents.rules.map(({ id }) => id),
  );
  expect(coveringRule(contents, "9.29")).toBe("9.28, 9.29 and 9.31");
  expect([...rulesMatching(contents, "LAPSES")]).toEqual(["AP30-4.1.3"]);
  expect([...rulesMatching(contents, "1.3")]).toEqual([]);
  expect(JSON.stringify((await bookPublication(everyone(), {})).parts)).toMatch(
    /kept by the Bureau.*PART A1.*Receivability.*ARTICLE 9.*RRB21\/479.*Arranged by.*Modifications.*lapses/,
  );
  expect((await verifyRecord(await staff())).faults).toEqual([]);
});

test("a typed tag is its provision's history, once, and outlasts a renumbering", async () => {
  await load(book, "2021-01-01");
  await load(book, "2021-01-01");
  await load(
    ["[9.3]", "1\tA list is made.", "2\tThe list is public.", "3\tIt is kept online."],
    "2022-01-01",
  );
  const { history, version, provisionIds, markdown } = await readRule(everyone(), "9.3");
  expect([...tagsOf(history, version)]).toEqual([[provisionIds["2"], "(MOD RRB21/479)"]]);
  expect([history[0].loadedTags.length, markdown.includes("RRB")]).toEqual([1, false]);
});

test("a later edition adds a version only where the text changed, and takes no language away", async () => {
  await load(book, "2021-01-01");
  expect(await effects(french, "2021-01-01", "fr")).toEqual(["translated", "translated"]);
  const later = book.map((line) => line.replace("dated", "numbered"));
  expect(await effects(later, "2022-01-01")).toEqual([
    "unchanged",
    "changed",
    "unchanged",
    "unchanged",
  ]);
  const inFrench = () => readRule(everyone(), "9.28, 9.29 and 9.31", { lang: "fr" });
  expect(await inFrench()).toMatchObject({
    language: "fr",
    notice: translatorFor("fr")("book.behind"),
  });
  await load(
    french.map((line) => line.replace("datées", "numérotées")),
    "2022-01-01",
    "fr",
  );
  expect(await inFrench()).toMatchObject({
    markdown: "Les demandes sont numérotées.\n",
    notice: undefined,
  });
  expect((await readRule(everyone(), "9.28, 9.29 and 9.31")).notice).toBeUndefined();
  expect((await readRule(everyone(), "9.3")).history).toHaveLength(2);
  expect((await readContents(everyone(), { lang: "fr" })).chapters[0].title).toBe(
    french[0].slice(2),
  );
  expect(await order("AP30")).toHaveLength(6);
});

test("a text that an earlier load stored with its tag, and under another id, is found unchanged", async () => {
  await add(["9.41-9.42"], "Both apply. (ADD RRB12/333)\n");
  expect(
    (await load(["[9.41 and 9.42]", "Both apply. (ADD RRB12/333)"], "2021-01-01")).ruleOutcomes,
  ).toEqual([{ rule: "9.41-9.42", effect: "unchanged" }]);
});

test("one Rule's refusal blocks a file, unless that adds a language", async () => {
  await load(book, "2021-01-01");
  await load(["[9.3]", "1\tThe list is private."], "2023-01-01");
  const other = book.map((line) => line.replace(/public|dated/, "kept"));
  expect(await refusalOf(load(other, "2022-01-01"))).toBe("rules.wouldOverride");
  expect(await effects(french, "2021-01-01", "fr")).toEqual(["refused", "translated"]);
});

test("a load says that it replaced a Board decision", async () => {
  const id = await circulated(store.database, [
    { rule: "9.3", before: "Old.\n", after: "Decided.\n" },
  ]);
  await closeComments(store.database, id);
  await decide(await staff(), id, {
    rule: "9.3",
    outcome: "approved",
    effectiveDate: "2010-01-01",
    reasons: "Agreed.",
  });
  expect(await effects(["[9.3]", "Decided."], "2020-01-01")).toEqual(["unchanged"]);
  const { cautions } = describeLoad(await load(book, "2021-01-01"), translatorFor("en"));
  expect(cautions).toEqual([expect.stringMatching(/Board decided, in: 9\.3\./)]);
});

test("a note ends with the edition that drops it, but not with a file of one Rule", async () => {
  await load(book, "2021-01-01");
  await load(
    ["# Rules concerning APPENDIX 30 to the RR", "[4.1.3]", "A change lapses."],
    "2022-01-01",
  );
  expect(await order("AP30")).toContain("note");
  await load(
    book.filter((line) => !line.includes("Arranged")),
    "2023-01-01",
  );
  expect(await order("AP30")).toEqual([
    "chapter",
    "heading",
    "AP30-4.1.3",
    "heading",
    "AP30-5.2.1",
  ]);
  const { chapters } = await readContents(everyone(), { on: "2022-06-01" });
  expect(chapters[1].entries[1].markdown).toContain("Arranged");
});

test("the cover of a few Rules does not replace the book's introduction", async () => {
  await load(book, "2021-01-01");
  const report = await load(["For your files.", "[9.5]", "Text."], "2022-01-01");
  const { front } = await readContents(everyone());
  expect([report.frontLeftOut, front.map(({ title }) => title)]).toEqual([true, ["INTRODUCTION"]]);
});

test("staff move a Rule, a reload leaves it there, and they can put it back", async () => {
  await load(book, "2021-01-01");
  await add(["Site visits"]);
  const before = await order();
  await moveRule(await staff(), "9.3", { after: "rule AP30-4.1.3" });
  await moveRule(await staff(), "Site visits", { after: "chapter AR9", asChapter: true });
  await load(book, "2022-01-01");
  expect(
    (await readContents(everyone())).rules.map(({ id, chapter }) => `${chapter}: ${id}`),
  ).toEqual([
    ...["AR9: 9.28, 9.29 and 9.31", "Site visits: Site visits"],
    ...["AP30: AP30-4.1.3", "AP30: 9.3", "AP30: AP30-5.2.1"],
  ]);
  for (const rule of ["9.3", "Site visits"]) await moveRule(await staff(), rule, {});
  expect(await order()).toEqual(before);
  expect(await refusalOf(moveRule(await staff(), "9.3", { after: "rule 9.3" }))).toBe(
    "book.move.unknownPlace",
  );
  await expect(moveRule(everyone(), "9.3", {})).rejects.toMatchObject({ kind: "signed-out" });
});
