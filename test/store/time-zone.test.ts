import { connect, type Transaction } from "@/lib/store/database";
import { openSession } from "@/lib/store/session";
import { useDatabase } from "../support/database";

const store = useDatabase();
const instants = ["2027-01-15T16:00:00.000Z", "2027-07-15T23:59:59.289Z"].map(
  (text) => new Date(text),
);

/** Each way that an instant goes in or comes out, against the number that the database holds. */
async function expectInstantsKept(database: Transaction): Promise<void> {
  for (const expiresAt of instants) {
    const key = expiresAt.toISOString();
    const created = await database.attempt.create({ data: { key, count: 1, expiresAt } });
    expect(created.expiresAt).toEqual(expiresAt);
    expect(await database.attempt.count({ where: { expiresAt: { in: [expiresAt] } } })).toBe(1);
    expect(
      await database.$queryRaw`
        SELECT (extract(epoch FROM "expiresAt") * 1000)::float8 AS held, "expiresAt" AS read,
          ARRAY["expiresAt"] AS listed, "expiresAt" = ${expiresAt} AS sent,
          "expiresAt" = ANY(${instants}::timestamptz[]) AS "sentInList"
        FROM "Attempt" WHERE key = ${key}`,
    ).toEqual([
      {
        held: expiresAt.getTime(),
        read: expiresAt,
        listed: [expiresAt],
        sent: true,
        sentInList: true,
      },
    ]);
  }
}

test.each(["-c statement_timeout=60000", "-c TimeZone=Asia/Tokyo -c DateStyle=German"])(
  "?options=%s moves no instant in a database set to Zurich",
  async (options) => {
    const name = new URL(store.url).pathname.slice(1);
    await store.database.$executeRawUnsafe(`ALTER DATABASE ${name} SET TimeZone = 'Europe/Zurich'`);
    const url = `${store.url}?options=${encodeURIComponent(options)}`;
    const database = connect(url);
    await expectInstantsKept(database).finally(() => database.$disconnect());
    const session = await openSession(url);
    const { rows } = await session
      .query("SELECT to_timestamp(0)::text AS text")
      .finally(() => session.end());
    expect(rows).toEqual([{ text: "1970-01-01 00:00:00+00" }]);
  },
);

test.each(["Europe/Zurich", "America/St_Johns", "Asia/Kathmandu"])(
  "instants stay right when a pooler hands over a session in %s",
  (zone) =>
    store.database.$transaction(async (transaction) => {
      await transaction.$executeRaw`SELECT set_config('TimeZone', ${zone}, true)`;
      await expectInstantsKept(transaction);
    }),
);

test("text that looks like an instant stays as it is", async () => {
  const key = "2027-01-15 16:00:00+01";
  const created = await store.database.attempt.create({
    data: { key, count: 1, expiresAt: instants[0] },
  });
  expect(created.key).toBe(key);
});
