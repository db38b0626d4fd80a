import { readFileSync } from "node:fs";
import { readCircularFile } from "@/lib/import/circular-file";
import { decide } from "@/lib/services/board/decide";
import { discardCircular } from "@/lib/services/circulars/discard";
import { importCircular } from "@/lib/services/circulars/import";
import { listAudit } from "@/lib/services/record/list";
import { verifyRecord } from "@/lib/services/record/verify";
import { circulated, submitted } from "../../support/circulated";
import { rop } from "../../support/cli";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { closeComments, tamper } from "../../support/time";

const store = useDatabase();
const rule = "9.27";

async function recorded() {
  const bureau = await actingAs(store.database, "bureau");
  const id = await circulated(store.database, [
    { rule, before: "1 Five years.", after: "1 Seven years." },
  ]);
  const receipt = await submitted(store.database, id, "F", [{ rule }, { rule, provision: "1" }]);
  await actingAs(store.database, "board");
  const faults = async (claims?) =>
    (await verifyRecord(bureau, claims)).faults.map(
      ({ key, values }) => `${key.split(".")[1]} ${Object.values(values ?? {})}`,
    );
  return { bureau, id, receipt, faults };
}

test("an untouched record is whole, also after a reconstruction is discarded", async () => {
  const { bureau, faults } = await recorded();
  const { id } = await importCircular(
    bureau,
    readCircularFile(readFileSync("test/fixtures/circulars/typed.en.md")),
  );
  expect(await faults()).toEqual([]);
  await discardCircular(bureau, id);
  expect(await faults()).toEqual([]);
});

test.each([
  [`UPDATE "VersionText" SET markdown = '1 Six years.'`, /^rowAltered VersionText/],
  [`DELETE FROM "Version"`, /^rowRemoved Version 9.27 1$/],
  [`UPDATE "Comment" SET position = 'oppose' WHERE place = 1`, /^rowAltered Comment CCRR-1-F-1 1$/],
  [`DELETE FROM "Comment" WHERE place = 1`, /^rowRemoved Comment CCRR-1-F-1 1$/],
  [
    `UPDATE "Submission" SET "receivedAt" = "receivedAt" - interval '1 ms'`,
    /^rowAltered Submission CCRR-1-F-1/,
  ],
  [`DELETE FROM "Submission"`, /^rowRemoved Submission CCRR-1-F-1/],
  [`UPDATE "CircularText" SET letter = ''`, /^rowAltered CircularText CCRR-1 en$/],
  [
    `INSERT INTO "Version" (id, rule, number, "provisionIds") VALUES ('x', 'B3', 1, '{}')`,
    /^rowAdded Version B3 1$/,
  ],
  [`UPDATE "AuditEntry" SET actor = 'another' WHERE number = 2`, /^entryAltered 2$/],
  [`DELETE FROM "AuditEntry" WHERE number = 2`, /^entryRemoved 2$/],
  [
    `DELETE FROM "AuditEntry" WHERE number = (SELECT max(number) FROM "AuditEntry")`,
    /^tailRemoved/,
  ],
])("%s is found", async (sql, fault) => {
  const { faults } = await recorded();
  await tamper(store.database, sql);
  expect(await faults()).toEqual([expect.stringMatching(fault)]);
});

test("a moved deadline is found, and nothing else after a decision", async () => {
  const { bureau, id, faults } = await recorded();
  await closeComments(store.database, id);
  await decide(bureau, id, { rule, outcome: "approved", reasons: "Agreed." });
  expect(await faults()).toEqual([expect.stringMatching(/^rowAltered Circular CCRR-1/)]);
  expect((await listAudit(bureau, { q: "DECISION" })).items).toMatchObject([
    { actor: bureau.actor.name, subject: id },
  ]);
  expect((await listAudit(bureau, { q: "%" })).total).toBe(0);
});

test("the command checks a receipt, and a hash kept from an earlier check", async () => {
  const { receipt, faults } = await recorded();
  const verify = (...parameters: string[]) =>
    rop(["verify", ...parameters], { env: { DATABASE_URL: store.url } });
  const { status, stdout } = await verify(receipt.receipt, "--hash", receipt.hash);
  expect({ status, stdout }).toEqual({
    status: 0,
    stdout: expect.stringContaining(receipt.receivedAt.toISOString()),
  });
  expect((await verify(receipt.receipt, "--hash", "0")).status).toBe(1);
  await actingAs(store.database, "admin");
  expect(await faults({ head: /Last hash: (\w+)/.exec(stdout)![1] })).toEqual([]);
  expect(await faults({ head: "0", receipt: "CCRR-1-G-1" })).toEqual([
    "rewritten ",
    "unknown CCRR-1-G-1",
  ]);
});
