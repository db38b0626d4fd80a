import { agendaItems } from "@/lib/services/board/agenda-items";
import { compareFinal } from "@/lib/services/board/compare-final";
import { conflictsOf, countsOf } from "@/lib/services/board/consolidate";
import { standingTextIn } from "@/lib/services/board/final-draft";
import { groupComments } from "@/lib/services/board/group-comments";
import { listMemberViews, saveMemberView } from "@/lib/services/board/member-views";
import { readDossiers } from "@/lib/services/board/read";
import { saveFinal } from "@/lib/services/board/save-final";
import { translateComment } from "@/lib/services/board/translate-comment";
import { circulated, refusalOf, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { inForce, proposed, rule, sceneIn } from "./scene";

const store = useDatabase();

test("identical proposals show once, and different ones on the same words conflict", async () => {
  const scene = await sceneIn(store.database);
  await scene.amend("F", "seven", "six");
  await scene.amend("G", "seven", "six");
  await scene.amend("J", "seven", "ten");
  await scene.amend("D", "told", "notified");
  const dossier = await scene.dossier();
  const names = (comments) => comments.map(({ administration }) => administration.symbol);
  expect(groupComments(dossier, dossier.comments).map(({ comments }) => names(comments))).toEqual([
    ["F", "G"],
    ["D"],
    ["J"],
  ]);
  expect(countsOf(dossier.comments)).toEqual({ support: 0, oppose: 0, amend: 4, question: 0 });
  const [conflict, ...others] = conflictsOf(dossier);
  expect(others).toEqual([]);
  expect(conflict).toMatchObject({ provision: "1.1", original: "seven" });
  expect(
    conflict.alternatives
      .map(({ text, administrations }) => `${text} ${administrations.map(({ symbol }) => symbol)}`)
      .sort(),
  ).toEqual(["six F,G", "ten J"]);
});

test("a late comment is listed apart, cannot be answered, and displaces nothing", async () => {
  const scene = await sceneIn(store.database);
  await scene.amend("F", "seven", "six");
  await scene.close();
  await scene.amend("F", "seven", "nine");
  await scene.amend("G", "seven", "ten");
  const dossier = await scene.dossier();
  expect(dossier.comments.map(({ receipt }) => receipt)).toEqual(["CCRR-1-F-1"]);
  expect(dossier.late).toHaveLength(2);
  expect(conflictsOf(dossier)).toEqual([]);
  expect(await refusalOf(scene.answer("G", "accepted"))).toBe("board.lateComment");
});

test("accepting applies a text to the final draft, and undoing takes only that text out", async () => {
  const scene = await sceneIn(store.database);
  await scene.amend("F", "seven", "six");
  await scene.amend("D", "told", "notified");
  await scene.amend("J", "seven", "ten");
  await scene.answer("F", "accepted");
  await scene.answer("D", "accepted");
  expect(await scene.final()).toBe(proposed.replace("seven", "six").replace("told", "notified"));
  expect(await refusalOf(scene.answer("J", "accepted"))).toBe("board.cannot.apply");
  await scene.answer("F", null);
  expect(await scene.final()).toBe(proposed.replace("told", "notified"));
  await scene.answer("D", "not-accepted");
  expect(await scene.final()).toBe(proposed);
  expect((await scene.dossier()).responses.map(({ verdict }) => verdict)).toEqual(["not-accepted"]);
});

test("turning a comment down needs reasons", async () => {
  const scene = await sceneIn(store.database);
  await scene.amend("F", "seven", "six");
  expect(await refusalOf(scene.answer("F", "not-accepted", " "))).toBe("board.reasonsNeeded");
});

test("each change in the final draft says where it came from", async () => {
  const scene = await sceneIn(store.database);
  await scene.amend("F", "told", "notified");
  await scene.answer("F", "accepted");
  await saveFinal(scene.bureau, scene.id, rule, {
    language: "en",
    markdown: (await scene.final()).replace("public", "online"),
  });
  const dossier = await scene.dossier();
  const origins = (comparison) =>
    compareFinal(dossier, standingTextIn(dossier, "en"), comparison).origins.map(
      ({ circular, administrations, staff }) =>
        [circular && "circular", ...administrations.map(({ symbol }) => symbol), staff && "staff"]
          .filter(Boolean)
          .join(),
    );
  expect(origins("circulated-final")).toEqual(["F", "staff"]);
  expect(origins("force-final")).toEqual(["circular,F", "staff"]);
  expect(origins("force-circulated")).toEqual(["circular", ""]);
});

test("a translated proposal joins the merge, and the final draft, in its language", async () => {
  const french = "1.1 Le délai est de sept ans.\n\n1.2 La liste est publique.\n";
  const scene = await sceneIn(store.database, {
    before: { en: inForce, fr: french.replace("sept", "cinq") },
    after: { en: proposed, fr: french },
  });
  await scene.amend("G", "seven", "six");
  await submitted(
    store.database,
    scene.id,
    "F",
    [{ rule, provision: "1.1", proposedText: "1.1 Le délai est de dix ans." }],
    "fr",
  );
  expect(conflictsOf(await scene.dossier())).toEqual([]);
  await scene.answer("G", "accepted");
  expect(await scene.final("fr")).toBe(french);

  const comment = (await scene.commentOf("G")).id;
  for (const word of ["sise", "six"]) {
    await translateComment(scene.bureau, scene.id, rule, {
      comment,
      language: "fr",
      text: "Six ans.",
      proposedText: `1.1 Le délai est de ${word} ans.`,
    });
  }
  expect(await scene.final("fr")).toBe(french.replace("sept", "six"));
  expect(conflictsOf(await scene.dossier())).toMatchObject([{ language: "fr", original: "sept" }]);
});

test("the agenda puts contested Rules first, and filters by administration and position", async () => {
  const rules = ["5.1", "9.2", "11.3"];
  const id = await circulated(
    store.database,
    rules.map((each) => ({ rule: each, before: inForce, after: proposed })),
  );
  await submitted(store.database, id, "F", [
    { rule: "5.1" },
    { rule: "9.2", position: "oppose" },
    { rule: "11.3", provision: "1.2", proposedText: "" },
  ]);
  await submitted(store.database, id, "G", [
    { rule: "11.3", provision: "1.2", proposedText: "1.2 The list is online." },
  ]);
  const dossiers = await readDossiers(await actingAs(store.database, "board"), id);
  const agenda = (query?) =>
    agendaItems(dossiers, query).map(({ dossier }) => dossier.revision.rule);
  expect(agenda()).toEqual(["11.3", "9.2", "5.1"]);
  expect(agenda({ administration: "G" })).toEqual(["11.3"]);
  expect(agenda({ administration: "F", position: "support" })).toEqual(["5.1"]);
});

test("members share positions with each other, and notes with nobody", async () => {
  const scene = await sceneIn(store.database);
  const [first, second] = [
    await actingAs(store.database, "board"),
    await actingAs(store.database, "board", undefined, "2"),
  ];
  await saveMemberView(first, scene.id, rule, {
    stance: "deferred",
    remark: "Too soon",
    note: "Secret",
  });
  const dossier = await scene.dossier();
  expect(await listMemberViews(first, dossier)).toMatchObject([{ own: true, note: "Secret" }]);
  expect(await listMemberViews(second, dossier)).toMatchObject([
    { stance: "deferred", remark: "Too soon", note: "" },
  ]);
  expect(await refusalOf(listMemberViews(scene.bureau, dossier))).toBe("refusals.forbidden.sit");
  expect(JSON.stringify(await store.database.auditEntry.findMany())).not.toMatch(/Secret|Too soon/);
});
