import { readdirSync } from "node:fs";
import { operator } from "@/lib/procedure/roles";
import { conflictsOf } from "@/lib/services/board/consolidate";
import { changedLanguages } from "@/lib/services/board/final-draft";
import { readDossier } from "@/lib/services/board/read";
import { readCircularView } from "@/lib/services/circulars/read";
import { listDrafts, readDraft } from "@/lib/services/drafts/list";
import { readDocument } from "@/lib/services/meetings/read-document";
import { verifyRecord } from "@/lib/services/record/verify";
import { readRule } from "@/lib/services/rules/read";
import { readLines } from "@/lib/store/backup/format";
import { restoreBackup } from "@/lib/store/backup/restore";
import { useDatabase } from "../support/database";
import { dump } from "../support/dump";

const store = useDatabase();
const folder = "test/fixtures/stores";

async function rowsIn(file: string) {
  const counts: Record<string, number> = {};
  let table = "";
  for await (const line of readLines(file)) {
    if (typeof line === "string") counts[table] = (counts[table] ?? 0) + 1;
    else if ("table" in line) table = line.table;
  }
  return counts;
}

// Each release leaves a backup of the sample here, with some work in progress. It is never made again.
test.each(readdirSync(folder))(
  "the store %s opens whole, through every migration since",
  async (name) => {
    await restoreBackup(store.url, `${folder}/${name}`);
    const context = { database: store.database, actor: operator };
    const counts = Object.entries(await dump(store.url)).map(([table, rows]) => [
      table,
      rows.length,
    ]);
    expect(Object.fromEntries(counts)).toMatchObject(await rowsIn(`${folder}/${name}`));
    expect((await verifyRecord(context)).faults).toEqual([]);

    expect((await readRule(context, "11.31")).version.decision?.reference).toMatch(/\/901$/);
    const { revisions } = await readCircularView(context, "CCRR-903", { lang: "fr" });
    expect(revisions.map(({ rule, redline }) => `${redline.marker} ${rule}`)).toEqual([
      "MOD 9.27",
      "MOD B3",
    ]);
    const dossier = await readDossier(context, "CCRR-902", "11.32");
    expect([conflictsOf(dossier).length, changedLanguages(dossier)]).toEqual([2, ["en"]]);
    expect((await readDocument(context, "101", "0")).dossiers[0].responses).toHaveLength(4);
    const [{ id }] = await listDrafts(context);
    expect((await readDraft(context, id)).texts[0].markdown).toBe("1 A first paragraph.\n");
  },
  120_000,
);
