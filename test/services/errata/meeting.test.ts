import { formatDate } from "@/lib/messages/dates";
import { addDays } from "@/lib/procedure/calendar";
import { loadCircular } from "@/lib/records/circular";
import { loadMeeting } from "@/lib/records/meeting";
import { readErratum } from "@/lib/services/errata/read";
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
