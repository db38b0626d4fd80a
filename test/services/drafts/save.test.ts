import { proposalOf } from "@/lib/records/draft-content";
import { discardDraft } from "@/lib/services/drafts/discard";
import { listSaves, restoreSave } from "@/lib/services/drafts/history";
import { listDrafts } from "@/lib/services/drafts/list";
import { planRebase, rebaseDraft } from "@/lib/services/drafts/rebase";
import { startTranslation } from "@/lib/services/drafts/translations";
import { circulated, refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { decided, drafted, english, french, handling, text } from "../../support/drafted";
import { actingAs } from "../../support/people";

const store = useDatabase();
const start = async () => drafted(await actingAs(store.database, "bureau"));
const [one, two, three] = english;
const longer = one.replace("30", "45");
const monthly = three.replace("weekly", "monthly");
const why = (provision?: string, markdown = "Because.\n") => ({ provision, markdown });
const withFirst = text(
  "1 A fee is due first.",
  one.replace("1", "2"),
  two.replace("2", "3"),
  three.replace("3", "4"),
);

describe("saving", () => {
  test("keeps nothing when nothing changed, however the Markdown is spaced", async () => {
    const draft = await start();
    expect(
      await draft.save({ markdown: english.join("\n\n\n"), reasons: [why(undefined, " ")] }),
    ).toBe(1);
    expect(await listSaves(draft.context, draft.id)).toHaveLength(1);
  });

  test("merges simultaneous edits of different provisions, reasons, the title and the dates", async () => {
    const draft = await start();
    await Promise.all(
      [
        { markdown: text(longer, two, three), reasons: [why("1")] },
        { markdown: text(one, two, monthly), title: "Examination" },
        { effectiveDates: ["2030-01-01"], reasons: [why(undefined, "Overall.\n")] },
      ].map((changes) => draft.save({ ...changes, after: 1 })),
    );
    const content = await draft.content();
    expect(content).toMatchObject({
      markdown: text(longer, two, monthly),
      title: "Examination",
      effectiveDates: ["2030-01-01"],
    });
    expect(content.reasons.map(({ markdown }) => markdown).sort()).toEqual([
      "Because.\n",
      "Overall.\n",
    ]);
  });

  test.each([
    [
      { markdown: text(longer, two, three) },
      { markdown: text(one.replace("each", "every"), two, three) },
    ],
    [{ title: "A" }, { title: "B" }],
    [{ effectiveDates: ["2030-01-01"] }, { effectiveDates: ["2031-01-01"] }],
    [{ reasons: [why("2", "Too slow.\n")] }, { reasons: [why("2", "Quite costly.\n")] }],
  ])("refuses to overwrite %j", async (first, second) => {
    const draft = await start();
    await draft.save(first);
    expect(await refusalOf(draft.save({ ...second, after: 1 }))).toBe("drafts.overtaken");
    expect(await draft.content()).toMatchObject(first);
  });

  test("is for BR staff, and ends once the draft is circulated", async () => {
    const { id, context } = await start();
    const member = await actingAs(store.database, "board");
    await expect(discardDraft(member, id)).rejects.toMatchObject({ kind: "forbidden" });
    await circulated(store.database, [{ rule: "9.2", before: one, after: longer }]);
    const { draftId } = await store.database.revision.findFirstOrThrow();
    expect(await refusalOf(handling(context, draftId).save({ title: "Late" }))).toBe(
      "drafts.circulated",
    );
  });

  test("restores an earlier save as a new one, with its dates", async () => {
    const draft = await start();
    await draft.save({ markdown: text(longer, two, three), effectiveDates: ["2030-01-01"] });
    const wanted = await draft.content();
    await draft.save({ markdown: text(one), effectiveDates: [], suppresses: true });
    await restoreSave(draft.context, draft.id, { number: 2 });
    expect(await draft.content()).toEqual(wanted);
    expect((await listSaves(draft.context, draft.id)).map(({ cause }) => cause)).toEqual([
      "restore",
      "edit",
      "edit",
      "start",
    ]);
  });
});

describe("reasons", () => {
  test("stay with their provision through renumbering, and through its suppression", async () => {
    const draft = await start();
    await draft.save({ reasons: [why("2")] });
    await draft.save({ markdown: withFirst });
    expect((await draft.content()).reasons).toEqual([why("3")]);
    await draft.save({ markdown: text(one, three.replace("3", "2")) });
    expect((await draft.content()).reasons).toEqual([why("former 2")]);
    await draft.save({ markdown: text(...english) });
    expect((await draft.content()).reasons).toEqual([why("2")]);
  });

  test("follow a renumbering that someone else saved first", async () => {
    const draft = await start();
    await draft.save({ markdown: withFirst });
    await draft.save({ reasons: [why("2")], after: 1 });
    expect((await draft.content()).reasons).toEqual([why("3")]);
  });

  test("do not pass to the provision that takes the number of a new one that was removed", async () => {
    const draft = await start();
    await draft.save({ markdown: withFirst, reasons: [why("1")] });
    await draft.save({ markdown: text(...english) });
    expect(await draft.problems()).toContain("drafts.reasonsAdrift former 1");
  });
});

describe("rebasing", () => {
  const mensuelle = french[2].replace("hebdomadaire", "mensuelle");

  test("brings a decision into every language, and leaves only the draft's own changes marked", async () => {
    const draft = await start();
    await draft.save({ markdown: text(longer, two, three), reasons: [why("1")] });
    await startTranslation(draft.context, draft.id, { language: "fr" });
    await decided(store.database, {
      en: text(one, two, monthly),
      fr: text(french[0], french[1], mensuelle),
    });
    expect(await draft.problems()).toContain("drafts.baseChanged");
    expect(await listDrafts(draft.context)).toMatchObject([
      { outdated: true, languages: ["en", "fr"] },
    ]);

    await rebaseDraft(draft.context, draft.id);
    const { markdown, redline } = proposalOf(await draft.read());
    expect(markdown).toBe(text(longer, two, monthly));
    expect(redline.entries.map(({ marker }) => marker)).toEqual(["MOD", "NOC", "NOC"]);
    expect((await draft.content("fr")).markdown).toContain(mensuelle);
    expect(await draft.problems()).toEqual(["drafts.reasonsMissing", "drafts.stale 1"]);

    await restoreSave(draft.context, draft.id, { number: 1 });
    expect((await draft.content()).markdown).toBe(text(one, two, monthly));
  });

  test("asks where both changed a provision, and refuses choices made for an older plan", async () => {
    const draft = await start();
    await draft.save({ markdown: text(longer, two, three) });
    await decided(store.database, { en: text(one.replace("30", "60"), two, monthly) });
    const rebase = (state?: string) =>
      rebaseDraft(draft.context, draft.id, { state, choices: { en: ["ours"] } });
    expect(await refusalOf(rebaseDraft(draft.context, draft.id))).toBe("drafts.choicesNeeded");
    const older = await planRebase(draft.context, draft.id);
    await draft.save({ title: "Examination" });
    expect(await refusalOf(rebase(older?.state))).toBe("drafts.planChanged");
    await rebase((await planRebase(draft.context, draft.id))?.state);
    expect((await draft.content()).markdown).toBe(text(longer, two, monthly));
  });

  test("keeps the whole text, as a new Rule, when the decision suppressed the Rule", async () => {
    const draft = await start();
    await draft.save({ markdown: text(longer, two, three) });
    await decided(store.database, { en: "" });
    await rebaseDraft(draft.context, draft.id);
    expect(proposalOf(await draft.read())).toMatchObject({
      marker: "ADD",
      markdown: text(longer, two, three),
    });
  });
});
