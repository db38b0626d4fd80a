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

const store = useDatabase();
const folder = "test/fixtures/stores";

/** The rows of a backup that the store does not hold. A column added since comes after the rest. */
async function rowsMissingFrom(file: string) {
  const tables: Record<string, string[]> = {};
  let rows: string[] = [];
  for await (const line of readLines(file)) {
    if (typeof line === "string") rows.push(line);
    else if ("table" in line) rows = tables[line.table] = [];
  }
  expect(Object.values(tables).flat().length).toBeGreaterThan(100);
  const missing = [];
  for (const [table, released] of Object.entries(tables)) {
    const stored = await store.database.$queryRawUnsafe<{ row: string }[]>(
      `SELECT t::text AS row FROM ${table} t`,
    );
    const isStored = (old: string) =>
      stored.some(({ row }) => row === old || row.startsWith(`${old.slice(0, -1)},`));
    missing.push(...released.filter((old) => !isStored(old)).map((old) => `${table} ${old}`));
  }
  return missing;
}

// Each release leaves a backup of the sample here, with some work in progress. It is never made again.
test.each(readdirSync(folder))(
  "the store %s opens whole, through every migration since",
  async (name) => {
    await restoreBackup(store.url, `${folder}/${name}`);
    const context = { database: store.database, actor: operator };
    expect(await rowsMissingFrom(`${folder}/${name}`)).toEqual([]);
    expect((await verifyRecord(context)).faults).toEqual([]);

    const rule = await readRule(context, "11.31");
    expect(rule.version.decision?.reference).toMatch(/\/901$/);
    expect(rule.markdown).toContain(
      "2.2 *Fixed service*: the Bureau checks that the class of emission is not one that Nos. **24.1** and **24.2** exclude.",
    );
    const { revisions } = await readCircularView(context, "CCRR-903", { lang: "fr" });
    expect(revisions.map(({ rule, redline }) => `${redline.marker} ${rule}`)).toEqual([
      "MOD 9.27",
      "MOD B3",
    ]);
    expect(revisions[0].markdown).toContain(
      "doivent être en service dans les sept ans qui suivent",
    );
    expect(JSON.stringify(revisions[0].redline)).toContain(
      '"cinq","change":{"kind":"delete"}},{"type":"text","text":"sept","change":{"kind":"insert"}',
    );
    const dossier = await readDossier(context, "CCRR-902", "11.32");
    expect([conflictsOf(dossier).length, changedLanguages(dossier)]).toEqual([2, ["en"]]);
    expect(dossier.comments[1]).toMatchObject({
      provision: "6.2.1",
      text: "Others cannot assess a link without knowing the orbits of both satellites.",
      proposedText: expect.stringMatching(/^6.2.1 The responsible .* within three months.$/),
    });
    const [{ responses }] = (await readDocument(context, "101", "0")).dossiers;
    expect(responses.map(({ verdict, reasons }) => `${verdict}: ${reasons}`).sort()).toEqual([
      expect.stringMatching(/^not-accepted: The sentence points to a Rule that no longer exists/),
      "noted: ",
      "noted: ",
      "noted: No. The table applies only to notices received after it entered into force.",
    ]);
    const [{ id }] = await listDrafts(context);
    expect((await readDraft(context, id)).texts[0].markdown).toBe("1 A first paragraph.\n");
  },
  120_000,
);
