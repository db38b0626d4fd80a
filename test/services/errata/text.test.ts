import { join } from "node:path";
import { issueCorrigendum } from "@/lib/services/corrigenda/issue";
import { startCorrection } from "@/lib/services/corrigenda/start";
import { planRebase, rebaseDraft } from "@/lib/services/drafts/rebase";
import { startDraft } from "@/lib/services/drafts/start";
import { readErratum } from "@/lib/services/errata/read";
import { ruleMarkdown } from "@/lib/services/exports/rules";
import { readRule } from "@/lib/services/rules/read";
import { storyOf } from "@/lib/services/rules/story";
import { search } from "@/lib/services/search/search";
import { restoreBackup } from "@/lib/store/backup/restore";
import { writeBackup } from "@/lib/store/backup/write";
import { refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { dump } from "../../support/dump";
import { temporaryFolder } from "../../support/folder";
import { tamper } from "../../support/time";
import { errataIn, first, rule, second, third } from "./scene";

const [store, restored] = [useDatabase(), useDatabase()];
const mended = (text: string) => text.replace("pubilc", "public");

async function threeVersions(last = third) {
  const scene = await errataIn(store.database);
  await scene.adopt(1, { before: first, after: second }, "2010-01-01");
  await scene.adopt(2, { after: last }, "2015-01-01");
  const texts = () =>
    Promise.all(["2005-01-01", "2011-01-01", "2016-01-01"].map((on) => scene.on(on)));
  return { ...scene, texts };
}

test("a slip is mended in every version that has it, and the history shows no amendment", async () => {
  const { everyone, ...scene } = await threeVersions();
  const [history, { provisionIds }] = [await scene.history(), await readRule(everyone, rule)];
  const erratum = scene.text({ version: 2, texts: { en: mended(second) } });
  expect(await refusalOf(scene.correct(erratum))).toBe("errata.earlierToo");
  await scene.correct({ ...erratum, earlier: true });

  expect(await scene.texts()).toEqual([first, second, third].map(mended));
  expect(await scene.history()).toEqual(history);
  const current = await readRule(everyone, rule);
  expect(current.provisionIds).toEqual(provisionIds);
  expect(ruleMarkdown(current)).toContain("Corrected by Erratum 1");
  expect((await storyOf(everyone, rule, provisionIds["1.2"])).wordings).toHaveLength(1);
  const found = async (q: string) => (await search(everyone, { q, kind: "rule" })).total;
  expect([await found("pubilc"), await found("public")]).toEqual([0, 1]);
  const { redlines } = await readErratum(everyone, 1);
  expect(redlines.map(({ marked }) => /pubilc.*public/.test(marked))).toEqual([true, true, true]);
});

test("a change that the Board made and the record missed becomes part of its amendment", async () => {
  const scene = await threeVersions();
  await scene.correct(scene.text({ version: 2, texts: { en: mended(second) }, earlier: false }));
  expect(await scene.texts()).toEqual([first, mended(second), mended(third)]);
  expect(await scene.history()).toEqual([
    "1 2001-01-01",
    "2 2010-01-01 MOD MOD",
    "3 2015-01-01 MOD",
  ]);
});

test("a later version that reworded the place keeps its words, and staff are told", async () => {
  const scene = await threeVersions(second.replace("seven", "ten"));
  const erratum = scene.text({ version: 2, texts: { en: second.replace("seven", "six") } });
  expect((await scene.preview(erratum)).cautions).toMatchObject([
    { key: "errata.caution.notCarried", provision: "1.1", values: { date: "2015-01-01" } },
  ]);
  await scene.correct(erratum);
  expect((await scene.texts()).map((text) => /after (\w+)/.exec(text)?.[1])).toEqual([
    "five",
    "six",
    "ten",
  ]);
});

test("one language and its title are corrected alone, and a draft takes the correction", async () => {
  const scene = await errataIn(store.database);
  const fr = "1.1 Sept ans.\n\n1.2 La liste est publique.\n\n1.3 Un mois.\n";
  await scene.adopt(1, { after: { en: second, fr } }, "2010-01-01");
  const draft = await startDraft(scene.bureau, { rule });
  const erratum = scene.text({ texts: { en: mended(second) }, titles: { en: "Filings" } });
  expect(await scene.cautions(erratum)).toEqual([
    "errata.caution.untouched",
    "errata.caution.drafts",
  ]);
  await scene.correct(erratum);
  expect(await scene.on("2011-01-01", "fr")).toBe(fr);
  const [merge] = (await planRebase(scene.bureau, draft))!.merges;
  expect(merge.choose([])).toMatchObject({ title: "Filings", markdown: mended(second) });

  const refusal = (texts: object) => refusalOf(scene.correct(scene.text({ texts })));
  expect(await refusal({ ru: "1 Текст." })).toBe("errata.noSuchLanguage");
  expect(await refusal({ fr: "" })).toBe("refusals.input.missing");
  expect(await refusal({ fr: fr.replace("1.3", "1.2") })).toBe("adoption.hasErrors");
  expect(await refusal({ fr })).toBe("errata.changesNothing");
});

test("a circulated draft cannot bring the slip back, and is decided after a corrigendum", async () => {
  const { bureau, ...scene } = await errataIn(store.database);
  const id = await scene.propose(1, { before: first, after: second });
  await scene.correct(scene.text({ texts: { en: mended(first) } }));
  expect(await refusalOf(scene.record(id, "approved"))).toBe("board.baseChanged");
  const draft = await startCorrection(bureau, id, rule);
  await rebaseDraft(bureau, draft);
  const explained = { language: "en", explanation: "After Erratum 1.", reason: "Editorial." };
  await issueCorrigendum(bureau, id, { ...explained, drafts: [draft] });
  await scene.record(id, "approved", { effectiveDate: "2010-01-01" });
  expect(await scene.on("2011-01-01")).toBe(mended(second));
  expect(await scene.history()).toEqual(["1 2001-01-01", "2 2010-01-01 MOD"]);
});

test("errata come back from a backup, and the entries that they replaced are still verified", async () => {
  const scene = await threeVersions();
  await scene.correct(scene.text({ version: 1, texts: { en: mended(first) } }));
  const file = join(temporaryFolder(), "store.backup");
  await writeBackup(store.url, file);
  await restoreBackup(restored.url, file);
  expect(await dump(restored.url)).toEqual(await dump(store.url));
  expect(await scene.faults()).toEqual([]);
  await tamper(store.database, `UPDATE "VersionText" SET markdown = '' WHERE markdown = $1`, first);
  expect(await scene.faults()).toMatchObject([{ key: "record.rowAltered" }]);
});
