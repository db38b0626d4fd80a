import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { clusterIn } from "@/lib/store/embedded/cluster";
import { findPostmaster } from "@/lib/store/embedded/postmaster";
import { startServer } from "@/lib/store/embedded/server";
import { openStore, type Store } from "@/lib/store/open";
import { openSession } from "@/lib/store/session";
import { eventually } from "../support/eventually";
import { temporaryFolder } from "../support/folder";

// Under root, PostgreSQL's account cannot enter the temporary folder above this one.
const data = path.join(temporaryFolder(), "l’été 2030");
const cluster = clusterIn(data);
const note = (store: Store, name: string) =>
  store.database.setting.create({ data: { name, value: "" } });
const has = async (store: Store, name: string) =>
  (await store.database.setting.count({ where: { name } })) === 1;

test("several openers of a new folder share one server, and the last to close stops it", async () => {
  const [first, second, third] = await Promise.all([1, 2, 3].map(() => openStore({ data })));
  await note(first, "shared");
  await first.close();
  expect(await has(second, "shared")).toBe(true);
  await Promise.all([second.close(), third.close()]);
  expect(findPostmaster(cluster)).toBeUndefined();
});

test("openers that come as others leave never lose the server", async () => {
  const visit = async (visitor: number) => {
    for (let round = 0; round < 3; round += 1) {
      const store = await openStore({ data });
      await note(store, `visit ${visitor} ${round}`);
      await store.close();
    }
  };
  await Promise.all([visit(1), visit(2), visit(3)]);
  expect(findPostmaster(cluster)).toBeUndefined();
});

test("a server that a killed process left running is adopted, then stopped", async () => {
  await startServer(data);
  const { pid } = findPostmaster(cluster)!;
  const store = await openStore({ data });
  expect(findPostmaster(cluster)?.pid).toBe(pid);
  await store.close();
  expect(findPostmaster(cluster)).toBeUndefined();
});

test("after kill -9 the server comes back under an open store, with what was committed", async () => {
  const store = await openStore({ data });
  await note(store, "committed");
  const { pid } = findPostmaster(cluster)!;
  process.kill(pid, "SIGKILL");
  await eventually(async () => {
    expect(findPostmaster(cluster)?.pid ?? pid).not.toBe(pid);
    expect(await has(store, "committed")).toBe(true);
  });
  await store.close();
  expect(findPostmaster(cluster)).toBeUndefined();
});

test("a process that has taken the number of a dead server is left alone", async () => {
  await (await openStore({ data })).close();
  const { uid, gid } = fs.statSync(cluster);
  const bystander = spawn("sleep", ["120"], { uid, gid, cwd: "/" });
  const pidFile = path.join(cluster, "postmaster.pid");
  fs.writeFileSync(pidFile, `${bystander.pid}\n${cluster}\n0\n1\n\n\n\nready\n`);
  fs.chownSync(pidFile, uid, gid);
  await (await openStore({ data })).close();
  expect(bystander.signalCode).toBeNull();
  bystander.kill();
});

test("the server moves to another port when its last one is taken", async () => {
  const before = await openStore({ data });
  await before.close();
  const squatter = createServer().listen(Number(new URL(before.url).port), "127.0.0.1");
  await once(squatter, "listening");
  const after = await openStore({ data });
  await after.close();
  squatter.close();
  expect(after.url).not.toBe(before.url);
});

test("a copy of a running store's folder gets a server of its own", async () => {
  const original = await openStore({ data });
  const copied = path.join(temporaryFolder(), "copy");
  execFileSync("cp", ["-R", data, copied]);
  const copy = await openStore({ data: copied });
  await note(copy, "only in the copy");
  await copy.close();
  expect(await has(original, "only in the copy")).toBe(false);
  await original.close();
});

test("the server wants its password, syncs commits and folds capitals beyond ASCII", async () => {
  const store = await openStore({ data });
  await expect(openSession(store.url.replace(/:\w+@/, ":wrong@"))).rejects.toThrow(/password/);
  const facts = await store.database.$queryRaw`
    SELECT lower('ÉЖ'), to_tsvector('simple', 'ÉЖ')::text AS search, current_setting('fsync') AS fsync`;
  await store.close();
  expect(facts).toEqual([{ lower: "éж", search: "'éж':1", fsync: "on" }]);
});

test("a file in place of the folder is refused by name", async () => {
  const file = path.join(temporaryFolder(), "notes.txt");
  fs.writeFileSync(file, "");
  await expect(openStore({ data: file })).rejects.toThrow(`cannot be kept in ${file}`);
});

describe("DATABASE_URL", () => {
  afterEach(() => delete process.env.DATABASE_URL);

  test("names a server that closing the store leaves running", async () => {
    process.env.DATABASE_URL = await startServer(data);
    const store = await openStore({ demo: true });
    await store.close();
    expect(store.url).toBe(process.env.DATABASE_URL);
    expect(findPostmaster(cluster)).toBeDefined();
  });

  test("may name the schema `public`, and no other", async () => {
    const url = await startServer(data);
    process.env.DATABASE_URL = `${url}?schema=rules`;
    await expect(openStore()).rejects.toThrow(/the schema “rules”/);
    process.env.DATABASE_URL = `${url}?schema=public`;
    await (await openStore()).close();
  });

  test("is refused when it is no PostgreSQL URL, and gives way to a named folder", async () => {
    process.env.DATABASE_URL = "file:./store.db";
    await expect(openStore()).rejects.toThrow(/must look like postgresql:/);
    await (await openStore({ data })).close();
  });
});
