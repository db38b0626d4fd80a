import { readCircularFile } from "@/lib/import/circular-file";
import { anyone } from "@/lib/procedure/roles";
import { createCircular } from "@/lib/services/circulars/create";
import { saveDetails } from "@/lib/services/circulars/details";
import { discardCircular } from "@/lib/services/circulars/discard";
import { importCircular } from "@/lib/services/circulars/import";
import { listCirculars } from "@/lib/services/circulars/list";
import { publishCircular } from "@/lib/services/circulars/publish";
import { readCircularView } from "@/lib/services/circulars/read";
import type { Context } from "@/lib/services/context";
import { startDraft } from "@/lib/services/drafts/start";
import { listRules } from "@/lib/services/rules/list";
import { readRule } from "@/lib/services/rules/read";
import { refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { decided, english, handling, text } from "../../support/drafted";
import { actingAs } from "../../support/people";

const store = useDatabase();
let staff: Context;
beforeEach(async () => void (staff = await actingAs(store.database, "bureau")));

const source = text(
  "Circular Letter CCRR/7",
  "12 February 2001",
  "Subject: Draft Rules of Procedure",
  "The Board will consider the drafts at its 23rd meeting (14-18 May 2001). Comments should reach the Bureau not later than 16 April 2001.",
  "ANNEX 1",
  "MOD",
  "9.1",
  "1 The Bureau examines each notice within <del>30</del><ins>45</ins> days.",
  "NOC § 2",
  "Reasons: More time is needed.",
);
const load = async (markdown = source) =>
  importCircular(staff, readCircularFile(Buffer.from(markdown)));
const counts = () => {
  const { circular, draft, version, meeting, auditEntry } = store.database;
  return Promise.all([
    circular.count(),
    draft.count(),
    version.count(),
    meeting.count(),
    auditEntry.count(),
  ]);
};
const disagreements = ({ reading }: Awaited<ReturnType<typeof load>>) =>
  reading.warnings
    .filter(({ key }) => key.startsWith("circulars.import."))
    .map(({ key, values }) => `${key} ${values?.provisions}`);

test("importing twice, even at once or saved another way, makes no duplicate", async () => {
  const outcomes = await Promise.all([load(), load()]);
  expect(outcomes.map(({ created }) => created).sort()).toEqual([false, true]);
  const stored = await counts();
  expect(stored.slice(0, 4)).toEqual([1, 1, 1, 1]);
  expect((await load(`\n\n${source}`.replaceAll("\n", "\r\n"))).created).toBe(false);
  expect(await refusalOf(load(source.replace("45", "50")))).toBe("circulars.import.another");
  expect(await counts()).toEqual(stored);
});

test.each([
  ["a text that is no circular", text(...english)],
  ["a letter with no annex", source.slice(0, source.indexOf("ANNEX"))],
  ["an empty file", ""],
])("%s is refused and changes nothing", async (_name, markdown) => {
  const stored = await counts();
  expect(await refusalOf(load(markdown))).not.toBe("no refusal");
  expect(await counts()).toEqual(stored);
});

test("a stored Rule is the base: it fills in NOC, and silence drops no provision", async () => {
  await decided(store.database, { en: text(...english) });
  expect(disagreements(await load())).toEqual(["circulars.import.unmentioned 3"]);
  expect((await readCircularView(staff, "CCRR-7")).revisions).toMatchObject([
    { markdown: text(...english).replace("30", "45"), reconstructed: false },
  ]);
  expect(await store.database.version.count()).toBe(1);
});

test("where the circular and the stored Rule disagree, it is reported", async () => {
  await decided(store.database, { en: text(english[0].replace("30", "20")) });
  expect(disagreements(await load())).toEqual([
    "circulars.import.differs 1",
    "circulars.import.missing 2",
  ]);
});

test("an unpublished circular and its reconstructions are invisible until it is recorded as issued", async () => {
  await load();
  const others = [
    { ...staff, actor: anyone },
    await actingAs(store.database, "focal-point", "F"),
    await actingAs(store.database, "board"),
    await actingAs(store.database, "admin"),
  ];
  for (const other of others) {
    expect([await listCirculars(other), (await listRules(other)).rules]).toEqual([[], []]);
    expect(await refusalOf(readCircularView(other, "CCRR-7"))).toBe("circulars.unknown");
    expect(await refusalOf(readRule(other, "9.1"))).toBe("rules.unknown");
  }
  const [{ id }] = (await readCircularView(staff, "CCRR-7")).revisions;
  await handling(staff, id).save({ title: "Examination" });
  await publishCircular(staff, "CCRR-7", { alreadyIssued: true });
  expect(await readCircularView(others[0], "CCRR-7")).toMatchObject({
    stage: "closed",
    revisions: [{ title: "Examination" }],
  });
  expect((await readRule(others[0], "9.1")).markdown).toContain("within 30 days");
});

test("a private reconstruction cannot go out through another circular", async () => {
  await load();
  const drafts = [await startDraft(staff, { rule: "9.1" })];
  const meeting = { number: 120, start: "2099-04-20", end: "2099-04-24" };
  expect(
    await refusalOf(createCircular(staff, { number: "CCRR/8", language: "en", meeting, drafts })),
  ).toBe("circulars.baseUnpublished");
});

test("discarding an import takes its drafts and reconstructions with it", async () => {
  await load();
  expect(await refusalOf(saveDetails(staff, "CCRR-7", { number: "CCRR/8" }))).toBe(
    "circulars.numberFixed",
  );
  await discardCircular(staff, "CCRR-7");
  expect((await counts()).slice(0, 3)).toEqual([0, 0, 0]);
  expect((await load()).created).toBe(true);
});
