import { convert } from "@/lib/jobs/convert";
import { Refusal } from "@/lib/messages/refusal";
import { anyone } from "@/lib/procedure/roles";
import { download } from "@/lib/services/background/download";
import { importCircular } from "@/lib/services/circulars/import";
import { recordErratum } from "@/lib/services/errata/record";
import { exportDocument } from "@/lib/services/exports/export";
import type { ExportTarget } from "@/lib/services/exports/kinds";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { returnSubmission } from "@/lib/services/submissions/acts";
import { connect } from "@/lib/store/database";
import { outagesSoFar } from "@/lib/store/outages";
import { heading, text, timetable } from "@/test/import/circular/circular";
import { circulated, refusalOf, submitted } from "@/test/support/circulated";
import { useDatabase } from "@/test/support/database";
import { actingAs } from "@/test/support/people";
import { relayTo } from "@/test/support/relay";
import { closeComments } from "@/test/support/time";
import { rulebookFile } from "@/test/support/word-source";
import { corrected, days } from "../submissions/scene";

const store = useDatabase();
const rule = { kind: "rule", rule: "9.27" } as const;
const circular = { kind: "circular", circular: "CCRR-1" } as const;
const reader = () => ({ database: store.database, actor: anyone });
const staff = () => actingAs(store.database, "bureau");

async function markdown(target: ExportTarget, context = reader(), make = download) {
  return Buffer.from((await make(context, target, { format: "md" })).bytes).toString();
}

const comment = (administration: string, words: string) =>
  submitted(store.database, "CCRR-1", administration, [{ rule: "9.27", text: words }]);

beforeEach(() => circulated(store.database, [days]));

test("a worker gives the same file, and the same refusal", async () => {
  expect(await markdown(rule)).toBe(await markdown(rule, reader(), exportDocument));
  const refused = download(reader(), { kind: "draft", draft: "1" });
  await expect(refused).rejects.toThrow(Refusal);
  await expect(refused).rejects.toMatchObject({ kind: "signed-out" });
});

test("a worker that cannot reach the database counts as an outage of the server's", async () => {
  const relay = await relayTo(store.url);
  relay.set("away");
  const context = { ...(await staff()), database: connect(relay.url) };
  const before = outagesSoFar();
  await expect(
    download(context, { kind: "draft", draft: "1" }).finally(relay.close),
  ).rejects.toThrow();
  expect(outagesSoFar()).toBeGreaterThan(before);
});

test("an upload is read while many PDF files are asked for, and all of them come", async () => {
  const files = Array.from({ length: 14 }, (_, day) =>
    download(reader(), rule, { format: "pdf", on: `2090-01-${10 + day}` }),
  );
  expect((await convert("rulebook", rulebookFile)).signs.get("*-2")).toBe("*");
  for (const { bytes } of await Promise.all(files))
    expect(Buffer.from(bytes).toString("latin1", 0, 5)).toBe("%PDF-");
});

test("a circular's file is made once for all, through a rush of submissions, until it is corrected", async () => {
  const readers = [reader(), await staff(), await actingAs(store.database, "focal-point", "F")];
  const [first, ...others] = await Promise.all(readers.map((each) => download(each, circular)));
  await comment("F", "Agreed.");
  for (const file of [...others, await download(reader(), circular, { format: "docx" })])
    expect(file).toBe(first);
  expect(await markdown(circular)).not.toContain("eleven");
  await corrected(store.database, "CCRR-1", days.after.replace("seven", "eleven"));
  expect(await markdown(circular)).toContain("eleven");
});

test("a Rule's file follows an erratum", async () => {
  expect(await markdown(rule)).toContain("five days");
  const texts = { en: days.before.replace("five", "fifteen") };
  const erratum = { kind: "text", rule: "9.27", version: 1, reason: "Misread.", texts };
  await recordErratum(await staff(), erratum);
  expect(await markdown(rule)).toContain("fifteen days");
});

test("a file that holds comments follows each submission", async () => {
  const { receipt } = await comment("F", "Agreed.");
  const target = { ...circular, kind: "submission", receipt } as const;
  const table = () => download(reader(), circular, { format: "xlsx" });
  const [before, tableBefore] = [await markdown(target), await table()];
  await comment("F", "On second thoughts, no.");
  expect(await markdown(target)).not.toBe(before);
  expect(await markdown(target)).toBe(await markdown(target, reader(), exportDocument));
  expect(await table()).not.toBe(tableBefore);
});

test("returned material is gone from every file that held it", async () => {
  const { receipt } = await comment("F", "A secret frequency.");
  await closeComments(store.database, "CCRR-1");
  await issueDocument(await staff(), "1", { unanswered: 1 });
  const targets: ExportTarget[] = [
    { ...circular, kind: "submission", receipt },
    { kind: "board-document", meeting: "1", revision: "0" },
  ];
  for (const target of targets) expect(await markdown(target)).toContain("secret");
  await returnSubmission(await staff(), "CCRR-1", receipt, { reason: "Restricted." });
  for (const target of targets) expect(await markdown(target)).not.toContain("secret");
});

test("what the Bureau has downloaded before publishing it is given to nobody else", async () => {
  const source = text(...heading, timetable, "# ANNEX 1", "MOD 5.1", "1 Hidden<ins> words</ins>.");
  const file = await convert("circular", Buffer.from(source));
  const { id } = await importCircular(await staff(), file);
  const targets: ExportTarget[] = [
    { kind: "circular", circular: id },
    { kind: "rule", rule: "5.1" },
  ];
  for (const target of targets) {
    expect(await markdown(target, await staff())).toContain("Hidden");
    expect(await refusalOf(markdown(target))).toMatch(/unknown/);
  }
  expect(await markdown({ kind: "rulebook" }, await staff())).toContain("5.1");
  expect(await markdown({ kind: "rulebook" })).not.toContain("5.1");
});
