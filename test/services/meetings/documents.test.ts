import { publishedResponses } from "@/lib/records/published-responses";
import { agendaItems, matching } from "@/lib/services/board/agenda-items";
import { decide } from "@/lib/services/board/decide";
import { exportDocument } from "@/lib/services/exports/export";
import type { ExportTarget } from "@/lib/services/exports/kinds";
import { announce } from "@/lib/services/meetings/announce";
import { readAnnouncement } from "@/lib/services/meetings/announcement";
import { createMeeting } from "@/lib/services/meetings/create";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { readMeeting } from "@/lib/services/meetings/read";
import { readDocument } from "@/lib/services/meetings/read-document";
import { summaryOfDecisions } from "@/lib/services/meetings/summary";
import { cosign } from "@/lib/services/submissions/acts";
import { circulated, refusalOf, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { closeComments } from "../../support/time";
import { inForce, proposed, rule, sceneIn } from "../board/scene";

const store = useDatabase();

async function commentedScene() {
  const scene = await sceneIn(store.database);
  await scene.amend("F", "seven", "six");
  await scene.close();
  return scene;
}

test("the Board document covers every circular of the meeting, once all have closed", async () => {
  const scene = await commentedScene();
  const other = await circulated(
    store.database,
    [{ rule: "11.31", before: inForce, after: proposed }],
    { number: 2 },
  );
  expect(await refusalOf(issueDocument(scene.bureau, "1"))).toBe("meetings.stillOpen");
  await closeComments(store.database, other);
  await expect(issueDocument(scene.bureau, "1")).rejects.toThrow("CCRR-1-F-1");
  expect(await issueDocument(scene.bureau, "1", { unanswered: 1 })).toBe(0);
  const { dossiers } = await readDocument(scene.everyone, "1", "0");
  expect(dossiers.map(({ revision }) => revision.rule)).toEqual([rule, "11.31"]);
});

test("an issued document stays as it was, and a later change is a new revision", async () => {
  const scene = await commentedScene();
  const published = async () =>
    [...(await publishedResponses(scene.everyone, scene.id)).values()].map(
      ({ verdict }) => verdict,
    );
  await scene.answer("F", "accepted");
  expect(await published()).toEqual([]);
  expect((await readMeeting(scene.everyone, "1")).review).toBeUndefined();
  await issueDocument(scene.bureau, "1");
  expect(await refusalOf(issueDocument(scene.bureau, "1"))).toBe("meetings.nothingNew");

  await scene.answer("F", "not-accepted");
  expect(await published()).toEqual(["accepted"]);
  expect(await issueDocument(scene.bureau, "1")).toBe(1);
  expect(await published()).toEqual(["not-accepted"]);
  const [first] = (await readDocument(scene.everyone, "1", "0")).dossiers;
  expect(first.responses).toMatchObject([{ verdict: "accepted" }]);
  expect(first.finals).toMatchObject([{ markdown: proposed.replace("seven", "six") }]);
});

test("the summary cites the comments, and each approval is announced once", async () => {
  const scene = await commentedScene();
  await decide(scene.bureau, scene.id, {
    rule,
    outcome: "approved",
    effectiveDate: "2030-01-01",
    reasons: "Agreed.",
    followUp: "Publish.",
  });
  expect((await summaryOfDecisions(scene.everyone, "1")).items).toMatchObject([
    {
      rule,
      outcome: "approved",
      followUp: "Publish.",
      votes: null,
      submissions: [{ administration: { symbol: "F" } }],
    },
  ]);
  expect(await refusalOf(readAnnouncement(scene.everyone, "1", "next"))).toBe("refusals.signedOut");
  await announce(scene.bureau, "1", { number: 479 });
  expect((await readAnnouncement(scene.everyone, "1", "479")).rules).toMatchObject([
    { rule, marker: "MOD", appliesFrom: "2030-01-01", markdown: proposed },
  ]);
  expect(await refusalOf(announce(scene.bureau, "1", { number: 480 }))).toBe(
    "meetings.nothingToAnnounce",
  );
});

test("adding a meeting under a number that is on record never changes its dates", async () => {
  const scene = await sceneIn(store.database);
  const dates = { start: "2090-03-01", end: "2090-03-05" };
  const first = { number: 2, start: "2090-01-01", end: "2090-01-05" };
  await createMeeting(scene.bureau, first);
  for (const number of [1, 2]) {
    expect(await refusalOf(createMeeting(scene.bureau, { number, ...dates }))).toBe(
      "circulars.meetingDiffers",
    );
  }
  expect(await createMeeting(scene.bureau, first)).toEqual(first);
});

test("the summary names co-signers, and the announcement prints what was suppressed", async () => {
  const scene = await sceneIn(store.database, { after: proposed.split("\n")[0] });
  const { receipt } = await submitted(store.database, scene.id, "F", [{ rule }]);
  for (const symbol of ["D", "G", "I"]) {
    await cosign(await actingAs(store.database, "focal-point", symbol), scene.id, receipt, true);
  }
  await cosign(await actingAs(store.database, "focal-point", "G"), scene.id, receipt, false);
  await scene.close();
  await decide(scene.bureau, scene.id, { rule, outcome: "approved", reasons: "Agreed." });
  await announce(scene.bureau, "1", { number: 479 });
  const printed = async (target: ExportTarget) =>
    Buffer.from((await exportDocument(scene.everyone, target, { format: "md" })).bytes).toString();
  expect(await printed({ kind: "summary", meeting: "1" })).toContain(
    `Administration F, co-signed by Administration D and Administration I (${receipt})`,
  );
  const circular = await printed({ kind: "announcement", meeting: "1", announcement: "479" });
  expect(circular).toMatch(/§\s1\.1 \(MOD RRB\d\d\/479\); §\s1\.2 \(SUP RRB\d\d\/479\)/);
  expect(circular).toContain("<del>five</del><ins>seven</ins>");
  expect(circular).toMatch(
    /as approved\n\n1\.1 A[^]*has changed[^]*SUP\n\n.*1\.2 The list is public/,
  );
});

test("comments can be narrowed to one kind", async () => {
  const scene = await sceneIn(store.database);
  await submitted(store.database, scene.id, "F", [
    { rule, provision: "1.1", kind: "technical" },
    { rule, provision: "1.2", kind: "editorial" },
    { rule },
  ]);
  const dossier = await scene.dossier();
  expect(matching(dossier.comments, { kind: "editorial" })).toMatchObject([{ provision: "1.2" }]);
  expect(agendaItems([dossier], { kind: "general" })).toEqual([]);
});
