import { anyone } from "@/lib/procedure/roles";
import { loadCircular } from "@/lib/records/circular";
import { submissionsOn } from "@/lib/records/submission";
import { decide } from "@/lib/services/board/decide";
import { readCircularView } from "@/lib/services/circulars/read";
import type { Context } from "@/lib/services/context";
import { readRevision } from "@/lib/services/corrigenda/former-revision";
import { issueCorrigendum } from "@/lib/services/corrigenda/issue";
import { listCorrigenda } from "@/lib/services/corrigenda/list";
import { readPending } from "@/lib/services/corrigenda/pending";
import { placeInAddendum, startCorrection } from "@/lib/services/corrigenda/start";
import { rebaseDraft } from "@/lib/services/drafts/rebase";
import { circulated, refusalOf, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { decided, drafted, english, handling, text } from "../../support/drafted";
import { actingAs } from "../../support/people";
import { closeComments } from "../../support/time";

const store = useDatabase();
const id = "CCRR-1";
const [examines, returned, published] = english;
const reminded = "3 A reminder goes out after two months of silence.";
const before = text(...english);
const after = text(examines.replace("30", "45"), returned, reminded);
let staff: Context;
let visitor: Context;

beforeEach(async () => {
  staff = await actingAs(store.database, "bureau");
  visitor = { ...staff, actor: anyone };
  await circulated(
    store.database,
    ["9.1", "9.2"].map((rule) => ({ rule, before, after })),
  );
});

const issue = (sent: object) =>
  issueCorrigendum(staff, id, { language: "en", explanation: "A slip.", ...sent });
const read = () => readCircularView(visitor, id);
const later = async (seconds: number) =>
  new Date((await read()).deadline.getTime() + seconds * 1000).toISOString();

async function corrected(markdown: string, rule = "9.1") {
  const draft = handling(staff, await startCorrection(staff, id, rule));
  await draft.save({ markdown });
  return draft.id;
}

async function added(rule: string) {
  const draft = await drafted(staff, { en: before }, rule);
  await draft.save({ markdown: after, reasons: [{ markdown: "Forgotten." }] });
  await placeInAddendum(staff, id, draft.id);
  return draft.id;
}

test("a correction starts from the circulated text, and is private until it is issued", async () => {
  const draft = await startCorrection(staff, id, "9.1");
  expect(await startCorrection(staff, id, "9.1")).toBe(draft);
  expect(await handling(staff, draft).content()).toMatchObject({
    markdown: after,
    reasons: [{ markdown: "A reason.\n" }],
  });
  expect(await refusalOf(issue({ drafts: [draft] }))).toBe("circulars.hasErrors");
  await corrected(after.replace("45", "60"));
  expect((await read()).revisions[0].markdown).toBe(after);
  expect(await refusalOf(readPending(visitor, id))).toBe("refusals.signedOut");
  expect(await issue({ drafts: [draft] })).toEqual({ kind: "corrigendum", number: 1 });
  expect((await read()).revisions).toMatchObject([
    { annex: 1, markdown: after.replace("45", "60") },
    { rule: "9.2" },
  ]);
  const [{ rules }] = await listCorrigenda(visitor, id);
  expect(rules[0].changes?.texts[0].text?.entries.map(({ marker }) => marker)).toEqual([
    "MOD",
    "NOC",
    "NOC",
  ]);
});

test("comments stay with the text that they were made on, through corrections and a withdrawal", async () => {
  await submitted(store.database, id, "F", [{ rule: "9.1", provision: "1", text: "On 45" }]);
  await issue({ drafts: [await corrected(after.replace("45", "60"))] });
  await submitted(store.database, id, "D", [{ rule: "9.1", provision: "1", text: "On 60" }]);
  await issue({ withdraw: ["9.1"] });
  expect((await read()).revisions.map(({ rule }) => rule)).toEqual(["9.2"]);
  const pages = [];
  for (const { rules } of await listCorrigenda(visitor, id)) {
    const { revision, comments, endedBy } = await readRevision(visitor, id, rules[0].formerId!);
    pages.push([
      rules[0].action,
      endedBy?.number,
      /\d\d/.exec(revision.markdown)?.[0],
      ...comments.map((each) => each.text),
    ]);
  }
  expect(pages).toEqual([
    ["corrected", 1, "45", "On 45"],
    ["withdrawn", 2, "60", "On 60"],
  ]);
});

test("provisions keep their ids when a correction renumbers or suppresses them", async () => {
  const idsOf = async () => {
    const where = { id: (await read()).revisions[0].id };
    return (await store.database.revision.findUniqueOrThrow({ where })).provisionIds as Record<
      string,
      string
    >;
  };
  const first = await idsOf();
  const renumbered = text(
    examines,
    published.replace("3", "2"),
    "3 Nothing else is needed.",
    reminded.replace("3", "4"),
  );
  await issue({ drafts: [await corrected(renumbered)], reason: "Known." });
  const second = await idsOf();
  expect(second).toMatchObject({ 1: first[1], "former 2": first[2], 4: first[3] });
  expect(Object.values(first)).not.toContain(second[3]);
  expect(new Set(Object.values(second)).size).toBe(Object.keys(second).length);
});

test("a draft whose Rule has changed is corrected onto the new text, and can then be approved", async () => {
  await decided(store.database, { en: before.replace("An incomplete", "A faulty") });
  expect((await readPending(staff, id)).outdated).toEqual(["9.1"]);
  const draft = await startCorrection(staff, id, "9.1");
  expect(await refusalOf(issue({ drafts: [draft], reason: "Known." }))).toBe("circulars.hasErrors");
  await rebaseDraft(staff, draft);
  await issue({ drafts: [draft] });
  expect((await read()).revisions[0].markdown).toBe(after.replace("An incomplete", "A faulty"));
  await closeComments(store.database, id);
  expect(
    await decide(staff, id, { rule: "9.1", outcome: "approved", reasons: "Agreed." }),
  ).toMatchObject({ outcome: "approved" });
});

test("addenda and corrigenda are numbered apart, and an added Rule takes the next annex", async () => {
  await added("9.3");
  await issue({ withdraw: ["9.2"] });
  expect(await issue({ drafts: [await added("9.4")] })).toEqual({ kind: "addendum", number: 1 });
  expect(await issue({ drafts: [await corrected(after.replace("45", "60"))] })).toEqual({
    kind: "corrigendum",
    number: 2,
  });
  expect((await read()).revisions.map(({ annex, rule }) => `${annex} ${rule}`)).toEqual([
    "1 9.1",
    "3 9.4",
  ]);
});

test("an extension makes the submissions inside it timely", async () => {
  await closeComments(store.database, id);
  const standing = async () =>
    (await submissionsOn(store.database, await loadCircular(store.database, anyone, id)))[0]
      .standing;
  await submitted(store.database, id, "F", [{ rule: "9.1" }]);
  expect(await standing()).toBe("late");
  const [from, to] = [(await read()).deadline, new Date(await later(3600))];
  await issue({ deadline: to.toISOString() });
  expect([await standing(), (await read()).stage]).toEqual(["current", "open"]);
  expect(await listCorrigenda(visitor, id)).toMatchObject([{ extension: { from, to } }]);
});

test("a deadline is never shortened, never put after the meeting, and nears it only with a reason", async () => {
  expect(await refusalOf(issue({ deadline: await later(-1) }))).toBe("circulars.shortened");
  expect(await refusalOf(issue({ deadline: await later(0) }))).toBe("circulars.emptyCorrigendum");
  expect(await refusalOf(issue({ deadline: await later(29 * 86_400) }))).toBe(
    "circulars.deadlineAfterMeeting",
  );
  expect(await refusalOf(issue({ deadline: await later(86_400) }))).toBe(
    "circulars.shortExtension",
  );
  await issue({ deadline: await later(86_400), reason: "An outage." });
  expect(await refusalOf(issue({ deadline: await later(-60) }))).toBe("circulars.shortened");
  expect(await listCorrigenda(visitor, id)).toMatchObject([{ departureReason: "An outage." }]);
});

test("a decision fixes the deadline and its own Rule, and leaves the others to be corrected", async () => {
  const waiting = await corrected(after.replace("45", "60"));
  await closeComments(store.database, id);
  await decide(staff, id, { rule: "9.1", outcome: "rejected", reasons: "No." });
  expect(await refusalOf(issue({ deadline: await later(60) }))).toBe("circulars.tooLateToExtend");
  expect(await refusalOf(issue({ drafts: [waiting] }))).toBe("circulars.ruleDecided");
  expect(await refusalOf(issue({ withdraw: ["9.1"] }))).toBe("circulars.ruleDecided");
  expect(await refusalOf(added("9.3"))).toBe("circulars.tooLateToAdd");
  const drafts = [await corrected(after.replace("45", "60"), "9.2")];
  expect(await refusalOf(issue({ drafts }))).toBe("circulars.reasonNeeded");
  expect(await issue({ drafts, reason: "Editorial." })).toMatchObject({ number: 1 });
});

test("a double click issues one corrigendum, and bad requests issue none", async () => {
  const drafts = [await corrected(after.replace("45", "60"))];
  expect(await refusalOf(issue({ drafts, withdraw: ["9.1"] }))).toBe(
    "circulars.correctedAndWithdrawn",
  );
  expect(await refusalOf(issue({ drafts: ["other"] }))).toBe("circulars.draftNotIn");
  expect(await refusalOf(issue({ withdraw: ["1.1"] }))).toBe("circulars.ruleNotIn");
  expect(await refusalOf(issue({ drafts, explanation: " " }))).toBe("refusals.input.missing");
  const sent = { drafts, reviewed: (await readPending(staff, id)).fingerprint };
  const outcomes = await Promise.all([refusalOf(issue(sent)), refusalOf(issue(sent))]);
  expect(outcomes.sort()).toEqual(["circulars.changedSinceReview", "no refusal"]);
  expect(
    await store.database.auditEntry.count({ where: { action: "circular.correct", subject: id } }),
  ).toBe(1);
});
