import { consolidatedAnswer } from "@/app/api/v1/consolidated";
import { operator } from "@/lib/procedure/roles";
import { dossiersOf } from "@/lib/records/agenda";
import { frozenRuleOf } from "@/lib/records/board-document";
import { loadMeeting } from "@/lib/records/meeting";
import * as compare from "@/lib/redline/compare";
import * as combine from "@/lib/redline/merge/combine";
import { consolidatedJson, documentJson } from "@/lib/services/background/consolidated-json";
import { inWorker } from "@/lib/services/background/in-worker";
import { decide } from "@/lib/services/board/decide";
import { settleLapsed } from "@/lib/services/board/lapsed";
import { translateComment } from "@/lib/services/board/translate-comment";
import { type Context, transact } from "@/lib/services/context";
import { exportDocument } from "@/lib/services/exports/export";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { openDocument, readDocument } from "@/lib/services/meetings/read-document";
import { documentState, fitsOnePage, readPart } from "@/lib/services/meetings/read-part";
import { reviewMeeting } from "@/lib/services/meetings/review";
import { listNotices } from "@/lib/services/notices/inbox";
import { verifyRecord } from "@/lib/services/record/verify";
import { returnSubmission } from "@/lib/services/submissions/acts";
import { restoreBackup } from "@/lib/store/backup/restore";
import { sha256 } from "@/lib/store/hash";
import { circulated, refusalOf, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { closeComments } from "../../support/time";
import { inForce, proposed, rule, sceneIn } from "../board/scene";

// The real engines, watched.
jest.mock("../../../lib/redline/compare", () => {
  const real = jest.requireActual("../../../lib/redline/compare");
  return { ...real, compareTrees: jest.fn(real.compareTrees) };
});
jest.mock("../../../lib/redline/merge/combine", () => {
  const real = jest.requireActual("../../../lib/redline/merge/combine");
  return { ...real, combineOnText: jest.fn(real.combineOnText) };
});

const store = useDatabase();
const asOperator = (): Context => ({ database: store.database, actor: operator });
const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString();

async function printed(meeting = "1", revision = "0") {
  const target = { kind: "board-document", meeting, revision } as const;
  return textOf((await exportDocument(asOperator(), target, { format: "md", lang: "en" })).bytes);
}

const answered = async () => JSON.parse(textOf(await documentJson(asOperator(), "1", "0")));

/** Issues a document as version 0.1.0 did: with no parts. */
function issueAsReleased(number: string) {
  return transact(asOperator(), async ({ transaction, record }) => {
    const meeting = await loadMeeting(transaction, number);
    const content = JSON.stringify((await dossiersOf(transaction, meeting)).map(frozenRuleOf));
    const data = { meetingNumber: meeting.number, revision: 0, content, hash: sha256(content) };
    await transaction.boardDocument.create({ data });
    record({ action: "boardDocument.issue", subject: number });
  });
}

async function contestedScene() {
  const scene = await sceneIn(store.database);
  const { receipt } = await scene.amend("F", "seven", "eleven");
  await scene.amend("D", "seven", "eight");
  await scene.amend("G", "seven", "nine");
  await scene.answer("F", "accepted", "Eleven is right.");
  await scene.close();
  return { ...scene, receipt };
}

test("reading an issued document calls neither the merge nor the redline", async () => {
  const scene = await contestedScene();
  await issueDocument(scene.bureau, "1", { unanswered: 2 });
  const engines = [jest.mocked(compare.compareTrees), jest.mocked(combine.combineOnText)];
  for (const engine of engines) {
    expect(engine).toHaveBeenCalled();
    engine.mockClear();
  }
  const text = await printed();
  for (const each of ["[eight *(D)*]", "[eleven *(F)*]", "[nine *(G)*]"])
    expect(text).toContain(each);
  expect(text).toContain("<del>seven</del><ins>nine</ins>");
  expect(text).toMatch(/Final draft[^]*<ins>eleven<\/ins>[^]*From: Administration F/);
  expect((await answered()).rules[0].conflicts[0].alternatives).toHaveLength(3);
  for (const engine of engines) expect(engine).not.toHaveBeenCalled();
});

test("the API's answers have the shape that it describes, and the document's is the draft's", async () => {
  const scene = await contestedScene();
  const { id: comment } = await scene.commentOf("D");
  await translateComment(scene.bureau, scene.id, rule, { comment, language: "fr", text: "Huit." });
  await submitted(store.database, scene.id, "I", [{ rule }]);
  const live = JSON.parse(textOf(await consolidatedJson(scene.bureau, scene.id)));
  expect(consolidatedAnswer.parse(live)).toEqual(live);
  expect(await inWorker("changes", "issueDocument", scene.bureau, "1", { unanswered: 2 })).toBe(0);
  expect(await answered()).toMatchObject({ ...live, revision: 0, latest: 0 });
});

test("a combined text that is altered in the store fails the check of the record", async () => {
  const scene = await contestedScene();
  await issueDocument(scene.bureau, "1", { unanswered: 2 });
  // The scene moves the circular's deadline, which the check sees too.
  const faults = async () =>
    (await verifyRecord(asOperator())).faults.filter(({ values }) =>
      /^Board/.test(`${values?.row}`),
    );
  expect(await faults()).toEqual([]);
  await store.database.$transaction([
    store.database.$executeRaw`SET LOCAL session_replication_role = replica`,
    store.database
      .$executeRaw`UPDATE "BoardDocumentPart" SET content = replace(content, 'nine', 'ten')`,
  ]);
  expect(await faults()).toEqual([
    { key: "record.rowAltered", values: { row: "BoardDocumentPart 1 1" } },
  ]);
});

describe.each(["this version", "0.1.0"])("in a document issued by %s", (version) => {
  const issue = () =>
    version === "0.1.0"
      ? issueAsReleased("1")
      : issueDocument(asOperator(), "1", { unanswered: 2 });

  test("a submission returned later leaves none of its words, and the others' stay", async () => {
    const scene = await contestedScene();
    await issue();
    await returnSubmission(scene.bureau, scene.id, scene.receipt, { reason: "Restricted." });
    const [text, answer] = [await printed(), await answered()];
    const { dossiers } = await readDocument(scene.everyone, "1", "0");
    for (const shown of [text, answer, dossiers]) {
      expect(JSON.stringify(shown)).not.toMatch(/eleven|Administration F/i);
    }
    expect(text).toContain("<del>seven</del><ins>nine</ins>");
    expect(text).toContain("From: a submission since returned");
    expect(text).not.toContain("the Bureau’s editing");
    const [{ conflicts, finalDraft }] = answer.rules;
    const alternatives: { text: string }[] = conflicts[0].alternatives;
    expect(alternatives.map((each) => each.text).sort()).toEqual(["eight", "nine"]);
    expect(finalDraft.en).toBe("1.1 [not reproduced]\n\n1.2 The list is public.\n");
  });

  test("words that another administration proposed too stay in its name", async () => {
    const scene = await sceneIn(store.database);
    const { receipt } = await scene.amend("F", "seven", "six");
    await scene.amend("D", "seven", "six");
    for (const symbol of ["F", "D"]) await scene.answer(symbol, "accepted");
    await scene.close();
    await issue();
    await returnSubmission(scene.bureau, scene.id, receipt, { reason: "Restricted." });
    expect(await printed()).toMatch(/Final draft[^]*<ins>six<\/ins>[^]*From: Administration D\n/);
  });
});

test("a conflict between two provisions quotes a returned submission at neither", async () => {
  const scene = await sceneIn(store.database);
  const [first, second] = proposed.trim().split("\n\n");
  const propose = (symbol: string, provision: string, proposedText: string) =>
    submitted(store.database, scene.id, symbol, [{ rule, provision, proposedText }]);
  const { receipt } = await propose("F", "1.1", `${first}\n\n1.3 Zebras are exempt.`);
  await propose("D", "1.2", `${second}\n\n1.3 Fees are due.`);
  await scene.close();
  await issueDocument(scene.bureau, "1", { unanswered: 2 });
  expect((await answered()).rules[0].conflicts).toMatchObject([{ cause: "same-label" }]);
  await returnSubmission(scene.bureau, scene.id, receipt, { reason: "Restricted." });
  const { dossiers } = await readDocument(scene.everyone, "1", "0");
  expect(JSON.stringify([await printed(), await answered(), dossiers])).not.toContain("Zebras");
});

describe("accepted words that are returned after the document is issued", () => {
  async function returned(decided: boolean) {
    const scene = await contestedScene();
    await issueDocument(scene.bureau, "1", { unanswered: 2 });
    const approval = { rule, outcome: "approved-with-changes", reasons: "Agreed." };
    if (decided) await decide(scene.bureau, scene.id, approval);
    await returnSubmission(scene.bureau, scene.id, scene.receipt, { reason: "Restricted." });
    const { items } = await listNotices(scene.bureau, "en");
    expect(items.map(({ subject }) => subject)).toContain(
      `Rule ${rule} holds words from returned submission ${scene.receipt}`,
    );
    const reissue = async () =>
      printed("1", String(await issueDocument(scene.bureau, "1", { unanswered: 2 })));
    return { ...scene, reissue };
  }
  const asTheBureaus = /Final draft[^]*<ins>eleven<\/ins>[^]*From: the Bureau’s editing/;

  test.each([true, false])("are the Bureau's to keep (%s) or take out", async (keep) => {
    const { bureau, id, receipt, reissue } = await returned(false);
    expect(await refusalOf(reissue())).toBe("board.lapsed");
    expect(await reviewMeeting(bureau, "1", {})).toMatchObject({
      agenda: { lines: [{ comments: 2, conflicts: 1, finalDiffers: true }] },
      issue: { unanswered: 2, lapsed: [{ rule, receipts: receipt }] },
    });
    await settleLapsed(bureau, id, rule, { keep });
    expect(await reissue()).toMatch(keep ? asTheBureaus : /the text that was circulated\.\n$/);
    expect(await printed()).not.toContain("eleven");
  });

  test("once decided, stay out of every revision until the Bureau keeps them", async () => {
    const { bureau, id, reissue } = await returned(true);
    expect(await reissue()).not.toContain("eleven");
    expect(await refusalOf(settleLapsed(bureau, id, rule, { keep: false }))).toBe(
      "board.alreadyDecided",
    );
    await settleLapsed(bureau, id, rule, { keep: true });
    expect(await reissue()).toMatch(asTheBureaus);
  });
});

test("a long Rule comes in parts that hold every comment once, in the order of the annexes", async () => {
  const id = await circulated(store.database, [
    { rule: "11.31", before: inForce, after: proposed },
    { rule, before: inForce, after: proposed },
  ]);
  const comments = (symbol: string) =>
    [null, "1.1", "1.2"].map((provision) => ({
      rule,
      provision,
      position: "oppose",
      text: `${symbol} on ${provision}. `.padEnd(45_000, "More words. "),
    }));
  const receipts = [];
  for (const symbol of ["F", "D", "G", "I", "E", "J"]) {
    receipts.push((await submitted(store.database, id, symbol, comments(symbol))).receipt);
  }
  await closeComments(store.database, id);
  await submitted(store.database, id, "S", comments("S"));
  await issueDocument(asOperator(), "1", { unanswered: 18 });

  const document = await openDocument(asOperator(), "1", "0");
  expect(fitsOnePage(document)).toBe(false);
  expect(document.contents.map(({ kind, range, count }) => [kind, range?.[0], count])).toEqual([
    ["rule", undefined, 0],
    ["rule", undefined, 0],
    ...[null, "1.1", "1.2"].flatMap((provision) => [
      ["comments", provision, 3],
      ["comments", provision, 3],
    ]),
    ["late", null, 3],
  ]);
  const read = (number: number) => readPart(asOperator(), document, number);
  const parts = await Promise.all(document.contents.map((_heading, index) => read(index + 1)));
  const held = parts.flatMap(({ dossier }) => [...dossier.comments, ...dossier.late]);
  const stored = await store.database.comment.findMany();
  expect(held.map((each) => each.id).sort()).toEqual(stored.map((each) => each.id).sort());
  expect(await printed()).toMatch(/## Rule 11\.31[^]*## Rule 9\.27/);

  const state = await documentState(asOperator(), document);
  await returnSubmission(asOperator(), id, receipts[0], { reason: "Restricted." });
  expect(await documentState(asOperator(), document)).not.toBe(state);
  expect((await read(2)).elsewhere).toMatchObject(
    [3, 5, 7].map((part) => ({ part, comments: 5, counts: { oppose: 5 } })),
  );
  expect((await read(5)).returned + (await read(6)).returned).toBe(1);
});

test("the released version's documents keep their wording, and are sealed when first read", async () => {
  await restoreBackup(store.url, "test/fixtures/stores/0.1.0.backup");
  await issueAsReleased("102");
  const { rows } = await verifyRecord(asOperator());
  const [first, again] = await Promise.all([printed("101"), printed("101")]);
  expect(again).toBe(first);
  for (const wording of [
    "Tables **22-1A** to **<del>22-1D</del><ins>22-1E</ins>**, unless",
    "> **Aldermark · §\u00a02.6.3 · Question**\n>\n> Will Table 22-1E be applied to notices",
    "> > **The Bureau: Not accepted**\n> >\n> > The sentence points to a Rule that no longer exists.",
    "### Final draft of Rule 11.31\n\nThe final draft is the text that was circulated.",
  ]) {
    expect(first).toContain(wording);
  }
  const contested = await printed("102");
  for (const wording of [
    "describe the link <ins>and both orbits </ins>to the Bureau, which shall publish the description under Sub-Section IA of Article **9** within <del>three</del><ins>two</ins> months.",
    "<ins> unless the notifying administration so requests</ins>.<ins> *(XAD)*]</ins>\n>\n> ADD\n>\n> <ins>[SUP *(XAF)*]</ins>",
    "<del>every band</del><ins>[each primary allocation *(XAE)*] [only the bands above 3 GHz *(XAC)*]</ins>",
    "within three months.\n\nFrom: Aldermark",
  ]) {
    expect(contested).toContain(wording);
  }
  const sealed = await verifyRecord(asOperator());
  expect(sealed.faults).toEqual([]);
  expect(sealed.rows).toBe(rows + (await store.database.boardDocumentPart.count()));
  expect(fitsOnePage(await openDocument(asOperator(), "102", "0"))).toBe(true);
});
