import { publishedResponses } from "@/lib/records/published-responses";
import { compareFinal } from "@/lib/services/board/compare-final";
import { commentsByEntry } from "@/lib/services/board/consolidate";
import { decide } from "@/lib/services/board/decide";
import { standingTextIn } from "@/lib/services/board/final-draft";
import { settleLapsed } from "@/lib/services/board/lapsed";
import { saveFinal } from "@/lib/services/board/save-final";
import { checkDraft } from "@/lib/services/drafts/check";
import { startDraft } from "@/lib/services/drafts/start";
import { createMeeting } from "@/lib/services/meetings/create";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { readMeeting } from "@/lib/services/meetings/read";
import { readDocument } from "@/lib/services/meetings/read-document";
import { listNotices } from "@/lib/services/notices/inbox";
import { readRule } from "@/lib/services/rules/read";
import { search } from "@/lib/services/search/search";
import { cosign, returnSubmission, withdrawSubmission } from "@/lib/services/submissions/acts";
import { listComments } from "@/lib/services/submissions/list-comments";
import { postedOn } from "@/lib/services/submissions/posted";
import { refusalOf, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { moveDeadline } from "../../support/time";
import { corrected } from "../submissions/scene";
import { inForce, proposed, rule, sceneIn } from "./scene";

const store = useDatabase();
const approval = { rule, outcome: "approved", reasons: "Agreed." };
const withSix = proposed.replace("seven", "six");
const focalPoint = (symbol: string) => actingAs(store.database, "focal-point", symbol);

test("a deferred draft that is corrected is still before the next meeting", async () => {
  const scene = await sceneIn(store.database);
  await scene.close();
  await decide(scene.bureau, scene.id, { ...approval, outcome: "deferred" });
  await createMeeting(scene.bureau, { number: 2, start: "2099-01-05", end: "2099-01-09" });
  await corrected(store.database, scene.id, withSix);
  expect((await readMeeting(scene.bureau, "2")).review?.dossiers).toHaveLength(1);
  expect(await refusalOf(decide(scene.bureau, scene.id, approval))).toBe("board.alreadyDeferred");
  expect(await decide(scene.bureau, scene.id, { ...approval, meeting: 2 })).toMatchObject({
    meetingNumber: 2,
  });
  expect((await readRule(scene.everyone, rule)).markdown).toBe(withSix);
});

test("after a corrigendum renumbers it, every view has a comment on its own provision", async () => {
  const scene = await sceneIn(store.database);
  await submitted(store.database, scene.id, "F", [{ rule, provision: "1.2" }]);
  await corrected(store.database, scene.id, proposed.replace("1.2", "1.2 Fees are due.\n\n1.3"));
  const dossier = await scene.dossier();
  const text = standingTextIn(dossier, "en");
  expect([...commentsByEntry(dossier, text).keys()]).toEqual([text.entries.get("1.3")]);
  expect((await postedOn(scene.everyone, scene.id)).tallies).toMatchObject([{ provision: "1.3" }]);
  const on = async (provision: string) =>
    (await listComments(scene.everyone, scene.id, { rule, provision })).total;
  expect([await on("1.2"), await on("1.3")]).toEqual([0, 1]);
});

test("what was accepted outlasts a corrigendum, keeps its proposer, and can still be undone", async () => {
  const scene = await sceneIn(store.database);
  await scene.amend("F", "seven", "six");
  await scene.answer("F", "accepted");
  const free = (text: string) => text.replace("public", "free");
  await corrected(store.database, scene.id, free(proposed));
  expect(await scene.final()).toBe(free(withSix));
  const dossier = await scene.dossier();
  for (const comparison of ["circulated-final", "force-final"] as const) {
    const { origins } = compareFinal(dossier, standingTextIn(dossier, "en"), comparison);
    expect(origins[0]).toMatchObject({ administrations: [{ symbol: "F" }], staff: false });
    expect(origins[1].administrations).toEqual([]);
  }
  await scene.answer("F", null);
  expect(await scene.final()).toBe(free(proposed));
});

test("a corrigendum to the very words that were accepted is refused, and nothing changes", async () => {
  const scene = await sceneIn(store.database);
  await scene.amend("F", "seven", "six");
  await scene.answer("F", "accepted");
  const correcting = corrected(store.database, scene.id, proposed.replace("seven", "eight"));
  expect(await refusalOf(correcting)).toBe("circulars.finalInTheWay");
  expect(await scene.final()).toBe(withSix);
});

test("words accepted, then accepted in part, then refused, leave the final draft", async () => {
  const scene = await sceneIn(store.database);
  await scene.amend("F", "seven", "six");
  for (const verdict of ["accepted", "in-part"]) await scene.answer("F", verdict);
  expect(await scene.final()).toBe(withSix);
  await scene.answer("F", "not-accepted");
  expect(await scene.final()).toBe(proposed);
});

describe.each(["replaced", "withdrawn", "returned"])(
  "accepted words that are then %s",
  (action) => {
    test.each([
      [false, proposed],
      [true, withSix],
    ])("hold up the Board until the Bureau chooses (keep: %s)", async (keep, final) => {
      const scene = await sceneIn(store.database);
      const { id, bureau } = scene;
      const { receipt } = await scene.amend("F", "seven", "six");
      await scene.answer("F", "accepted");
      if (action === "replaced") await submitted(store.database, id, "F", [{ rule }]);
      if (action === "withdrawn") await withdrawSubmission(await focalPoint("F"), id, receipt);
      if (action === "returned") await returnSubmission(bureau, id, receipt, { reason: "Secret." });
      await scene.close();
      const issue = () => issueDocument(bureau, "1", { unanswered: 1 });
      const withChanges = { ...approval, outcome: "approved-with-changes" };
      expect(await refusalOf(issue())).toBe("board.lapsed");
      expect(await refusalOf(decide(bureau, id, withChanges))).toBe("board.lapsed");
      await settleLapsed(bureau, id, rule, { keep });
      expect(await scene.final()).toBe(final);
      expect(await issue()).toBe(0);
    });
  },
);

test("a provision that the Board saves from deletion keeps its id", async () => {
  const scene = await sceneIn(store.database, { after: proposed.split("\n")[0] });
  const { provisionIds } = await readRule(scene.everyone, rule);
  await scene.close();
  await saveFinal(scene.bureau, scene.id, rule, { language: "en", markdown: proposed });
  await decide(scene.bureau, scene.id, { ...approval, outcome: "approved-with-changes" });
  expect(await readRule(scene.everyone, rule)).toMatchObject({ markdown: proposed, provisionIds });
});

test("a draft warns that it could bring forward a text that does not apply yet", async () => {
  const scene = await sceneIn(store.database);
  await scene.close();
  await decide(scene.bureau, scene.id, { ...approval, effectiveDate: "2099-01-01" });
  const draft = await startDraft(scene.bureau, { rule, language: "en" });
  expect(await checkDraft(scene.bureau, draft)).toContainEqual(
    expect.objectContaining({ key: "drafts.baseAhead", values: { date: "2099-01-01" } }),
  );
});

test("search finds what stands, and not what was corrected, replaced or withdrawn", async () => {
  const scene = await sceneIn(store.database, { after: inForce.replace("five", "eleven") });
  const says = (symbol: string, text: string) =>
    submitted(store.database, scene.id, symbol, [{ rule, text }]);
  await says("F", "apple");
  await says("F", "banana");
  await withdrawSubmission(await focalPoint("D"), scene.id, (await says("D", "cherry")).receipt);
  await corrected(store.database, scene.id, proposed);
  await scene.close();
  await says("F", "damson");
  const found = [];
  for (const q of ["eleven", "seven", "apple", "banana", "cherry", "damson"]) {
    if ((await search(scene.everyone, { q })).total > 0) found.push(q);
  }
  expect(found).toEqual(["seven", "banana", "damson"]);
});

test("a co-signer is told once that the submission was replaced", async () => {
  const scene = await sceneIn(store.database);
  const germany = await focalPoint("D");
  const { receipt } = await scene.amend("F", "seven", "six");
  await cosign(germany, scene.id, receipt, true);
  await scene.amend("F", "seven", "eight");
  await scene.amend("F", "seven", "nine");
  expect((await listNotices(germany, "en")).items).toMatchObject([
    { subject: `Your co-signature of ${receipt} has lapsed` },
  ]);
});

test("an issued document keeps its co-signers, and its next revision can take a response back", async () => {
  const scene = await sceneIn(store.database);
  const { id, bureau, everyone } = scene;
  const { receipt } = await scene.amend("F", "seven", "six");
  await scene.answer("F", "noted");
  await scene.close();
  await issueDocument(bureau, "1");
  await moveDeadline(store.database, id, 3600);
  await cosign(await focalPoint("D"), id, receipt, true);
  await scene.close();
  await scene.answer("F", null);
  expect((await publishedResponses(everyone, id)).size).toBe(1);
  await issueDocument(bureau, "1", { unanswered: 1 });
  expect((await publishedResponses(everyone, id)).size).toBe(0);
  const signers = async (revision: string) =>
    (await readDocument(everyone, "1", revision)).dossiers[0].comments[0].cosigners.length;
  expect([await signers("0"), await signers("1")]).toEqual([0, 1]);
});
