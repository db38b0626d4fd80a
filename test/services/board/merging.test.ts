import { translatorFor } from "@/lib/messages/translate";
import { consolidatedJson } from "@/lib/services/background/consolidated-json";
import { agendaItems } from "@/lib/services/board/agenda-items";
import { placedPassages } from "@/lib/services/board/combined-texts";
import { standingTextIn } from "@/lib/services/board/final-draft";
import { listMemberViews, saveMemberView } from "@/lib/services/board/member-views";
import { planFinalMerge, saveFinal } from "@/lib/services/board/save-final";
import { consolidatedPublication } from "@/lib/services/exports/consolidated";
import { refusalOf, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { inForce, proposed, rule, sceneIn } from "./scene";

const store = useDatabase();

type Scene = Awaited<ReturnType<typeof sceneIn>>;

const exported = async ({ bureau, id }: Scene) =>
  JSON.stringify(await consolidatedPublication(bureau, id, {}));

const answered = async ({ bureau, id }: Scene) =>
  JSON.parse(new TextDecoder().decode(await consolidatedJson(bureau, id))).rules[0];

test("a conflict shows in every language, and the agenda counts it until it is settled", async () => {
  const french = "1.1 Le délai est de sept ans.\n\n1.2 La liste est publique.\n";
  const scene = await sceneIn(store.database, {
    before: { en: inForce, fr: french.replace("sept", "cinq") },
    after: { en: proposed, fr: french },
  });
  await scene.amend("G", "seven", "six");
  await scene.amend("J", "years", "months");
  const dossier = await scene.dossier();
  const inFrench = standingTextIn(dossier, "fr");
  expect(placedPassages(dossier, inFrench)).toMatchObject([{ entry: 0, text: { language: "en" } }]);
  expect(placedPassages({ ...dossier, mergeRules: "first" }, inFrench)).toEqual([]);

  const counted = async () => agendaItems([await scene.dossier()])[0].conflicts;
  await scene.answer("G", "accepted");
  expect(await refusalOf(scene.answer("J", "accepted"))).toBe("board.cannot.apply");
  expect(await counted()).toBe(1);
  await scene.answer("J", "not-accepted");
  expect(await counted()).toBe(0);
  expect((await answered(scene)).conflicts).toMatchObject([
    { original: "seven years", settled: true },
  ]);
  await scene.answer("J", null);
  expect(await counted()).toBe(1);
});

test("an export shows the conflicts of another language", async () => {
  const french = "1.1 Le délai est de sept ans.\n";
  const scene = await sceneIn(store.database, {
    before: { en: inForce, fr: french.replace("sept", "cinq") },
    after: { en: proposed, fr: french },
  });
  for (const [symbol, from, to] of [
    ["F", "sept", "dix"],
    ["G", "ans", "mois"],
  ]) {
    const comment = { rule, provision: "1.1", proposedText: french.replace(from, to) };
    await submitted(store.database, scene.id, symbol, [comment], "fr");
  }
  expect(await exported(scene)).toMatch(/one conflict.*\[dix ans .*made on the text in French/);
});

test("a sentence that nobody proposed whole is named, combined and in the final draft", async () => {
  const scene = await sceneIn(store.database);
  await scene.amend("F", "seven", "six");
  await scene.amend("D", "told", "notified");
  const text = "1.1 A filing lapses after six years unless the Bureau is notified.";
  const translate = translatorFor("en");
  await scene.answer("F", "accepted");
  expect((await answered(scene)).composites).toMatchObject([
    { in: "combined", provision: "1.1", text },
  ]);
  await scene.answer("D", "accepted");
  expect((await answered(scene)).composites[1]).toMatchObject({
    in: "final",
    provision: "1.1",
    text,
  });
  const publication = await exported(scene);
  expect(publication).toContain(translate("merging.composite", { text }));
  expect(publication).toContain(translate("merging.compositeInFinal"));
});

test("a conflict between two provisions is counted once, and shown at both", async () => {
  const scene = await sceneIn(store.database);
  await scene.amend("F", "told.", "told.\n\n1.3 Fees are due.");
  const proposedText = "1.2 The list is public.\n\n1.3 Silence means consent.";
  await submitted(store.database, scene.id, "G", [{ rule, provision: "1.2", proposedText }]);
  const dossier = await scene.dossier();
  expect((await answered(scene)).conflicts).toMatchObject([
    { cause: "same-label", places: ["1.1", "1.2"] },
  ]);
  expect(placedPassages(dossier, standingTextIn(dossier, "en")).map(({ entry }) => entry)).toEqual([
    0, 1,
  ]);
});

test("two editors of a final draft keep each other's changes, and choose where they conflict", async () => {
  const scene = await sceneIn(store.database);
  const edit = (markdown: string) => ({ language: "en", after: 0, markdown });
  const save = (sent: object) => saveFinal(scene.bureau, scene.id, rule, sent);
  await save(edit(proposed.replace("seven", "six")));
  await save(edit(proposed.replace("told", "notified")));
  const both = proposed.replace("seven", "six").replace("told", "notified");
  expect(await scene.final()).toBe(both);

  const ours = edit(proposed.replace("years", "months").replace("public", "online"));
  expect(await refusalOf(save(ours))).toBe("board.finalOvertaken");
  const { state, conflicts } = await planFinalMerge(scene.bureau, scene.id, rule, ours);
  expect(conflicts).toMatchObject([{ address: "1.1" }]);
  const other = { ...edit(proposed.replace("years", "weeks")), state, choices: ["ours"] };
  expect(await refusalOf(save(other))).toBe("board.finalOvertaken");
  await save({ ...ours, state, choices: ["ours"] });
  expect(await scene.final()).toBe(
    both.replace("six years", "seven months").replace("public", "online"),
  );
});

test("a member's second tab keeps what the first saved, or asks", async () => {
  const scene = await sceneIn(store.database);
  const member = await actingAs(store.database, "board");
  const save = (sent: object) => saveMemberView(member, scene.id, rule, sent);
  const started = await save({ note: "Ask the Director." });
  await save({ started, note: "Ask the Director.\nCheck the dates." });
  const shown = await save({ ...started, started, stance: "deferred" });
  expect(shown).toMatchObject({ stance: "deferred", note: "Ask the Director.\nCheck the dates." });

  const stale = { started, note: "Ask the Director.\nToo soon." };
  for (const sent of [stale, { ...stale, choice: "ours", shown: started }]) {
    expect(await refusalOf(save(sent))).toBe("merging.savedElsewhere");
  }
  await save({ ...stale, choice: "both", shown });
  expect(await listMemberViews(member, await scene.dossier())).toMatchObject([
    { stance: "deferred", note: "Ask the Director.\nCheck the dates.\nToo soon." },
  ]);
});
