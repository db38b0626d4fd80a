import { randomUUID } from "node:crypto";
import { anyone } from "@/lib/procedure/roles";
import { redlineAgainst } from "@/lib/records/proposed-change";
import { search } from "@/lib/services/search/search";
import { listSubmissions } from "@/lib/services/submissions/list";
import { listComments } from "@/lib/services/submissions/list-comments";
import { destinationsOf, moveComment } from "@/lib/services/submissions/move-comment";
import { readOurSubmission, restoreDropped } from "@/lib/services/submissions/our-submission";
import { removeComment } from "@/lib/services/submissions/remove-comment";
import { readStartingText } from "@/lib/services/submissions/starting-text";
import { submitUnsent } from "@/lib/services/submissions/submit-unsent";
import { draftSupport, supportCircular } from "@/lib/services/submissions/support";
import { circulated, refusalOf, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { corrected, days, drafted, sent } from "./scene";

const store = useDatabase();

async function scene() {
  const { database } = store;
  const id = await circulated(database, [days, { rule: "B3", after: "1 A new method.\n" }]);
  const [focal, colleague] = [
    await actingAs(database, "focal-point", "F"),
    await actingAs(database, "administration", "F"),
  ];
  const ours = () => readOurSubmission(focal, id);
  return { database, id, focal, colleague, ours };
}

test("a draft is seen by its administration and by nobody else", async () => {
  const { database, id, colleague, ours } = await scene();
  const [bureau, other] = [
    await actingAs(database, "bureau"),
    await actingAs(database, "focal-point", "D"),
  ];
  const entries = await database.auditEntry.count();
  const { comment } = (await drafted(colleague, id, { text: "Confidential" })).stored!;
  expect((await readOurSubmission(other, id)).drafts).toEqual([]);
  expect(await refusalOf(readOurSubmission(bureau, id))).toBe("refusals.forbidden.comment");
  expect((await search(bureau, { q: "Confidential" })).total).toBe(0);
  expect((await listSubmissions(bureau, id)).total).toBe(0);
  for (const version of [0, 1])
    expect(await drafted(other, id, {}, { id: comment.id, version })).toEqual({ saved: false });
  await removeComment(other, id, comment);
  expect((await ours()).drafts.map((each) => each.comment.text)).toEqual(["Confidential"]);
  expect(await database.auditEntry.count()).toBe(entries);
});

test("of two colleagues who edit one version, the second is shown the first one's words", async () => {
  const { id, focal, colleague } = await scene();
  const { comment } = (await drafted(focal, id, {})).stored!;
  const saves = await Promise.all(
    [focal, colleague].map((who) => drafted(who, id, { text: who.actor.name }, comment)),
  );
  expect(saves.map(({ saved }) => saved).sort()).toEqual([false, true]);
  expect(saves[0].stored?.comment).toEqual(saves[1].stored?.comment);
  expect(await refusalOf(removeComment(focal, id, comment))).toBe(
    "submissions.changedBeforeRemoval",
  );
});

test("a form whose answer was lost goes on saving the same comment", async () => {
  const { id, focal, ours } = await scene();
  const form = { id: randomUUID() };
  await drafted(focal, id, { text: "A" }, form);
  const again = await drafted(focal, id, { text: "A" }, form);
  expect(again).toMatchObject({ saved: true, stored: { comment: { version: 1 } } });
  expect((await drafted(focal, id, { text: "AB" }, again.stored!.comment)).saved).toBe(true);
  expect((await ours()).drafts.map(({ comment }) => comment.text)).toEqual(["AB"]);
});

test("typing is not saved under the name of whoever signed in since", async () => {
  const { id, focal, colleague } = await scene();
  expect(await refusalOf(drafted(focal, id, {}, { user: colleague.actor.userId }))).toBe(
    "submissions.otherUser",
  );
});

test.each([
  ["2", "2 The period is seven days.\n", "2 The period is five days.\n"],
  ["2.1", "2.1 Holidays count too.\n", ""],
  ["3", "", "3 This provision is out of date and goes.\n"],
  [null, days.after, days.before],
])(
  "proposing the former text of provision %s keeps the text in force",
  async (provision, circulated, inForce) => {
    const { id, focal } = await scene();
    expect(await readStartingText(focal, id, { rule: "9.27", provision, language: "ru" })).toEqual({
      language: "en",
      circulated,
      inForce,
    });
    const kept = (await drafted(focal, id, { provision, proposedText: inForce })).stored!;
    expect([kept.problems, redlineAgainst(kept.change!, "in-force").marker]).toEqual([[], "NOC"]);
    expect(
      (await drafted(focal, id, { provision, proposedText: circulated })).stored?.problems,
    ).toEqual(["changesNothing"]);
  },
);

test.each([{ position: null }, { text: " " }])(
  "an unfinished draft (%j) is saved but stops the submission",
  async (content) => {
    const { id, focal } = await scene();
    expect((await drafted(focal, id, content)).saved).toBe(true);
    expect(await refusalOf(sent(focal, id))).toBe("submissions.unfinished");
  },
);

test("only the focal point submits, only what was reviewed, and a retry makes one submission", async () => {
  const { id, focal, colleague, ours } = await scene();
  await drafted(colleague, id, {});
  const first = { language: "en", reviewed: (await ours()).fingerprint, key: "one" };
  expect(await refusalOf(submitUnsent(colleague, id, first))).toBe("refusals.forbidden.submit");
  await drafted(colleague, id, { provision: "1" });
  expect(await refusalOf(submitUnsent(focal, id, first))).toBe("submissions.changedMeanwhile");
  const second = { ...first, reviewed: (await ours()).fingerprint };
  const receipts = await Promise.all([1, 2, 3].map(() => submitUnsent(focal, id, second)));
  expect(new Set(receipts.map(({ receipt }) => receipt))).toEqual(new Set(["CCRR-1-F-1"]));
  expect((await ours()).drafts.map((draft) => [draft.comment.provision, draft.sent])).toEqual([
    ["1", true],
    ["2", true],
  ]);
});

test("what was sent another way can be copied back before it is replaced", async () => {
  const { database, id, focal, ours } = await scene();
  await submitted(database, id, "F", [
    { rule: "9.27", provision: "2", proposedText: "2 Six days." },
  ]);
  expect((await ours()).dropped).toHaveLength(1);
  await restoreDropped(focal, id);
  expect(await ours()).toMatchObject({ dropped: [], drafts: [{ sent: true }] });
});

test("a whole circular is supported in one step, unless there are other drafts to review", async () => {
  const { database, id, focal, colleague, ours } = await scene();
  const other = await actingAs(database, "focal-point", "D");
  for (let tries = 0; tries < 2; tries++)
    await supportCircular(other, id, { language: "fr", key: "one" });
  const { items } = await listSubmissions(focal, id);
  expect(items).toMatchObject([
    { comments: [{ rule: "9.27", position: "support", text: "" }, { rule: "B3" }] },
  ]);
  await drafted(colleague, id, {});
  expect(await refusalOf(supportCircular(focal, id, { language: "en", key: "one" }))).toBe(
    "submissions.changedMeanwhile",
  );
  await draftSupport(colleague, id);
  expect((await ours()).drafts.map(({ comment }) => comment.position)).toEqual([
    "question",
    "support",
  ]);
});

test("after a corrigendum a draft stays on the text that was read, until its authors move it", async () => {
  const { database, id, focal, ours } = await scene();
  const { comment } = (await drafted(focal, id, {})).stored!;
  await corrected(
    database,
    id,
    "1 The notice is examined.\n\n2 Another matter comes first now.\n\n3 The period is seven days.\n",
  );
  await drafted(focal, id, { revisionId: comment.revisionId, text: "From a page that was open" });
  expect((await ours()).drafts.map(({ problems }) => problems)).toEqual([
    ["corrected"],
    ["corrected"],
  ]);
  const { suggested } = await destinationsOf(focal, id, comment);
  await moveComment(focal, id, { id: comment.id, provision: suggested });
  await sent(focal, id);
  const { items } = await listComments({ database, actor: anyone }, id);
  expect(items).toMatchObject([
    { provision: "3", earlier: false },
    { provision: "2", earlier: true },
  ]);
});
