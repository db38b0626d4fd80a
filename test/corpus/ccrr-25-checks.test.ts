import { readFileSync } from "node:fs";
import type { Problem } from "@/lib/drafting/problem";
import { readCircularFile } from "@/lib/import/circular-file";
import { checkFile } from "@/lib/services/checks/file";
import { checkStored } from "@/lib/services/checks/stored";
import { importCircular } from "@/lib/services/circulars/import";
import { listDrafts } from "@/lib/services/drafts/list";
import { verifyDraft } from "@/lib/services/drafts/verify";
import { corpusPath } from "../support/corpus";
import { useDatabase } from "../support/database";
import { handling } from "../support/drafted";
import { actingAs } from "../support/people";

const store = useDatabase();
const bytes = () => readFileSync(corpusPath("circulars", "ccrr-25.fr.md"));

function expectKnownFaults(problems: readonly Problem[]) {
  expect(problems.filter(({ key }) => /^(checks|circulars)\./.test(key))).toMatchObject([
    { key: "circulars.shortReview", values: { days: 21 } },
    { key: "checks.reasonsTable", rule: "11.31", values: { table: "22-11E" } },
  ]);
}

test("the file has its deadline 21 days before the meeting, and reasons that name Table 22-11E", () => {
  expectKnownFaults(checkFile(bytes(), "ccrr-25.fr.md"));
});

test.each([false, true])("the imported circular has them too (published: %s)", async (publish) => {
  const context = await actingAs(store.database, "bureau");
  await importCircular(context, readCircularFile(bytes()), { publish });
  expectKnownFaults(await checkStored(context, "CCRR/25"));
});

test("its drafts save nothing unedited, and verifying one clears its scars", async () => {
  const context = await actingAs(store.database, "bureau");
  await importCircular(context, readCircularFile(bytes()));
  const drafts = await listDrafts(context);
  for (const { id } of drafts) {
    const draft = handling(context, id);
    expect(await draft.save(await draft.content(), "fr")).toBe(1);
  }
  const scarred = handling(context, drafts.find(({ rule }) => rule === "9.27")!.id);
  expect(await scarred.problems()).toEqual(
    expect.arrayContaining(["drafts.unverified", "importer.doubledWords 1.1"]),
  );
  await verifyDraft(context, scarred.id, true);
  expect(await scarred.problems()).toEqual([]);
});
