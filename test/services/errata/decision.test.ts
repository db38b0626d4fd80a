import { loadCircular } from "@/lib/records/circular";
import { listDrafts } from "@/lib/services/drafts/list";
import { startDraft } from "@/lib/services/drafts/start";
import { erratumThatWithdrew, readErratum } from "@/lib/services/errata/read";
import { recordErratum } from "@/lib/services/errata/record";
import { announce } from "@/lib/services/meetings/announce";
import { readAnnouncement } from "@/lib/services/meetings/announcement";
import { createMeeting } from "@/lib/services/meetings/create";
import { summaryOfDecisions } from "@/lib/services/meetings/summary";
import { listNotices } from "@/lib/services/notices/inbox";
import { changesBetween } from "@/lib/services/rules/changes-between";
import { compareVersions } from "@/lib/services/rules/compare";
import { exportRulebookFolder } from "@/lib/services/rules/export-folder";
import { ruleHistory } from "@/lib/services/rules/history";
import { listRules } from "@/lib/services/rules/list";
import { readRule } from "@/lib/services/rules/read";
import { relatedTo } from "@/lib/services/rules/related";
import { search } from "@/lib/services/search/search";
import { refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { errataIn, first, rule, second, third } from "./scene";

const store = useDatabase();

async function approved() {
  const scene = await errataIn(store.database);
  await scene.adopt(1, { before: first, after: second }, "2010-01-01");
  return scene;
}

test("a corrected date moves the version, and leaves the old entry and the announcement", async () => {
  const french = await actingAs(store.database, "administration", "F");
  const { everyone, bureau, ...scene } = await approved();
  await announce(bureau, "1", { number: 479 });
  await scene.correct(scene.decision(1, { effectiveDate: "2012-01-01", votes: 9 }));

  expect([await scene.on("2011-01-01"), await scene.on("2012-01-01")]).toEqual([first, second]);
  expect(await scene.history()).toEqual(["1 2001-01-01", "2 2012-01-01 MOD"]);
  expect((await ruleHistory(everyone, rule))[1].decision?.reference).toMatch(/\/479$/);
  expect((await summaryOfDecisions(everyone, "1")).items).toMatchObject([
    { effectiveDate: "2012-01-01", votes: 9, reasons: "As discussed.", erratumNumber: 1 },
  ]);
  expect(await readErratum(everyone, 1)).toMatchObject({
    facts: [
      { name: "effectiveDate", before: "2010-01-01", after: "2012-01-01" },
      { name: "votes", before: null, after: 9 },
    ],
    redlines: [],
    formerDecision: { effectiveDate: "2010-01-01", votes: null },
    recordedBy: undefined,
  });
  expect((await readErratum(bureau, 1)).recordedBy).toBe(bureau.actor.name);
  expect((await readAnnouncement(everyone, "1", "479")).rules).toMatchObject([
    { appliesFrom: "2010-01-01" },
  ]);
  expect(await refusalOf(announce(bureau, "1", { number: 480 }))).toBe(
    "meetings.nothingToAnnounce",
  );
  expect((await listNotices(french, "fr")).items[0].text).toMatch(/1er janvier 2012.*The minutes/);
  expect(await scene.faults()).toEqual([]);
});

const outcomes = ["approved", "approved-with-changes", "deferred", "rejected"];
const amended = first.replace("five", "nine");
const textsFor = (outcome: string) =>
  outcome === "approved-with-changes" ? { texts: { en: amended } } : {};

test.each(outcomes)(
  "%s, corrected to each other outcome and back, gives its rulebook",
  async (recorded) => {
    const { everyone, ...scene } = await errataIn(store.database);
    const id = await scene.propose(1, {
      before: first,
      after: second,
      effectiveDates: ["2010-01-01"],
    });
    await scene.record(id, recorded, textsFor(recorded));
    const others = outcomes.filter((outcome) => outcome !== recorded);
    for (const outcome of others.flatMap((other) => [other, recorded])) {
      await scene.correct(scene.decision(1, { outcome, ...textsFor(outcome) }));
      const text = { approved: second, "approved-with-changes": amended }[outcome];
      const found = async (q: string) => (await search(everyone, { q, kind: "rule" })).total;
      const current = await readRule(everyone, rule);
      expect({
        outcome: (await summaryOfDecisions(everyone, "1")).items.map((item) => item.outcome),
        text: current.markdown,
        history: await scene.history(),
        listed: (await listRules(everyone)).rules.map(({ appliesFrom }) => appliesFrom),
        changes: (await changesBetween(everyone, { from: "2005-01-01" })).total,
        files: (await exportRulebookFolder(everyone)).length,
        found: [await found("five"), await found("seven"), await found("nine")],
        stage: (await loadCircular(store.database, everyone.actor, id)).stage,
        proposals: (await relatedTo(everyone, current)).proposals.length,
      }).toEqual({
        outcome: [outcome],
        text: text ?? first,
        history: ["1 2001-01-01", ...(text ? ["2 2010-01-01 MOD"] : [])],
        listed: [text ? "2010-01-01" : "2001-01-01"],
        changes: text ? 1 : 0,
        files: text ? 2 : 1,
        found: [!text, text === second, text === amended].map(Number),
        stage: outcome === "deferred" ? "closed" : "decided",
        proposals: Number(outcome === "deferred"),
      });
    }
    expect(await scene.faults()).toEqual([]);
  },
);

test("a later version loses the change of an approval that never was, and regains it", async () => {
  const scene = await approved();
  await scene.adopt(2, { after: third }, "2015-01-01");
  const rejected = scene.decision(1, { outcome: "rejected" });
  const effects = async (erratum: object) =>
    (await scene.preview(erratum)).redlines.map(({ effect }) => effect);
  expect(await effects(rejected)).toEqual(["withdrawn", "corrected"]);
  expect(await effects({ ...rejected, keepLater: true })).toEqual(["withdrawn"]);

  await scene.correct(rejected);
  expect(await scene.on("2016-01-01")).toBe(third.replace("seven", "five"));
  expect(await scene.history()).toEqual(["1 2001-01-01", "3 2015-01-01 MOD"]);
  expect((await compareVersions(scene.everyone, rule, {})).from.number).toBe(1);
  expect(await erratumThatWithdrew(scene.everyone, rule, "2")).toBe(1);

  await scene.correct(scene.decision(1, { outcome: "approved", effectiveDate: "2010-01-01" }));
  expect([await scene.on("2011-01-01"), await scene.on("2016-01-01")]).toEqual([second, third]);
  expect(await scene.history()).toEqual(["1 2001-01-01", "2 2010-01-01 MOD", "3 2015-01-01 MOD"]);
});

test("an approval that was recorded as a rejection takes its place before later versions", async () => {
  const scene = await errataIn(store.database);
  const added = `${first}\n1.4 Late filings are returned.\n`;
  await scene.record(await scene.propose(1, { before: first, after: added }), "rejected");
  await scene.adopt(2, { after: second }, "2015-01-01");
  await scene.correct(scene.decision(1, { outcome: "approved", effectiveDate: "2010-01-01" }));
  const [early, late] = await Promise.all(
    ["2011-01-01", "2016-01-01"].map((on) => readRule(scene.everyone, rule, { on })),
  );
  expect([early.markdown, late.markdown]).toEqual([added, added.replace("five", "seven")]);
  expect(late.provisionIds).toEqual(early.provisionIds);
  expect(await scene.history()).toEqual(["1 2001-01-01", "2 2010-01-01 ADD", "3 2015-01-01 MOD"]);
});

test("a suppression and a new Rule can each be taken back", async () => {
  const scene = await errataIn(store.database);
  await scene.adopt(1, { after: first }, "2010-01-01");
  await scene.adopt(2, { after: "" }, "2015-01-01");
  await scene.correct(scene.decision(2, { outcome: "rejected" }));
  expect(await scene.on("2016-01-01")).toBe(first);
  await startDraft(scene.bureau, { rule });
  await scene.correct(scene.decision(1, { outcome: "rejected" }));
  expect((await listRules(scene.everyone)).rules).toEqual([]);
  expect(await listDrafts(scene.bureau)).toMatchObject([{ isNew: true, outdated: false }]);
});

test("drafts and circulars fall behind only when the words under them change", async () => {
  const scene = await approved();
  const pending = await scene.propose(2, { after: third });
  await startDraft(scene.bureau, { rule });
  await scene.correct(scene.decision(1, { reasons: "As agreed." }));
  expect(await listDrafts(scene.bureau)).toMatchObject([{ outdated: false }]);
  await scene.record(pending, "deferred");

  const rejected = scene.decision(1, { outcome: "rejected" });
  expect(await scene.cautions(rejected)).toEqual([
    "errata.caution.drafts",
    "errata.caution.circular",
  ]);
  await scene.correct(rejected);
  expect(await listDrafts(scene.bureau)).toMatchObject([{ outdated: true }]);
  await createMeeting(scene.bureau, { number: 3, start: "2090-01-01", end: "2090-01-05" });
  expect(await refusalOf(scene.record(pending, "approved", { meeting: 3 }))).toBe(
    "board.baseChanged",
  );
});

test("an approval corrected to a deferral is decided at a later meeting, and then stays one", async () => {
  const scene = await approved();
  await scene.correct(scene.decision(1, { outcome: "deferred" }));
  await createMeeting(scene.bureau, { number: 2, start: "2090-01-01", end: "2090-01-05" });
  await scene.record("CCRR-1", "approved", { meeting: 2, effectiveDate: "2091-01-01" });
  expect(await scene.history()).toEqual(["1 2001-01-01", "3 2091-01-01 MOD"]);
  expect(
    await refusalOf(scene.correct(scene.decision(1, { meeting: 1, outcome: "rejected" }))),
  ).toBe("errata.decidedSince");
  await scene.correct(scene.decision(1, { meeting: 1, reasons: "More study." }));
  expect(await scene.on("2092-01-01")).toBe(second);
});

test("sent twice or from a stale form, an erratum does no harm", async () => {
  const scene = await approved();
  const erratum = scene.decision(1, { votes: 10 });
  const { entry, reviewed } = await scene.preview(erratum);
  expect(await store.database.erratum.count()).toBe(0);
  expect(await refusalOf(scene.correct({ ...erratum, votes: 11, reviewed }))).toBe(
    "errata.notAsReviewed",
  );
  const confirmed = { ...erratum, entry, reviewed };
  expect(await Promise.all([scene.correct(confirmed), scene.correct(confirmed)])).toEqual([1, 1]);
  expect(await refusalOf(scene.correct(erratum))).toBe("errata.changesNothing");
  expect(await refusalOf(scene.correct({ ...erratum, votes: null, entry }))).toBe(
    "errata.overtaken",
  );
  expect(await scene.correct({ ...erratum, votes: null })).toBe(2);
  expect(await scene.correct(confirmed)).toBe(1);
  expect((await summaryOfDecisions(scene.everyone, "1")).items).toMatchObject([{ votes: null }]);
});

test("an erratum is checked as a decision is, and only BR staff make one", async () => {
  const scene = await approved();
  const refusal = (more: object) => refusalOf(scene.correct(scene.decision(1, more)));
  const changed = (en: string) => ({ outcome: "approved-with-changes", texts: { en } });
  expect(await refusal({ effectiveDate: "0027-01-01" })).toBe("adoption.impossibleDate");
  expect(await refusal({ votes: 7 })).toBe("board.tooFewVotes");
  expect(await refusal({ votes: 9, reason: " " })).toBe("refusals.input.missing");
  expect(await refusal({ kind: "other" })).toBe("refusals.input.choice");
  expect(await refusal({ meeting: 5, votes: 9 })).toBe("errata.noDecision");
  expect(await refusal(changed(second))).toBe("errata.noChanges");
  expect(await refusal(changed(second.replace("1.3", "1.2")))).toBe("adoption.hasErrors");
  expect(await scene.cautions(scene.decision(1, { effectiveDate: "2000-01-01" }))).toEqual([
    "adoption.retroactive",
    "errata.caution.neverApplies",
  ]);
  const member = await actingAs(store.database, "board");
  expect(await refusalOf(recordErratum(member, scene.decision(1, { votes: 9 })))).toBe(
    "refusals.forbidden.decide",
  );
});
