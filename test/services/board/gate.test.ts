import { checkFinal } from "@/lib/services/board/check-final";
import { decide, previewDecision } from "@/lib/services/board/decide";
import { saveFinal } from "@/lib/services/board/save-final";
import { translateComment } from "@/lib/services/board/translate-comment";
import { translatedProposals } from "@/lib/services/board/translated-proposals";
import { checkDraft } from "@/lib/services/drafts/check";
import { startDraft } from "@/lib/services/drafts/start";
import { createMeeting } from "@/lib/services/meetings/create";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { readDocument } from "@/lib/services/meetings/read-document";
import { readRule } from "@/lib/services/rules/read";
import { circulated, refusalOf, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { closeComments } from "../../support/time";
import { corrected } from "../submissions/scene";
import { inForce, proposed, rule, sceneIn } from "./scene";

const store = useDatabase();
const approval = { rule, outcome: "approved-with-changes", reasons: "Agreed." };

async function gateScene(given = {}) {
  const scene = await sceneIn(store.database, given);
  const { bureau, id } = scene;
  return {
    ...scene,
    save: (markdown: string, language = "en") =>
      saveFinal(bureau, id, rule, { language, markdown }),
    decide: (decision = {}) => decide(bureau, id, { ...approval, ...decision }),
    preview: (decision = {}) => previewDecision(bureau, id, { ...approval, ...decision }),
    issue: (sent = {}) => issueDocument(bureau, "1", sent),
    lacking: async () =>
      (await checkFinal(store.database, await scene.dossier())).gaps.map(
        ({ language, provision, madeIn }) => `${language} lacks ${provision} of ${madeIn}`,
      ),
  };
}

async function closedScene(given = {}) {
  const scene = await gateScene(given);
  await scene.close();
  return scene;
}

describe("the checks of a final draft", () => {
  const faulty = `${proposed}\n1.2 See § 7 above.\n`;
  const skipping = `${proposed}\n1.5 Fees are due.\n`;

  test("an error stops the document and the approval, whatever the reason, but no rejection", async () => {
    const scene = await closedScene();
    await scene.save(faulty);
    const reason = "In a hurry.";
    expect(await refusalOf(scene.issue({ reason }))).toBe("adoption.hasErrors");
    await expect(scene.decide({ reason })).rejects.toMatchObject({
      values: { count: 2, places: "9.27 § 1.2 (2) (English)" },
      others: [{ key: "checks.labelRepeated" }, { key: "checks.paragraphMissing" }],
    });
    await scene.decide({ outcome: "rejected" });
    expect(await scene.issue()).toBe(0);
  });

  test("a text that comes with the decision is checked too, and is not kept", async () => {
    const scene = await closedScene();
    expect(await refusalOf(scene.decide({ texts: { en: faulty } }))).toBe("adoption.hasErrors");
    expect(await scene.final()).toBe(proposed);
  });

  test("a warning needs a reason, which is recorded", async () => {
    const scene = await closedScene();
    await scene.save(skipping);
    expect(await refusalOf(scene.issue())).toBe("adoption.reasonNeeded");
    expect(await refusalOf(scene.decide({ reason: " " }))).toBe("adoption.reasonNeeded");
    const reason = "Two numbers are reserved.";
    await scene.issue({ reason });
    await scene.decide({ reason });
    expect(await store.database.decision.findFirst()).toMatchObject({ departureReason: reason });
    const entries = await store.database.auditEntry.findMany({
      where: { details: { contains: reason } },
      orderBy: { number: "asc" },
    });
    expect(entries.map(({ action }) => action)).toEqual(["boardDocument.issue", "decision.record"]);
  });

  test.each([{ after: faulty }, { before: faulty }])(
    "what was there already never blocks: %j",
    async (given) => {
      const scene = await closedScene(given);
      await scene.save(faulty.replace("public", "online"));
      await scene.issue();
      expect(await scene.decide()).toMatchObject({ outcome: "approved-with-changes" });
    },
  );

  test("a new citation of a Rule that is being suppressed blocks, until that is rejected", async () => {
    const id = await circulated(store.database, [
      { rule: "9.2", before: inForce, after: proposed },
      { rule: "11.31", before: inForce, after: "" },
    ]);
    const bureau = await actingAs(store.database, "bureau");
    await closeComments(store.database, id);
    const texts = {
      en: `${proposed}\n1.3 See the Rules of Procedure relating to No. **11.31**.\n`,
    };
    const approve = () => decide(bureau, id, { ...approval, rule: "9.2", texts });
    expect(await refusalOf(approve())).toBe("adoption.hasErrors");
    await decide(bureau, id, { ...approval, rule: "11.31", outcome: "rejected" });
    expect(await refusalOf(approve())).toBe("no refusal");
  });
});

describe("the languages of a final draft", () => {
  const en =
    "1 A reply is due in three months from the day on which it was asked for, by letter.\n\n2 The list is public.\n";
  const fr =
    "1 La réponse est due sous trois mois à compter du jour où elle a été demandée, par lettre.\n\n2 La liste est publique.\n";
  const bilingual = { before: { en: inForce, fr: "1 Cinq ans.\n" }, after: { en, fr } };
  const [firstEn, firstFr, secondFr] = [en.split("\n")[0], ...fr.trim().split("\n\n")];

  async function withAccepted(provision: string, proposedText: string) {
    const scene = await gateScene(bilingual);
    const two = { rule, provision: "1", proposedText: firstEn.replace("three", "two") };
    await submitted(store.database, scene.id, "G", [two]);
    await submitted(store.database, scene.id, "F", [{ rule, provision, proposedText }], "fr");
    for (const symbol of ["G", "F"]) await scene.answer(symbol, "accepted");
    await scene.close();
    return scene;
  }

  test.each([
    ["2", secondFr.replace("publique", "en ligne"), en.split("\n")[2].replace("public", "online")],
    ["1", firstFr.replace("lettre", "télécopie"), firstEn.replace("letter", "fax")],
  ])(
    "a proposal accepted in English, and another on § %s in French, need translating",
    async (provision, inFrench, inEnglish) => {
      const scene = await withAccepted(provision, inFrench);
      expect(await scene.lacking()).toEqual([`en lacks ${provision} of fr`, "fr lacks 1 of en"]);
      expect(await refusalOf(scene.decide())).toBe("adoption.reasonNeeded");
      for (const [symbol, language, proposedText] of [
        ["G", "fr", firstFr.replace("trois", "deux")],
        ["F", "en", inEnglish],
      ]) {
        const { id: comment } = await scene.commentOf(symbol);
        const translation = { comment, language, proposedText, text: "Translated." };
        await translateComment(scene.bureau, scene.id, rule, translation);
      }
      expect(await scene.lacking()).toEqual([]);
      expect((await scene.decide()).adoption?.leftOut).toEqual([]);
    },
  );

  test("an issued document shows a translated proposal as it was sealed", async () => {
    const scene = await withAccepted("2", secondFr.replace("publique", "en ligne"));
    const { id: comment } = await scene.commentOf("G");
    const proposedText = firstFr.replace("trois", "deux");
    const translation = { comment, language: "fr", proposedText, text: "Trop long." };
    await translateComment(scene.bureau, scene.id, rule, translation);
    await scene.issue({ reason: "English will follow." });
    const [dossier] = (await readDocument(scene.everyone, "1", "0")).dossiers;
    const comments = dossier.comments.filter(({ id }) => id === comment);
    expect(translatedProposals(dossier, comments)).toMatchObject([
      { language: "fr", proposedText, change: { sealed: { circulated: { marker: "MOD" } } } },
    ]);
  });

  test("words that were edited by hand stop the translation of a proposal, and not of its comment", async () => {
    const scene = await withAccepted("2", secondFr.replace("publique", "en ligne"));
    const { id: comment } = await scene.commentOf("G");
    const translate = (text: string, months: string) =>
      translateComment(scene.bureau, scene.id, rule, {
        comment,
        language: "fr",
        text,
        proposedText: firstFr.replace("trois", months),
      });
    await translate("Trop long.", "deux");
    await scene.save((await scene.final("fr")).replace("deux mois", "soixante jours"), "fr");
    expect(await refusalOf(translate("Bien trop long.", "deux"))).toBe("no refusal");
    expect(await refusalOf(translate("Trop long.", "2"))).toBe("adoption.translationClashes");
    expect(await scene.final("fr")).toContain("soixante jours");
  });

  test("a language that is confirmed to need no change needs no reason", async () => {
    const scene = await closedScene(bilingual);
    await scene.save(en.replace("public", "online"));
    await scene.save(fr.replace("publique", "en ligne").replace("sous", "dans les"), "fr");
    expect(await scene.lacking()).toEqual(["en lacks 1 of fr"]);
    expect(await refusalOf(scene.decide({ stillRight: ["en"] }))).toBe("no refusal");
  });

  test("a change of emphasis in one language costs the Rule no other", async () => {
    const scene = await closedScene(bilingual);
    await scene.save(en.replace("public", "*public*"));
    await scene.decide();
    expect((await readRule(scene.everyone, rule)).languages).toEqual(["en", "fr"]);
  });

  test("only emptying every language suppresses the Rule", async () => {
    const scene = await closedScene(bilingual);
    await scene.save("");
    expect(await refusalOf(scene.decide({ stillRight: ["fr"] }))).toBe("adoption.hasErrors");
    expect(await refusalOf(scene.decide())).toBe("adoption.hasErrors");
    await scene.save("", "fr");
    await scene.decide();
    expect((await readRule(scene.everyone, rule)).status).toBe("suppressed");
  });

  test("a Rule that is saved from suppression keeps no empty language", async () => {
    const scene = await closedScene({ before: { en, fr }, after: { en: "", fr: "" } });
    await scene.save(en);
    expect(await refusalOf(scene.decide({ stillRight: ["fr"] }))).toBe("adoption.hasErrors");
    expect((await scene.preview()).adoption).toMatchObject({ suppressed: false, leftOut: ["fr"] });
  });

  test("an empty new Rule is not adopted", async () => {
    const scene = await closedScene({ before: undefined });
    await scene.save("");
    expect((await scene.preview()).problems).toMatchObject([{ key: "adoption.nothingToSuppress" }]);
  });
});

describe("the preview of a decision", () => {
  const six = proposed.replace("seven", "six");

  test("stores nothing, and shows what is then recorded", async () => {
    const scene = await closedScene();
    const decision = { texts: { en: six }, effectiveDate: "2090-01-01", votes: 9 };
    const entries = await store.database.auditEntry.count();
    const { facts, adoption, fingerprint } = await scene.preview(decision);
    expect([await store.database.auditEntry.count(), await scene.final()]).toEqual([
      entries,
      proposed,
    ]);
    expect(await scene.decide({ ...decision, reviewed: fingerprint })).toMatchObject(facts);
    const version = await store.database.version.findFirst({
      where: { number: 2 },
      include: { texts: true },
    });
    expect(version?.texts).toMatchObject(adoption!.texts);
  });

  test("is void once the final draft or the decision differs from it", async () => {
    const scene = await closedScene();
    await scene.save(six);
    const { fingerprint: reviewed } = await scene.preview();
    const later = scene.decide({ reviewed, effectiveDate: "2090-01-01" });
    expect(await refusalOf(later)).toBe("adoption.changedSincePreview");
    await scene.save(six.replace("public", "online"));
    expect(await refusalOf(scene.decide({ reviewed }))).toBe("adoption.changedSincePreview");
  });

  test("is void after a corrigendum", async () => {
    const scene = await closedScene();
    await scene.decide({ outcome: "deferred" });
    await createMeeting(scene.bureau, { number: 2, start: "2090-03-01", end: "2090-03-05" });
    const decision = { outcome: "approved", meeting: 2 };
    const { fingerprint: reviewed } = await scene.preview(decision);
    await corrected(store.database, scene.id, six);
    const recording = scene.decide({ ...decision, reviewed });
    expect(await refusalOf(recording)).toBe("adoption.changedSincePreview");
  });

  test.each([
    [["2010-01-01"], {}, ["adoption.retroactive"]],
    [["2090-01-01"], {}, []],
    [[], {}, []],
    [["2090-01-01"], { effectiveDate: "2091-01-01" }, ["adoption.dateNotProposed"]],
    [[], { effectiveDate: "2090-01-01", outcome: "deferred" }, ["adoption.dateUnused"]],
  ])("of a draft dated %j, decided with %j, notes %j", async (effectiveDates, decision, keys) => {
    const scene = await closedScene({ effectiveDates });
    const { notes } = await scene.preview({ outcome: "approved", ...decision });
    expect(notes.map(({ key }) => key)).toEqual(keys);
  });

  test("a draft with an impossible date has an error before it is circulated", async () => {
    const { bureau } = await closedScene();
    const draft = await startDraft(bureau, { rule, language: "en" });
    await store.database.draft.update({
      where: { id: draft },
      data: { effectiveDates: ["0027-01-01"] },
    });
    expect(await checkDraft(bureau, draft)).toContainEqual(
      expect.objectContaining({ severity: "error", key: "adoption.impossibleDate" }),
    );
  });

  test("refuses an impossible date that the draft itself proposes", async () => {
    const scene = await closedScene({ effectiveDates: ["0027-01-01"] });
    expect(await refusalOf(scene.preview({ outcome: "approved" }))).toBe("adoption.impossibleDate");
  });
});
