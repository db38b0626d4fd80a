import { anyone } from "@/lib/procedure/roles";
import { decide } from "@/lib/services/board/decide";
import { announce } from "@/lib/services/meetings/announce";
import { changesBetween } from "@/lib/services/rules/changes-between";
import { tagsOf } from "@/lib/services/rules/history";
import { impactOf } from "@/lib/services/rules/impact";
import { importRulebook } from "@/lib/services/rules/import-rulebook";
import { listRules } from "@/lib/services/rules/list";
import { readRule } from "@/lib/services/rules/read";
import { relatedTo } from "@/lib/services/rules/related";
import { storyOf } from "@/lib/services/rules/story";
import { circulated, type Proposed, refusalOf, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { closeComments } from "../../support/time";

const store = useDatabase();
const everyone = () => ({ database: store.database, actor: anyone });
const first =
  "1.1 Filings lapse under Nos. 11.44B to 11.44I.\n\n1.2 Extensions are granted on request.\n\n1.3 The list is public.\n";
const second = "1.1 Filings lapse under Nos. 11.44B to 11.44I.\n\n1.2 The list is public.\n";

async function approve(id: string, rule: string, effectiveDate: string) {
  await closeComments(store.database, id);
  await decide(await actingAs(store.database, "bureau"), id, {
    rule,
    outcome: "approved",
    effectiveDate,
    reasons: "Agreed.",
  });
}

async function revise(proposed: Proposed, effectiveDate: string, number = 1) {
  await approve(
    await circulated(store.database, [proposed], { number }),
    proposed.rule,
    effectiveDate,
  );
}

test("a retroactive decision replaces a future one from its own date on", async () => {
  await revise({ rule: "9.27", before: first, after: second }, "2090-01-01");
  expect((await listRules(everyone())).rules).toMatchObject([
    { status: "in-force", changesOn: "2090-01-01" },
  ]);
  const third = second.replace("public", "online");
  await revise({ rule: "9.27", after: third }, "2010-01-01", 2);
  const on = async (date: string) => (await readRule(everyone(), "9.27", { on: date })).markdown;
  expect([await on("2009-12-31"), await on("2010-01-01"), await on("2095-01-01")]).toEqual([
    first,
    third,
    third,
  ]);
  expect((await listRules(everyone())).rules[0].changesOn).toBeUndefined();
  expect(await refusalOf(on("2000-12-31"))).toBe("rules.notYet");
});

test("the changes between two dates hold each Rule that differs, in the Regulations' order", async () => {
  await revise({ rule: "11.31", before: first, after: second }, "2010-01-01");
  await revise({ rule: "9.2", before: first, after: "" }, "2012-01-01", 2);
  await revise({ rule: "9.11A", after: second }, "2014-01-01", 3);
  const between = async (from: string, to: string) =>
    (await changesBetween(everyone(), { from, to })).items.map(
      ({ rule, redline }) => `${redline?.marker} ${rule}`,
    );
  expect(await between("2009-01-01", "2015-01-01")).toEqual(["SUP 9.2", "ADD 9.11A", "MOD 11.31"]);
  expect(await between("2010-01-01", "2013-12-31")).toEqual(["SUP 9.2"]);
  expect(await refusalOf(between("2015-01-01", "2009-01-01"))).toBe("rulebook.datesReversed");
});

test("a renumbered provision keeps its id, its comments and its story, and shows its tag", async () => {
  const id = await circulated(store.database, [{ rule: "9.27", before: first, after: second }]);
  const { provisionIds } = await readRule(everyone(), "9.27");
  await submitted(store.database, id, "F", [
    { rule: "9.27", provision: "1.2", text: "On the list" },
    { rule: "9.27", provision: "1.1" },
  ]);
  await approve(id, "9.27", "2010-01-01");
  await announce(await actingAs(store.database, "bureau"), "1", { number: 479 });

  const text = await readRule(everyone(), "9.27");
  expect(text.provisionIds["1.2"]).toBe(provisionIds["1.3"]);
  const tags = tagsOf(text.history, text.version);
  expect(tags.get(provisionIds["1.3"])).toMatch(/^\(MOD RRB\d\d\/479\)$/);
  expect(tags.has(provisionIds["1.1"])).toBe(false);
  expect(tagsOf(text.history, text.history[0]).size).toBe(0);

  expect(await storyOf(everyone(), "9.27", provisionIds["1.3"])).toMatchObject({
    wordings: [{ address: "1.3" }, { address: "1.2", marker: "MOD" }],
    episodes: [
      {
        circular: { id },
        reasons: [{ markdown: "A reason.\n" }],
        comments: [{ text: "On the list" }],
        decision: { outcome: "approved" },
      },
    ],
  });
  expect((await storyOf(everyone(), "9.27", provisionIds["1.2"])).wordings.at(-1)).toMatchObject({
    marker: "SUP",
    address: undefined,
  });
});

test("a Rule lists what cites it on that date, and the proposal that is pending", async () => {
  const id = await circulated(store.database, [{ rule: "9.27", before: first, after: second }], {
    number: 5,
  });
  await revise(
    {
      rule: "11.31",
      before: "1 See the Rule of Procedure concerning No. 9.27.",
      after: "1 See No. 9.27.",
    },
    "2010-01-01",
  );
  const related = async (on: string) =>
    relatedTo(everyone(), await readRule(everyone(), "9.27", { on }));
  expect(await related("2009-12-31")).toMatchObject({ citedBy: ["11.31"], proposals: [{ id }] });
  await approve(id, "9.27", "2011-01-01");
  expect(await related("2010-01-01")).toMatchObject({ citedBy: [], proposals: [] });
});

test("impact finds a provision inside a range, in the Rules in force only", async () => {
  await revise({ rule: "9.27", before: first, after: second }, "2010-01-01");
  await revise({ rule: "5.392", before: first, after: "" }, "2010-01-01", 2);
  expect(await impactOf(everyone(), { provisions: ["11.44c", "11.44J"] })).toMatchObject([
    { rule: "9.27", paragraphs: [{ provision: "1.1", cites: ["11.44c"] }] },
  ]);
  expect(await refusalOf(impactOf(everyone(), { provisions: ["the weather"] }))).toBe(
    "rulebook.unreadableProvision",
  );
});

test("a loaded version that renumbers and adds a language keeps each provision's id", async () => {
  const bureau = await actingAs(store.database, "bureau");
  const load = async (appliesFrom: string, texts: { en: string; ar?: string }) => {
    const given = (["ar", "en"] as const).flatMap((language) =>
      texts[language] ? { language, title: "", markdown: texts[language] } : [],
    );
    await importRulebook(bureau, [{ rule: "9.27", appliesFrom, suppressed: false, texts: given }]);
    return (await readRule(bureau, "9.27")).provisionIds;
  };
  const before = await load("2001-01-01", { en: first });
  const after = await load("2002-01-01", {
    en: second,
    ar: "1.1 تسقط البطاقات.\n\n1.2 القائمة علنية.\n",
  });
  expect(after).toEqual({ "1.1": before["1.1"], "1.2": before["1.3"] });
});
