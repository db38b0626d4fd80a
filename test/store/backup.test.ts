import { readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { operator } from "@/lib/procedure/roles";
import { verifyRecord } from "@/lib/services/record/verify";
import { prepareStore } from "@/lib/services/store/prepare";
import { restoreBackup } from "@/lib/store/backup/restore";
import { writeBackup } from "@/lib/store/backup/write";
import { migrate, readMigrations } from "@/lib/store/migrate";
import { refusalOf, submitted } from "../support/circulated";
import { rop } from "../support/cli";
import { useDatabase } from "../support/database";
import { dump } from "../support/dump";
import { temporaryFolder } from "../support/folder";

const source = useDatabase("all");
const target = useDatabase();
const file = path.join(temporaryFolder(), "store.backup");
const faultsIn = async ({ database }) => (await verifyRecord({ database, actor: operator })).faults;
const submit = (text: string) =>
  submitted(source.database, "CCRR-903", "F", [{ rule: "9.27", text }]);
let saved: Record<string, string[]>;

beforeAll(async () => {
  await prepareStore(source.database, { demo: true });
  await submit('Awkward "text", (with) \\ and\nlines\u2028, and 😀');
  await writeBackup(source.url, file);
  saved = await dump(source.url);
}, 120_000);

test("a backup comes back whole, with its guards, into a store that was only served", async () => {
  expect(statSync(file).mode & 0o077).toBe(0);
  await prepareStore(target.database, { demo: false });
  await restoreBackup(target.url, file);
  expect(await dump(target.url)).toEqual(saved);
  expect(await faultsIn(target)).toEqual([]);
  await expect(target.database.comment.deleteMany()).rejects.toThrow();
  expect(await refusalOf(restoreBackup(target.url, file))).toBe("record.notEmpty");
});

test("a backup taken while submissions arrive is consistent", async () => {
  const busy = path.join(temporaryFolder(), "busy.backup");
  let isDone = false;
  const backup = writeBackup(source.url, busy).finally(() => (isDone = true));
  for (let count = 0; !isDone && count < 200; count += 1) await submit(`Number ${count}`);
  await backup;
  await restoreBackup(target.url, busy);
  expect(await faultsIn(target)).toEqual([]);
});

test("an older backup passes through the migrations since, and a newer one is refused", async () => {
  const later = {
    name: "99990101000000_later",
    sql: `ALTER TABLE "Meeting" RENAME "end" TO finish; ALTER TABLE "Comment" ADD later text`,
  };
  expect(await refusalOf(restoreBackup(target.url, file, readMigrations().slice(0, -1)))).toBe(
    "record.newerBackup",
  );
  await migrate(target.url, [...readMigrations(), later]);
  await restoreBackup(target.url, file, [...readMigrations(), later]);
  expect(await target.database.$queryRaw`SELECT finish FROM "Meeting"`).toHaveLength(3);
  expect(await faultsIn(target)).toEqual([]);
});

test.each([
  ["cut off", (bytes) => bytes.subarray(0, bytes.length - 4), "record.damaged"],
  ["cut off early", (bytes) => bytes.subarray(0, 30), "record.damaged"],
  [
    "with a flipped bit",
    (bytes) => bytes.map((byte, at) => (at === 9000 ? byte ^ 1 : byte)),
    "record.damaged",
  ],
  [
    "edited",
    (bytes) => gzipSync(gunzipSync(bytes).toString().replace("Awkward", "Another")),
    "record.damaged",
  ],
  ["of another kind", () => "Some text", "record.notBackup"],
  ["of other gzipped text", () => gzipSync("null\n"), "record.notBackup"],
])("a file %s is refused, and the store stays empty", async (_name, damage, key) => {
  const damaged = path.join(temporaryFolder(), "damaged");
  writeFileSync(damaged, damage(readFileSync(file)));
  expect(await refusalOf(restoreBackup(target.url, damaged))).toBe(key);
  expect(Object.values(await dump(target.url)).flat()).toEqual([]);
});

test("the commands carry a store from an external server to an embedded one", async () => {
  const cwd = temporaryFolder();
  expect(
    (await rop(["backup", "-o", "copy"], { cwd, env: { DATABASE_URL: source.url } })).status,
  ).toBe(0);
  expect(await rop(["restore", "missing", "--data", "store"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no such file"),
  });
  expect((await rop(["restore", "copy", "--data", "store"], { cwd })).status).toBe(0);
  expect(await rop(["verify", "CCRR-903-F-1", "--data", "store"], { cwd })).toMatchObject({
    status: 0,
  });
});
