import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { anyone, operator } from "@/lib/procedure/roles";
import { type Context, transact } from "@/lib/services/context";
import { exportRulebookFolder } from "@/lib/services/rules/export-folder";
import { importRulebook, readRulebookFolder } from "@/lib/services/rules/import-rulebook";
import { readRule } from "@/lib/services/rules/read";
import { addVersion, type NewVersion } from "@/lib/services/rules/versions";
import { circulated } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { temporaryFolder } from "../../support/folder";

const [source, target] = [useDatabase(), useDatabase()].map((store) => (): Context => ({
  database: store.database,
  actor: operator,
}));

function add(
  rule: string,
  appliesFrom: string | null,
  markdown: string,
  more: Partial<NewVersion> = {},
) {
  const texts = ["en", "fr"].map((language) => ({ language, title: `On ${rule}`, markdown }));
  return transact(source(), (work) => addVersion(work, { rule, appliesFrom, texts, ...more }));
}

async function throughFiles() {
  const folder = temporaryFolder();
  for (const { path, text } of await exportRulebookFolder(source())) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return readRulebookFolder(folder);
}

test("the sample's Rules come out as the files that they came from", async () => {
  const content = join(__dirname, "../../../content");
  await importRulebook(source(), await readRulebookFolder(content));
  const files = await exportRulebookFolder(source());
  expect(files).toHaveLength(10);
  for (const { path, text } of files) expect(text).toBe(readFileSync(join(content, path), "utf8"));
});

test("every Rule reads the same on every date in another store, and importing again adds nothing", async () => {
  const rules = ["27/15", "9.28, 9.29 and 9.31"];
  await add(rules[0], null, "Undated.\n");
  await add(rules[0], "2010-01-01", "Overtaken.\n");
  await add(rules[0], "2005-01-01", "Retroactive.\n");
  await add(rules[0], "2012-01-01", "", { suppressed: true });
  for (const text of ["One.\n", "Two.\n", "One.\n"]) await add(rules[1], "2001-01-01", text);

  const versions = await throughFiles();
  expect(await importRulebook(target(), versions)).toBe(7);
  for (const rule of rules) {
    for (const on of ["2001-01-01", "2005-01-01", "2011-01-01", "2012-01-01"]) {
      const [was, is] = await Promise.all(
        [source(), target()].map(async (context) => {
          const { status, title, markdown, languages, version } = await readRule(context, rule, {
            on,
          });
          return [status, title, markdown, languages, version.number];
        }),
      );
      expect(is).toEqual(was);
    }
  }
  expect(await importRulebook(target(), versions)).toBe(0);
  expect(await importRulebook(source(), versions)).toBe(0);
});

test("a folder cannot hide a version that it does not list", async () => {
  await add("9.27", "2005-01-01", "Text.\n");
  const [version] = await throughFiles();
  await expect(
    importRulebook(source(), [{ ...version, appliesFrom: "2001-01-01" }]),
  ).rejects.toMatchObject({
    key: "rules.wouldOverride",
  });
});

test("a reconstruction keeps its caveat", async () => {
  const circular = await circulated(source().database, [
    { rule: "9.27", before: "Old.", after: "New." },
  ]);
  await add("B3", null, "Pieced together.\n", { reconstructedFromId: circular });
  await importRulebook(target(), await throughFiles());
  const { notice } = await readRule({ ...target(), actor: anyone }, "B3");
  expect(notice).toContain("reconstruction");
});
