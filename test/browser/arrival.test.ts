import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { operator } from "@/lib/procedure/roles";
import { createApiToken } from "@/lib/services/accounts/api-tokens";
import { prepareStore } from "@/lib/services/store/prepare";
import { verifyRecord } from "@/lib/services/record/verify";
import { now } from "@/lib/store/clock";
import { openSession } from "@/lib/store/session";
import { days, drafted } from "../services/submissions/scene";
import { useBrowser } from "../support/browser";
import { circulated } from "../support/circulated";
import { useDatabase } from "../support/database";
import { eventually } from "../support/eventually";
import { actingAs, signInAs } from "../support/people";
import { relayTo } from "../support/relay";
import { startServer, type TestServer } from "../support/server";
import { closeComments } from "../support/time";

const store = useDatabase("all");
const server = {} as TestServer;
const browser = useBrowser(server);
let relay: Awaited<ReturnType<typeof relayTo>>;
let token: string;
let number = 0;
let id: string;
let rule: string;

const health = () => fetch(`${server.url}/api/health`);

async function recovered() {
  relay.set("open");
  await eventually(async () => expect((await fetch(`${server.url}/circulars`)).status).toBe(200));
}

beforeAll(async () => {
  await prepareStore(store.database, { demo: true });
  relay = await relayTo(store.url);
  Object.assign(server, await startServer({ demo: true, env: { DATABASE_URL: relay.url } }));
  const { actor } = await actingAs(store.database, "focal-point", "F");
  token = await createApiToken({ database: store.database, actor: operator }, actor.name);
}, 900_000);

beforeEach(async () => {
  rule = `7.${++number}`;
  id = await circulated(store.database, [{ ...days, rule }], { number, meeting: 500 });
});

afterEach(recovered);

afterAll(async () => {
  await server.stop?.();
  relay?.close();
});

/** Sends all but the last byte. */
function begin(headers: Record<string, string> = {}) {
  const body = JSON.stringify({ language: "en", comments: [{ rule, position: "support" }] });
  const sent = request(`${server.url}/api/v1/circulars/${id}/submissions`, {
    method: "POST",
    headers: { Authorization: `Bearer ${token}`, "Content-Length": body.length, ...headers },
  });
  const written = new Promise((resolve) => sent.write(body.slice(0, -1), resolve));
  const answer = once(sent, "response").then(async ([response]) => ({
    status: response.statusCode,
    retryAfter: response.headers["retry-after"],
    ...((await json(response)) as object),
  }));
  const finish = () => (sent.end(body.slice(-1)), answer);
  return { written, finish };
}

test("a submission is timely although the database stands still until after the deadline", async () => {
  relay.set("frozen");
  const answer = begin().finish();
  expect([(await health()).status, (await fetch(`${server.url}/rules`)).status]).toEqual([
    503, 503,
  ]);
  await closeComments(store.database, id);
  relay.set("open");
  expect(await answer).toMatchObject({ status: 201, late: false });
});

test("a caller gains no time by holding a request open, or by naming one", async () => {
  const early = (await now(store.database)).getTime() - 60_000;
  const { written, finish } = begin({ "rop-stamp": `guess ${early}` });
  await written;
  await health();
  await closeComments(store.database, id);
  await health();
  expect(await finish()).toMatchObject({ status: 201, late: true });
});

test("readers who hold every common connection do not hold up a submission", async () => {
  const session = await openSession(store.url);
  await session.query(`BEGIN; LOCK TABLE "ForthcomingRule"`);
  const readers = Array.from({ length: 15 }, () => fetch(`${server.url}/api/v1/forthcoming`));
  await eventually(async () => {
    const waiting = await session.query("SELECT FROM pg_locks WHERE NOT granted");
    expect(waiting.rowCount).toBeGreaterThanOrEqual(10);
  });
  expect(await begin().finish()).toMatchObject({ status: 201, late: false });

  await session.query("SELECT pg_terminate_backend(pid) FROM pg_locks WHERE NOT granted");
  await session.end();
  const statuses = (await Promise.all(readers)).map(({ status }) => status);
  expect(new Set(statuses)).toEqual(new Set([200, 503]));
});

