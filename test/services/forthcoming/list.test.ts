import { anyone } from "@/lib/procedure/roles";
import { listForthcoming } from "@/lib/services/forthcoming/list";
import { removeForthcoming, saveForthcoming } from "@/lib/services/forthcoming/save";
import { circulated, refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";

const store = useDatabase();
const entry = { rule: "9.1", subject: "Time limits", language: "en", expectedDate: "2099-05-01" };
const listed = () => listForthcoming({ database: store.database, actor: anyone });

test("staff keep the list, and anyone reads it with the soonest first", async () => {
  const staff = await actingAs(store.database, "bureau");
  const id = await saveForthcoming(staff, { ...entry, meetingNumber: 120 });
  await saveForthcoming(staff, { ...entry, rule: undefined, expectedDate: "2099-03-01" });
  expect((await listed()).map(({ rule }) => rule)).toEqual([undefined, "9.1"]);
  await saveForthcoming(staff, { ...entry, expectedDate: "2099-01-01" }, id);
  expect(await listed()).toMatchObject([{ id, meetingNumber: undefined }, {}]);
  const member = await actingAs(store.database, "board");
  expect(await refusalOf(saveForthcoming(member, entry))).toBe("refusals.forbidden.draft");
  expect(await refusalOf(removeForthcoming(member, id))).toBe("refusals.forbidden.draft");
  await removeForthcoming(staff, id);
  expect(await refusalOf(saveForthcoming(staff, entry, id))).toBe("preparing.forthcoming.unknown");
});

test("an entry names the circular that came after it, and no earlier one", async () => {
  await circulated(store.database, [{ rule: "9.1", before: "1 One.", after: "1 Two." }]);
  await saveForthcoming(await actingAs(store.database, "bureau"), entry);
  expect((await listed())[0].circular).toBeUndefined();
  await circulated(store.database, [{ rule: "9.1", after: "1 Three." }], { number: 2 });
  expect((await listed())[0].circular?.number).toBe("CCRR/2");
});
