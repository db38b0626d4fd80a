import { loadCircular } from "@/lib/records/circular";
import { circularSummaryOf } from "@/lib/records/circular-summary";
import { decide } from "@/lib/services/board/decide";
import { saveFinal } from "@/lib/services/board/save-final";
import { boardPublication } from "@/lib/services/exports/consolidated";
import { createMeeting } from "@/lib/services/meetings/create";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { readMeeting } from "@/lib/services/meetings/read";
import { readDocument } from "@/lib/services/meetings/read-document";
import { circulated, refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { closeComments } from "../../support/time";

const store = useDatabase();
const rules = ["9.1", "9.2"];

async function closedCircular() {
  const bureau = await actingAs(store.database, "bureau");
  const proposed = rules.map((rule) => ({ rule, before: "1 Five years.", after: "1 Six years." }));
  const id = await circulated(store.database, proposed);
  await closeComments(store.database, id);
  await createMeeting(bureau, { number: 2, start: "2090-03-01", end: "2090-03-05" });
  return {
    id,
    bureau,
    defer: (rule: string) => decide(bureau, id, { rule, outcome: "deferred", reasons: "Later." }),
    edit: (rule: string) =>
      saveFinal(bureau, id, rule, { language: "en", markdown: "1 Ten years.\n", after: 0 }),
    /** Each Rule of a document, with whether its final draft was edited. */
    issued: async (meeting: string, revision: string) =>
      (await readDocument(bureau, meeting, revision)).dossiers.map(
        ({ revision: { rule }, finals }) => `${rule}${finals.length > 0 ? " edited" : ""}`,
      ),
  };
}

test("a circular whose Rules were all deferred still awaits the Board", async () => {
  const { id, bureau, defer } = await closedCircular();
  for (const rule of rules) await defer(rule);
  expect(circularSummaryOf(await loadCircular(store.database, bureau.actor, id))).toMatchObject({
    stage: "closed",
    rules: rules.map(() => ({ decided: false, deferred: true })),
  });
});

test("work after a deferral goes into the next meeting's document, which names the deferral", async () => {
  const { bureau, defer, edit, issued } = await closedCircular();
  await issueDocument(bureau, "1");
  await defer("9.1");
  await edit("9.1");
  expect((await readMeeting(bureau, "1")).review?.changed).toBe(false);
  expect(await refusalOf(issueDocument(bureau, "1"))).toBe("meetings.nothingNew");

  await edit("9.2");
  await issueDocument(bureau, "1");
  expect(await issued("1", "1")).toEqual(["9.1", "9.2 edited"]);
  await issueDocument(bureau, "2");
  expect(await issued("2", "0")).toEqual(["9.1 edited"]);
  const printed = async (meeting: string) =>
    JSON.stringify(await boardPublication(bureau, meeting, "0", {}));
  expect(await printed("2")).toContain("Circulated in CCRR/1, and deferred at meeting 1.");
  expect(await printed("1")).not.toContain("deferred");
});

test("a document first issued after a deferral leaves out a Rule that was worked on since", async () => {
  const { bureau, defer, edit, issued } = await closedCircular();
  for (const rule of rules) await defer(rule);
  await edit("9.1");
  await issueDocument(bureau, "1");
  expect(await issued("1", "0")).toEqual(["9.2"]);
});
