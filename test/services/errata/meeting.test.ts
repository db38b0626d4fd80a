import { formatDate } from "@/lib/messages/dates";
import { addDays } from "@/lib/procedure/calendar";
import { loadCircular } from "@/lib/records/circular";
import { loadMeeting } from "@/lib/records/meeting";
import { circularsFeed } from "@/lib/services/circulars/feeds";
import { readErratum } from "@/lib/services/errata/read";
import { announcementPublication } from "@/lib/services/exports/meetings";
import { announce } from "@/lib/services/meetings/announce";
import { readAnnouncement } from "@/lib/services/meetings/announcement";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { readDocument } from "@/lib/services/meetings/read-document";
import { listNotices } from "@/lib/services/notices/inbox";
import { refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { errataIn, first, second } from "./scene";

const store = useDatabase();

test("a meeting's dates are corrected for every reader, and the old ones stay on record", async () => {
  const member = await actingAs(store.database, "board");
  const { everyone, ...scene } = await errataIn(store.database);
  const id = await scene.propose(1, { before: first, after: second });
  const before = await loadMeeting(store.database, 1);
  const end = addDays(before.end, 3);
  const erratum = { kind: "meeting", meeting: 1, end, reason: "It lasts longer." };
  const refusal = (more: object) => refusalOf(scene.correct({ ...erratum, ...more }));
  expect(await refusal({ end: addDays(before.start, -1) })).toBe("circulars.meetingEndsFirst");
  expect(await refusal({ start: "0027-01-01" })).toBe("errata.impossibleYear");
  expect(await refusal({ start: "2001-01-01" })).toBe("errata.beforeCircular");

  const { entry } = await scene.preview(erratum);
  await scene.correct(erratum);
  expect((await loadCircular(store.database, everyone.actor, id)).meeting).toEqual({
    ...before,
    end,
  });
  expect((await readErratum(everyone, 1)).facts).toEqual([
    { name: "end", before: before.end, after: end },
  ]);
  expect((await listNotices(member, "en")).items[0].text).toContain(`to ${formatDate(end, "en")}`);
  expect(await refusal({ end: before.end, entry })).toBe("errata.overtaken");

  expect(await scene.faults()).toEqual([]);
  await store.database.meeting.update({ where: { number: 1 }, data: before });
  expect(await scene.faults()).toEqual([{ key: "errata.meetingAltered", values: { number: 1 } }]);
});

test("papers that were issued keep the dates that they gave, and lead to the errata since", async () => {
  const { everyone, bureau, ...scene } = await errataIn(store.database);
  const id = await scene.propose(1, { before: first, after: second });
  const { end } = await loadMeeting(store.database, 1);
  const lengthen = (days: number) =>
    scene.correct({ kind: "meeting", meeting: 1, end: addDays(end, days), reason: "Longer." });
  await issueDocument(bureau, "1");
  await lengthen(1);
  await scene.record(id, "approved");
  await announce(bureau, "1", { number: 479 });
  await lengthen(2);
  await scene.correct(scene.decision(1, { outcome: "rejected" }));

  const numbered = (...numbers: number[]) => numbers.map((number) => ({ number }));
  expect(await readDocument(everyone, "1", "0")).toMatchObject({
    meeting: { end },
    errata: numbered(1, 2),
  });
  expect(await readAnnouncement(everyone, "1", "479")).toMatchObject({
    meeting: { end: addDays(end, 1) },
    errata: numbered(2, 3),
    rules: [{ markdown: second }],
  });
  expect(JSON.stringify(await announcementPublication(everyone, "1", "479", {}))).toMatch(
    /Erratum 3 .*corrected a decision/,
  );
  expect(await circularsFeed(store.database, "https://rules.test", "en")).toContain("/errata/3");
});
