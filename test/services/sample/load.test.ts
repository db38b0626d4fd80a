import { join } from "node:path";
import { operator } from "@/lib/procedure/roles";
import { withStanding } from "@/lib/procedure/standing";
import { loadCircular } from "@/lib/records/circular";
import { prepareStore } from "@/lib/services/store/prepare";
import { useDatabase } from "../../support/database";

const store = useDatabase("all");

beforeAll(() =>
  prepareStore(store.database, { demo: true, contentFolder: join(__dirname, "../../../content") }),
);

test.each([
  ["CCRR-901", "decided"],
  ["CCRR-902", "closed"],
  ["CCRR-903", "open"],
])("%s is %s on the day that the sample is loaded", async (id, stage) => {
  expect((await loadCircular(store.database, operator, id)).stage).toBe(stage);
});

test("no submission of the sample arrives in the future", async () => {
  expect(await store.database.submission.count({ where: { receivedAt: { gt: new Date() } } })).toBe(
    0,
  );
});

test("the circular before the Board has a superseded submission and a late one", async () => {
  const { id, deadline } = await loadCircular(store.database, operator, "CCRR-902");
  const submissions = await store.database.submission.findMany({
    where: { circularId: id },
    orderBy: { receipt: "asc" },
  });
  const setAside = withStanding(submissions, deadline).filter(
    ({ standing }) => standing !== "current",
  );
  expect(setAside.map(({ receipt, standing }) => [receipt, standing])).toEqual([
    ["CCRR-902-XAA-1", "superseded"],
    ["CCRR-902-XAE-2", "late"],
  ]);
});
