import { anyone, operator } from "@/lib/procedure/roles";
import { loadCircular } from "@/lib/records/circular";
import { loadDossier } from "@/lib/records/dossier";
import { signatoriesOf } from "@/lib/records/submission";
import { exportDocument } from "@/lib/services/exports/export";
import { listNotices } from "@/lib/services/notices/inbox";
import { verifyRecord } from "@/lib/services/record/verify";
import { search } from "@/lib/services/search/search";
import { cosign, returnSubmission, withdrawSubmission } from "@/lib/services/submissions/acts";
import { answersTo } from "@/lib/services/submissions/answers";
import { readAttachment } from "@/lib/services/submissions/attachment";
import { listSubmissions } from "@/lib/services/submissions/list";
import { listComments } from "@/lib/services/submissions/list-comments";
import { postedOn } from "@/lib/services/submissions/posted";
import { readSubmission } from "@/lib/services/submissions/read";
import { registerSubmission } from "@/lib/services/submissions/register";
import { returnRuleComment } from "@/lib/services/submissions/return-rule-comment";
import {
  commentOnRule,
  commentsOnRule,
  listDisagreements,
} from "@/lib/services/submissions/rule-comments";
import { circulated, refusalOf, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { closeComments, moveDeadline } from "../../support/time";
import { corrected, days, drafted, sent } from "./scene";
import { faultsOf } from "@/test/support/faults";

const store = useDatabase();
const letter = { name: "C:\\scans\\lettre\u202e signée.pdf", bytes: new Uint8Array([0, 255, 1]) };

async function scene() {
  const { database } = store;
  const id = await circulated(database, [days]);
  const reader = { database, actor: anyone };
  const [france, germany, bureau] = [
    await actingAs(database, "focal-point", "F"),
    await actingAs(database, "focal-point", "D"),
    await actingAs(database, "bureau"),
  ];
  const says = (comment: object = {}, symbol = "F") =>
    submitted(database, id, symbol, [{ rule: "9.27", ...comment }]);
  const standings = async () =>
    (await listSubmissions(reader, id)).items.map(({ standing }) => standing);
  const beforeBoard = async () => {
    const circular = await loadCircular(database, operator, id);
    return (await loadDossier(database, circular, circular.revisions[0])).comments;
  };
  return { database, id, reader, france, germany, bureau, says, standings, beforeBoard };
}

test.each([
  [{ rule: "1.1" }, "circulars.ruleNotIn"],
  [{ provision: "__proto__" }, "submissions.unknownProvision"],
  [{ revisionId: "other" }, "submissions.unknownRevision"],
  [{ text: " " }, "refusals.input.missing"],
  [{ text: undefined, position: "oppose" }, "submissions.needsWords"],
  [{ text: undefined }, "no refusal"],
  [{ quote: "a".repeat(2001) }, "refusals.input.tooBig"],
])("comment %# gets its own answer", async (comment, key) => {
  expect(await refusalOf((await scene()).says(comment))).toBe(key);
});

test("a draft begun in time and sent late is late, displaces nothing, and is timely after an extension", async () => {
  const { database, id, france, says, standings, beforeBoard } = await scene();
  await says({ text: "In time" });
  await drafted(france, id, {});
  await closeComments(database, id);
  expect((await sent(france, id)).late).toBe(true);
  expect(await standings()).toEqual(["current", "late"]);
  expect(await beforeBoard()).toMatchObject([{ text: "In time" }]);
  await moveDeadline(database, id, 60);
  expect(await standings()).toEqual(["superseded", "current"]);
});

test("a withdrawal revives nothing, and only the sender can make it, until the deadline", async () => {
  const { database, id, france, germany, says, standings, beforeBoard } = await scene();
  const [first, second] = [await says(), await says()];
  expect(await refusalOf(withdrawSubmission(germany, id, second.receipt))).toBe(
    "submissions.notOurs",
  );
  expect(await refusalOf(withdrawSubmission(france, id, first.receipt))).toBe(
    "submissions.notCurrent",
  );
  await Promise.all([1, 2].map(() => withdrawSubmission(france, id, second.receipt)));
  expect([await standings(), await beforeBoard()]).toEqual([["superseded", "withdrawn"], []]);
  const third = await says();
  await closeComments(database, id);
  expect(await refusalOf(withdrawSubmission(france, id, third.receipt))).toBe("submissions.closed");
});

test("a co-signature is on one submission's words, and can be taken back", async () => {
  const { id, france, germany, says, beforeBoard } = await scene();
  const signers = async () =>
    (await beforeBoard()).flatMap(signatoriesOf).map(({ symbol }) => symbol);
  const { receipt } = await says();
  expect(await refusalOf(cosign(france, id, receipt, true))).toBe("submissions.ownSubmission");
  for (const signs of [true, true, false, true]) {
    await cosign(germany, id, receipt, signs);
    expect(await signers()).toEqual(signs ? ["F", "D"] : ["F"]);
  }
  await says({ text: "Other words" });
  expect(await signers()).toEqual(["F"]);
});

test("a returned submission keeps the fact, and its content is nowhere to be read", async () => {
  const { id, reader, france, bureau, beforeBoard } = await scene();
  await drafted(france, id, {
    text: "Classified",
    quote: "Classified",
    proposedText: "2 Classified",
  });
  const { receipt } = await sent(france, id, letter);
  expect(await readAttachment(reader, id, receipt)).toMatchObject({
    name: "lettre signée.pdf",
    bytes: letter.bytes,
  });
  expect((await search(reader, { q: "Classified" })).total).toBe(1);
  expect(await refusalOf(returnSubmission(france, id, receipt, { reason: "No" }))).toBe(
    "refusals.forbidden.register",
  );
  await returnSubmission(bureau, id, receipt, { reason: "Marked restricted" });
  const file = await exportDocument(
    bureau,
    { kind: "submission", circular: id, receipt },
    { format: "md" },
  );
  const seen = [
    Buffer.from(file.bytes).toString(),
    await beforeBoard(),
    await readSubmission(reader, id, receipt),
    await listSubmissions(bureau, id),
    await listComments(bureau, id),
    await postedOn(bureau, id),
    await search(bureau, { q: "Classified" }),
  ];
  expect(JSON.stringify(seen)).not.toMatch(/Classified|lettre|Marked restricted/);
  expect(await refusalOf(readAttachment(bureau, id, receipt))).toBe("submissions.noAttachment");
  expect(await readSubmission(france, id, receipt)).toMatchObject({
    standing: "returned",
    returnReason: "Marked restricted",
  });
  expect((await verifyRecord(bureau)).faults).toEqual([]);
});

test("a fax entered after the deadline counts from when it arrived, and shows who entered it", async () => {
  const { database, id, bureau, standings } = await scene();
  await actingAs(database, "focal-point", "SUI");
  const receivedAt = new Date().toISOString();
  await closeComments(database, id);
  const comments = [{ rule: "9.27", position: "support" }];
  const fax = {
    administration: "F",
    cosigners: ["d"],
    channel: "fax",
    receivedAt,
    language: "fr",
    comments,
    key: "one",
  };
  const entering = (change: object) =>
    registerSubmission(bureau, id, { ...fax, ...change }, letter);
  expect(await refusalOf(entering({ receivedAt: "2999-01-01T00:00:00Z" }))).toBe(
    "submissions.inFuture",
  );
  expect(await refusalOf(entering({ receivedAt: "1999-01-01T00:00:00Z" }))).toBe(
    "submissions.beforeCircular",
  );
  expect(await refusalOf(entering({ cosigners: ["ZZ"] }))).toBe(
    "submissions.unknownAdministration",
  );
  const twice = { receivedAt: "2999-01-01T00:00:00Z", cosigners: ["ZZ"] };
  expect(await faultsOf(() => entering(twice))).toEqual([
    "receivedAt submissions.inFuture",
    "cosigners submissions.unknownAdministration",
  ]);
  await entering({});
  const { receipt } = await entering({});
  expect(await standings()).toEqual(["current"]);
  expect(await readSubmission(bureau, id, receipt)).toMatchObject({
    channel: "fax",
    submittedBy: bureau.actor.name,
    receivedAt: new Date(receivedAt),
  });
  expect(await answersTo(bureau, id)).toMatchObject({ answered: 2, silent: [{ symbol: "SUI" }] });
});

test("past a few dozen comments the circular has counts, and the list has pages in reading order", async () => {
  const { database, id, reader, says } = await scene();
  await says({ provision: "2" }, "D");
  expect((await postedOn(reader, id)).comments).toHaveLength(1);
  const many = Array.from({ length: 60 }, (_, index) => ({
    rule: "9.27",
    provision: index % 2 ? "1" : "2",
  }));
  for (let times = 0; times < 2; times++) await submitted(database, id, "F", many);
  const { comments, tallies } = await postedOn(reader, id);
  expect([
    comments,
    tallies.map(({ provision, count }) => `${provision}: ${count}`).sort(),
  ]).toEqual([[], ["1: 30", "2: 31"]]);
  const { items, total } = await listComments(reader, id, { offset: 29, limit: 2 });
  expect([total, items.map((each) => each.provision + each.administration.symbol)]).toEqual([
    61,
    ["1F", "2D"],
  ]);
});

test("a comment in Russian can amend the English text of a Rule that has a Russian one", async () => {
  const { database } = store;
  const id = await circulated(database, [
    { rule: "B3", after: { en: "1 Seven days.\n", ru: "1 Семь дней.\n" } },
  ]);
  const amendment = { rule: "B3", provision: "1", proposedText: "1 Six days." };
  await submitted(database, id, "RUS", [{ ...amendment, textLanguage: "en" }, amendment], "ru");
  const { items } = await listComments({ database, actor: anyone }, id);
  expect(items.map(({ change }) => change?.text.language)).toEqual(["en", "ru"]);
});

test("a disagreement is listed for the WRC until its administration ends it", async () => {
  const { reader, france, germany } = await scene();
  const state = (kind: string) => ({ kind, language: "en", text: "Our view." });
  for (const who of [france, france, germany])
    await commentOnRule(who, "9.27", state("disagreement"), "one");
  await commentOnRule(germany, "9.27", state("settled"));
  expect(await refusalOf(commentOnRule(germany, "9.27", state("settled")))).toBe(
    "submissions.noDisagreement",
  );
  expect(await refusalOf(commentOnRule(germany, "1.1", state("comment")))).toBe("rules.unknown");
  expect(await commentsOnRule(reader, "9.27")).toHaveLength(3);
  expect(await listDisagreements(reader)).toMatchObject([{ administration: { symbol: "F" } }]);
});

test("a returned comment on a Rule hides its words, and its disagreement stands", async () => {
  const { reader, france, germany, bureau } = await scene();
  await commentOnRule(france, "9.27", { kind: "disagreement", language: "en", text: "Secret." });
  const returned = (who, number = 1) =>
    returnRuleComment(who, "9.27", number, { reason: "Restricted." });
  await expect(returned(france)).rejects.toMatchObject({ kind: "forbidden" });
  expect(await refusalOf(returned(bureau, 2))).toBe("submissions.unknownRuleComment");
  await Promise.all([returned(bureau), returned(bureau)]);
  for (const shown of [await commentsOnRule(bureau, "9.27"), await listDisagreements(reader)]) {
    expect(shown).toMatchObject([{ kind: "disagreement", returned: true, text: "" }]);
  }
  expect((await listNotices(france, "en")).items).toMatchObject([
    { text: expect.stringContaining("Restricted.") },
  ]);
  expect((await listNotices(germany, "en")).items).toEqual([]);
});

test("an administration is told once that its submission is returned, and no other is", async () => {
  const { id, france, germany, bureau, says } = await scene();
  const { receipt } = await says();
  await returnSubmission(bureau, id, receipt, { reason: "Restricted." });
  await returnSubmission(bureau, id, receipt, { reason: "Restricted." });
  const subjects = async (who) => (await listNotices(who, "en")).items.map((each) => each.subject);
  expect(await subjects(france)).toEqual([
    `Submission ${receipt} is returned`,
    `Receipt ${receipt}`,
  ]);
  expect(await subjects(germany)).toEqual([]);
});

test("a comment stays beside its provision when a corrigendum renumbers it", async () => {
  const { database, id, reader, says } = await scene();
  await says({ provision: "2.1" });
  await corrected(database, id, days.after.replace("2.1", "2.1 Sundays are left out.\n\n2.2"));
  expect((await postedOn(reader, id)).comments).toMatchObject([
    { earlier: true, provision: "2.1", standsAt: "2.2" },
  ]);
});
