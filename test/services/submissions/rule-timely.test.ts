import { anyone, operator } from "@/lib/procedure/roles";
import { decide } from "@/lib/services/board/decide";
import { readDossiers } from "@/lib/services/board/read";
import { exportDocument } from "@/lib/services/exports/export";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { readMeeting } from "@/lib/services/meetings/read";
import { readDocument } from "@/lib/services/meetings/read-document";
import { verifyRecord } from "@/lib/services/record/verify";
import { postedOn } from "@/lib/services/submissions/posted";
import { readSubmission } from "@/lib/services/submissions/read";
import { readRulingProspect, ruleTimely } from "@/lib/services/submissions/rule-timely";
import { circulated, refusalOf, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { closeComments } from "../../support/time";
import { days } from "./scene";

const store = useDatabase();
const { rule } = days;
const reason = "The server was away.";

/** France has one submission in time, and a later one that is late. */
async function scene() {
  const { database } = store;
  const id = await circulated(database, [days, { rule: "B3", after: "1 A new method.\n" }]);
  const first = (await submitted(database, id, "F", [{ rule, text: "First" }])).receipt;
  await closeComments(database, id);
  const late = (await submitted(database, id, "F", [{ rule, text: "Second" }])).receipt;
  const bureau = await actingAs(database, "bureau");
  const read = (receipt = late) => readSubmission({ database, actor: anyone }, id, receipt);
  const ruled = (timely: boolean, receipt = late) =>
    ruleTimely(bureau, id, receipt, timely, { reason });
  const approve = (decided: string) =>
    decide(bureau, id, { rule: decided, outcome: "approved", reasons: "Agreed." });
  return { database, id, bureau, first, late, read, ruled, approve };
}

test("a submission that is ruled timely replaces the earlier one before the Board, until that is revoked", async () => {
  const { id, bureau, first, read, ruled } = await scene();
  const standing = async () => {
    const [{ comments, late }] = await readDossiers(bureau, id);
    const { tallies } = await postedOn(bureau, id);
    return {
      first: (await read(first)).standing,
      second: (await read()).standing,
      before: comments.map(({ text }) => text),
      late: [late.length, tallies.filter((tally) => tally.late).length],
    };
  };
  const [atFirst, { receivedAt, hash }] = [await standing(), await read()];
  expect(atFirst).toEqual({ first: "current", second: "late", before: ["First"], late: [1, 1] });
  await ruled(true);
  expect(await standing()).toEqual({
    first: "superseded",
    second: "current",
    before: ["Second"],
    late: [0, 0],
  });
  expect(await read()).toMatchObject({ receivedAt, hash, late: false, ruledTimely: reason });
  await ruled(false);
  expect(await standing()).toEqual(atFirst);
  expect(await read()).toMatchObject({
    ruledTimely: undefined,
    rulings: [{ timely: true }, { timely: false }],
  });
});

test("each ruling is sealed, audited and told once, however often it is sent", async () => {
  const { database, late, ruled } = await scene();
  const { actor } = await actingAs(database, "focal-point", "F");
  for (const timely of [true, false, true]) await Promise.all([ruled(timely), ruled(timely)]);
  const entries = await database.auditEntry.findMany({
    where: { subject: late },
    orderBy: { number: "asc" },
  });
  expect(entries.map(({ action }) => action.split(".")[1])).toEqual([
    "receive",
    "ruleTimely",
    "revokeRuling",
    "ruleTimely",
  ]);
  expect(
    await database.notice.count({
      where: { userId: actor.userId, event: { startsWith: "ruling" } },
    }),
  ).toBe(3);
  const { faults } = await verifyRecord({ database, actor: operator });
  expect(faults.filter(({ values }) => String(values?.row).startsWith("Submission"))).toEqual([]);
});

test("only BR staff rule, only with a reason, and only on what is late", async () => {
  const { database, id, bureau, first, late, ruled } = await scene();
  const focal = await actingAs(database, "focal-point", "F");
  expect(await refusalOf(ruleTimely(focal, id, late, true, { reason }))).toBe(
    "refusals.forbidden.register",
  );
  expect(await refusalOf(ruleTimely(bureau, id, late, true, { reason: " " }))).toBe(
    "refusals.input.missing",
  );
  expect(await refusalOf(ruled(true, first))).toBe("ruling.notLate");
});

test("an issued Board document stays as it was, and its revision gives the ruling and its reason", async () => {
  const { id, bureau, first, late, read, ruled } = await scene();
  const issued = async (revision: string) => {
    const [{ comments }] = (await readDocument(bureau, "1", revision)).dossiers;
    return comments.map(({ text, ruledTimely }) => [text, ruledTimely]);
  };
  await issueDocument(bureau, "1", { unanswered: 1 });
  expect(await readRulingProspect(bureau, id, await read())).toMatchObject({
    replaces: first,
    documentIssued: true,
  });
  await ruled(true);
  expect((await readMeeting(bureau, "1")).review?.changed).toBe(true);
  await issueDocument(bureau, "1", { unanswered: 1 });
  for (const target of [
    { kind: "consolidated", circular: id },
    { kind: "submission", circular: id, receipt: late },
  ] as const) {
    const { bytes } = await exportDocument(bureau, target, { format: "md" });
    expect(Buffer.from(bytes).toString()).toContain(reason);
  }
  await ruled(false);
  expect([await issued("0"), await issued("1")]).toEqual([
    [["First", undefined]],
    [["Second", reason]],
  ]);
});

test("a ruling changes no decision, and cannot be revoked once a decision rests on it", async () => {
  const { id, bureau, late, read, ruled, approve } = await scene();
  await approve("B3");
  await ruled(true);
  expect((await approve(rule)).considered).toEqual([late]);
  expect((await readRulingProspect(bureau, id, await read())).decidedWithout).toEqual(["B3"]);
  expect(await refusalOf(ruled(false))).toBe("ruling.considered");
});

test("nothing is ruled timely once every Rule is decided", async () => {
  const { ruled, approve } = await scene();
  await approve("B3");
  await approve(rule);
  expect(await refusalOf(ruled(true))).toBe("ruling.allDecided");
});
