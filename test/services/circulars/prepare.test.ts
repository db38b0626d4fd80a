import { rearranged } from "@/app/circulars/[id]/prepare/moves";
import { addDays, dateOf } from "@/lib/procedure/calendar";
import { anyone } from "@/lib/procedure/roles";
import { arrangeAnnexes } from "@/lib/services/circulars/annexes";
import { createCircular } from "@/lib/services/circulars/create";
import { detailsFingerprint, saveDetails } from "@/lib/services/circulars/details";
import { discardCircular } from "@/lib/services/circulars/discard";
import { letterFingerprint, letterProblems } from "@/lib/services/circulars/letters";
import { listCirculars } from "@/lib/services/circulars/list";
import { placeDraft, removeDraft } from "@/lib/services/circulars/place-draft";
import { readPreparation } from "@/lib/services/circulars/preparation";
import { publishCircular } from "@/lib/services/circulars/publish";
import { readCircularView } from "@/lib/services/circulars/read";
import { removeLetter, saveLetter } from "@/lib/services/circulars/save-letter";
import { suggestCircular } from "@/lib/services/circulars/suggest";
import type { Context } from "@/lib/services/context";
import { discardDraft } from "@/lib/services/drafts/discard";
import { languages } from "@/lib/text/language";
import { refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { decided, drafted, english, text } from "../../support/drafted";
import { actingAs } from "../../support/people";
import { faultsOf } from "@/test/support/faults";

const store = useDatabase();
let staff: Context;
beforeEach(async () => void (staff = await actingAs(store.database, "bureau")));

const meeting = { number: 120, start: "2099-04-20", end: "2099-04-24" };
const create = (sent: object = {}) =>
  createCircular(staff, { number: "CCRR/80", language: "en", meeting, ...sent });
const read = (lang = "en", id = "CCRR-80") => readCircularView(staff, id, { lang });
const preparation = () => readPreparation(staff, "CCRR-80");
const annexes = async () => {
  const { revisions, annexTitles } = await read();
  return revisions.map(({ annex, rule }) => `${annex} ${rule} ${annexTitles[annex] ?? ""}`.trim());
};

async function ready(rule: string) {
  const draft = await drafted(staff, { en: text(...english) }, rule);
  await draft.save({
    markdown: text(...english).replace("30", "45"),
    reasons: [{ markdown: "More time." }],
  });
  return draft;
}

test("the timetable and the letter follow from the meeting, in each language", async () => {
  await create({ drafts: [(await ready("9.1")).id] });
  expect((await read()).deadline).toEqual(new Date("2099-03-23T16:00:00Z"));
  expect((await read()).letter).toMatch(
    /\*\*Annex 1\*\*: Rule 9\.1\n[^]*No\. 120[^]*\*\*23 March 2099 at 16:00 UTC\*\*/,
  );
  for (const language of languages) {
    await saveLetter(staff, "CCRR-80", { language });
    expect(await read(language)).toMatchObject({
      language,
      letter: expect.stringMatching(/ 9\.1\n[^]*120[^]*16:00 UTC\*\*/),
    });
  }
  expect(await letterProblems(store.database, (await preparation()).circular)).toEqual([]);
  expect(await suggestCircular(staff)).toMatchObject({ number: "CCRR/81", meeting });
});

test("a letter follows the circular until it is edited, and is then checked against the deadline", async () => {
  await create();
  await saveLetter(staff, "CCRR-80", {
    language: "en",
    subject: "Ours",
    letter: (await read()).letter,
  });
  await saveLetter(staff, "CCRR-80", { language: "fr" });
  await saveLetter(staff, "CCRR-80", {
    language: "fr",
    letter: `${(await read("fr")).letter}\nMerci.`,
  });
  await placeDraft(staff, "CCRR-80", (await ready("9.1")).id);
  await saveDetails(staff, "CCRR-80", { deadline: "2099-03-20T12:00:00Z" });
  expect((await read()).letter).toMatch(/Rule 9\.1[^]*20 March 2099 at 12:00/);
  expect((await read("fr")).letter).toMatch(/23 mars 2099[^]*Merci/);
  expect(await letterProblems(store.database, (await preparation()).circular)).toMatchObject([
    { language: "fr" },
  ]);
  await removeLetter(staff, "CCRR-80", { language: "fr" });
  expect(await refusalOf(removeLetter(staff, "CCRR-80", { language: "en" }))).toBe(
    "circulars.lastLetter",
  );
});

test("a refused circular leaves nothing behind", async () => {
  const [first, second] = [await ready("9.1"), await ready("9.1")];
  expect(await refusalOf(create({ drafts: [first.id, second.id] }))).toBe("circulars.ruleTwice");
  expect(await refusalOf(create({ meeting: { number: 7 } }))).toBe("circulars.meetingDatesNeeded");
  expect(await refusalOf(create({ deadline: "2099-04-21T00:00:00Z" }))).toBe(
    "circulars.deadlineAfterMeeting",
  );
  expect([await store.database.circular.count(), await store.database.meeting.count()]).toEqual([
    0, 0,
  ]);
  await create();
  expect(await refusalOf(create({ number: "ccrr-080" }))).toBe("circulars.exists");
});

test("saving a deadline twice, or from another zone, never shifts it, and one with no zone is refused", async () => {
  await create();
  for (const deadline of [
    "2099-03-29T01:30:00Z",
    "2099-03-29T01:30:00Z",
    "2099-03-29T03:30:00+02:00",
    undefined,
  ]) {
    await saveDetails(staff, "CCRR-80", { deadline });
    expect((await read()).deadline).toEqual(new Date("2099-03-29T01:30:00Z"));
  }
  expect(await refusalOf(saveDetails(staff, "CCRR-80", { deadline: "2099-03-29T01:30:00" }))).toBe(
    "refusals.input.format",
  );
});

test("a page opened earlier does not overwrite a colleague's letter or dates", async () => {
  await create();
  const { circular, letters } = await preparation();
  await saveLetter(staff, "CCRR-80", { language: "en", letter: "First." });
  await saveDetails(staff, "CCRR-80", { date: "2098-01-01" });
  const letter = { language: "en", letter: "Second.", reviewed: letterFingerprint(letters[0]) };
  const details = { date: "2098-02-02", reviewed: detailsFingerprint(circular) };
  expect(await refusalOf(saveLetter(staff, "CCRR-80", letter))).toBe("circulars.changedMeanwhile");
  expect(await refusalOf(saveDetails(staff, "CCRR-80", details))).toBe(
    "circulars.changedMeanwhile",
  );
  expect(await read()).toMatchObject({ letter: "First.\n", date: "2098-01-01" });
});

test("a circular keeps its letter and drafts under a new number", async () => {
  await create({ letter: "Ours.", drafts: [(await ready("9.1")).id] });
  expect(await saveDetails(staff, "CCRR-80", { number: "CCRR/81" })).toBe("CCRR-81");
  expect(await read("en", "CCRR-81")).toMatchObject({
    letter: "Ours.\n",
    revisions: [{ rule: "9.1" }],
  });
  expect(await refusalOf(read())).toBe("circulars.unknown");
});

test("annexes move, join and part with their titles, and no number is skipped", async () => {
  const drafts = [(await ready("9.1")).id, (await ready("9.2")).id, (await ready("9.3")).id];
  await create({ drafts });
  await arrangeAnnexes(staff, "CCRR-80", {
    annexes: drafts.map((id, index) => ({ title: "ABC"[index], drafts: [id] })),
  });
  const move = async (name: string, draft: number) => {
    await arrangeAnnexes(staff, "CCRR-80", {
      annexes: rearranged((await preparation()).annexes, `${name} ${drafts[draft]}`),
    });
    return annexes();
  };
  expect(await move("up", 2)).toEqual(["1 9.1 A", "2 9.3 C", "3 9.2 B"]);
  expect(await move("down", 0)).toEqual(["1 9.3 C", "2 9.1 A", "3 9.2 B"]);
  expect(await move("join", 1)).toEqual(["1 9.3 C", "2 9.1 A; B", "2 9.2 A; B"]);
  expect(await move("raise", 1)).toEqual(["1 9.3 C", "2 9.2 A; B", "2 9.1 A; B"]);
  expect(await move("split", 0)).toEqual(["1 9.3 C", "2 9.2 A; B", "3 9.1"]);
  await removeDraft(staff, "CCRR-80", drafts[2]);
  expect(await annexes()).toEqual(["1 9.2 A; B", "2 9.1"]);
  expect(await refusalOf(arrangeAnnexes(staff, "CCRR-80", { annexes: [{ drafts }] }))).toBe(
    "circulars.otherDrafts",
  );
  await discardCircular(staff, "CCRR-80");
  expect(await store.database.draft.count({ where: { annex: null } })).toBe(3);
});

test("an error blocks publishing, whatever the reason", async () => {
  await create();
  expect(await refusalOf(publishCircular(staff, "CCRR-80", { reason: "Urgent" }))).toBe(
    "circulars.hasErrors",
  );
  await placeDraft(staff, "CCRR-80", (await ready("9.1")).id);
  await decided(store.database, { en: "1 Another text.\n" });
  expect(await refusalOf(publishCircular(staff, "CCRR-80", { reason: "Urgent" }))).toBe(
    "circulars.hasErrors",
  );
  expect(await refusalOf(publishCircular(staff, "CCRR-80", { alreadyIssued: true }))).toBe(
    "circulars.notIssued",
  );
});

test("a short timetable needs a reason, and the public reads it with exactly what was previewed", async () => {
  const start = addDays(dateOf(new Date()), 60);
  await create({ meeting: { number: 5, start, end: start }, drafts: [(await ready("9.1")).id] });
  const visitor = { ...staff, actor: anyone };
  expect(await refusalOf(publishCircular(staff, "CCRR-80", { reason: " " }))).toBe(
    "circulars.reasonNeeded",
  );
  expect(await listCirculars(visitor)).toEqual([]);
  const { letter, revisions, fingerprint } = await read();
  await publishCircular(staff, "CCRR-80", { reason: "Urgent", reviewed: fingerprint });
  expect(await readCircularView(visitor, "CCRR-80")).toMatchObject({
    stage: "open",
    departureReason: "Urgent",
    letter,
    revisions: [{ markdown: revisions[0].markdown, reasons: revisions[0].reasons }],
  });
  expect(await refusalOf(saveDetails(staff, "CCRR-80", { date: start }))).toBe(
    "circulars.alreadyPublished",
  );
});

test("a circular that goes out later than its date needs a reason for the time that is lost", async () => {
  const start = addDays(dateOf(new Date()), 60);
  const dates = { date: addDays(start, -70), meeting: { number: 5, start, end: start } };
  await create({ ...dates, drafts: [(await ready("9.1")).id] });
  expect(await refusalOf(publishCircular(staff, "CCRR-80"))).toBe("circulars.reasonNeeded");
});

test("nothing is published if anything changed after the review", async () => {
  const draft = await ready("9.1");
  await create({ drafts: [draft.id] });
  const changes = [
    () => draft.save({ markdown: text(...english).replace("30", "60") }),
    () => saveLetter(staff, "CCRR-80", { language: "en", subject: "Another" }),
    () => saveDetails(staff, "CCRR-80", { deadline: "2099-03-01T16:00:00Z" }),
    () => arrangeAnnexes(staff, "CCRR-80", { annexes: [{ title: "New", drafts: [draft.id] }] }),
    async () => placeDraft(staff, "CCRR-80", (await ready("9.2")).id),
  ];
  for (const change of changes) {
    const reviewed = (await read()).fingerprint;
    await change();
    expect(await refusalOf(publishCircular(staff, "CCRR-80", { reviewed }))).toBe(
      "circulars.changedSinceReview",
    );
  }
});

test("only BR staff prepare a circular", async () => {
  await create();
  const member = await actingAs(store.database, "board");
  for (const service of [
    saveDetails,
    saveLetter,
    removeLetter,
    arrangeAnnexes,
    publishCircular,
    discardCircular,
    readPreparation,
  ]) {
    expect(await refusalOf(service(member, "CCRR-80", {}))).toBe("refusals.forbidden.draft");
  }
});

test("discarding a draft leaves no gap in the annexes", async () => {
  await create();
  const drafts = [await ready("9.1"), await ready("9.2")];
  for (const { id } of drafts) await placeDraft(staff, "CCRR-80", id);
  await discardDraft(staff, drafts[0].id);
  expect((await readCircularView(staff, "CCRR-80")).revisions).toMatchObject([
    { rule: "9.2", annex: 1 },
  ]);
});

test("a number that is taken and a deadline after the meeting are told at once", async () => {
  await create();
  await create({ number: "CCRR/81" });
  const faulty = { number: "CCRR/81", deadline: "2099-05-01T16:00:00Z" };
  const both = ["deadline circulars.deadlineAfterMeeting", "number circulars.exists"];
  expect(await faultsOf(() => create(faulty))).toEqual(both);
  expect(await faultsOf(() => saveDetails(staff, "CCRR-80", faulty))).toEqual(both);
});