test("an attempt through the API that got 503 is put on record once the database is back", async () => {
  const before = await now(store.database);
  relay.set("away");
  expect(await begin().finish()).toMatchObject({ status: 503, retryAfter: "5" });
  await closeComments(store.database, id);
  await recovered();
  expect(await begin().finish()).toMatchObject({ status: 201, late: true });

  const { actor } = await actingAs(store.database, "bureau");
  const staff = await createApiToken({ database: store.database, actor: operator }, actor.name);
  await eventually(async () => {
    const answer = await fetch(`${server.url}/api/v1/circulars/${id}/failed-arrivals`, {
      headers: { Authorization: `Bearer ${staff}` },
    });
    const { items } = await answer.json();
    expect(items).toMatchObject([
      { administration: { symbol: "F" }, late: false, followedBy: { receipt: `${id}-F-1` } },
    ]);
    expect(Date.parse(items[0].arrivedAt)).toBeGreaterThan(before.getTime() - 1000);
  });
  expect(
    (await verifyRecord({ database: store.database, actor: operator })).faults,
  ).not.toContainEqual(
    expect.objectContaining({ values: { row: expect.stringContaining("FailedArrival") } }),
  );
});

test("staff see that Submit was first pressed in time", async () => {
  await drafted(await actingAs(store.database, "administration", "XAA"), id, { rule });
  const page = await signInAs(await browser.newPage(), "focal-point");
  await page.goto(`/circulars/${id}/submission`, { waitUntil: "networkidle" });
  await page.getByLabel("I understand that this will be public").check();
  relay.set("away");
  await page.getByRole("button", { name: "Submit 1 comment" }).click();
  await page.getByText("What you typed is still here").waitFor();
  await closeComments(store.database, id);
  await recovered();
  await page.getByRole("button", { name: "Submit 1 comment" }).click();
  await page.waitForURL(`**/submissions/${id}-XAA-1`);
  expect(await page.getByText("Attempts that the server failed").count()).toBe(0);

  await signInAs(page, "bureau");
  await eventually(async () => {
    await page.reload();
    expect(await page.getByText("Before the deadline", { exact: true }).count()).toBe(1);
  });
});

test("health is 503 while the database cannot write, and pages can still be read", async () => {
  const session = await openSession(store.url);
  const database = `DATABASE ${new URL(store.url).pathname.slice(1)}`;
  await session.query(`ALTER ${database} SET default_transaction_read_only = on`);
  const [answer, page] = [await health(), await fetch(`${server.url}/circulars`)];
  await session.query(`ALTER ${database} RESET default_transaction_read_only`);
  await session.end();
  expect([answer.status, await answer.json()]).toEqual([503, { status: "database cannot write" }]);
  expect([page.status, (await health()).status]).toEqual([200, 200]);
});

test("a long submission is reviewed in parts, and sent whole", async () => {
  const user = await actingAs(store.database, "administration", "XAA");
  for (let count = 1; count <= 52; count += 1)
    await drafted(user, id, { rule, text: `Question ${count}` });
  const page = await signInAs(await browser.newPage(), "focal-point");
  await page.goto(`/circulars/${id}/submission`);
  expect(await page.getByRole("article").count()).toBe(50);
  await page.goto(`/circulars/${id}/submission?offset=50`, { waitUntil: "networkidle" });
  expect(await page.getByRole("article").count()).toBe(2);
  await page.getByLabel("I understand that this will be public").check();
  await page.getByRole("button", { name: "Submit 52 comments" }).click();
  await page.waitForURL(`**/submissions/${id}-XAA-1`);
  expect(await store.database.comment.count({ where: { receipt: `${id}-XAA-1` } })).toBe(52);
  await page.getByRole("link", { name: "Read the comments that you submitted" }).click();
  await page.getByText("Question 52", { exact: true }).waitFor();
});
