import { addDays, dateOf } from "@/lib/procedure/calendar";
import { checkStored } from "@/lib/services/checks/stored";
import { checkCircular } from "@/lib/services/circulars/check";
import { addCircular } from "@/lib/services/circulars/create";
import { placeDraft } from "@/lib/services/circulars/place-draft";
import { publishCircular } from "@/lib/services/circulars/publish";
import { transact } from "@/lib/services/context";
import { startDraft } from "@/lib/services/drafts/start";
import { circulated, refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { decided, drafted, english, french, text } from "../../support/drafted";
import { actingAs } from "../../support/people";

const store = useDatabase();
const staff = () => actingAs(store.database, "bureau");
const reasons = [{ markdown: "Because." }];
const citing = text(...english, "4 See the Rule of Procedure relating to No. 9.2.");

async function prepared(...drafts: { id: string }[]) {
  const context = await staff();
  const date = dateOf(new Date());
  const id = await transact(context, (work) =>
    addCircular(work, {
      number: "CCRR/7",
      date,
      deadline: new Date(`${addDays(date, 42)}T16:00:00Z`),
      meeting: { number: 7, start: addDays(date, 70), end: addDays(date, 74) },
      texts: [{ language: "en", subject: "Draft Rules", letter: "Please comment.\n" }],
    }),
  );
  for (const draft of drafts) await placeDraft(context, id, draft.id);
  return id;
}

test("a change with no reasons blocks publishing, and says where it is", async () => {
  const draft = await drafted(await staff());
  await draft.save({ markdown: text(...english).replace("weekly", "monthly") });
  const circular = await prepared(draft);
  expect(await checkCircular(draft.context, circular)).toMatchObject([
    { severity: "error", key: "checks.noReasons", rule: "9.1", provision: "3", draftId: draft.id },
  ]);
  expect(await refusalOf(publishCircular(draft.context, circular))).toBe("circulars.hasErrors");
  await draft.save({ reasons });
  await publishCircular(draft.context, circular);
  await decided(store.database, { en: text(english[0]) });
  expect(await checkStored(draft.context, "ccrr/7")).toEqual([]);
});

test("a draft may not cite a Rule that its circular suppresses", async () => {
  const [draft, other] = [
    await drafted(await staff()),
    await drafted(await staff(), undefined, "9.2"),
  ];
  await draft.save({ markdown: citing, reasons });
  await other.save({ suppresses: true, reasons });
  expect(await draft.problems()).toEqual([]);
  await prepared(draft, other);
  expect(await draft.problems()).toEqual(["checks.ruleBeingSuppressed 4"]);
});

test("suppressing a Rule warns of the Rules in force that still cite it", async () => {
  await decided(store.database, { en: citing });
  const draft = await drafted(await staff(), undefined, "9.2");
  await draft.save({ suppresses: true, reasons });
  expect(await draft.problems()).toEqual(["drafts.stillCited"]);
  await decided(store.database, { en: text(...english) });
  expect(await draft.problems()).toEqual([]);
});

test("two open drafts of one Rule are found, circulated or not", async () => {
  const draft = await drafted(await staff());
  await startDraft(draft.context, { rule: "9.1" });
  await circulated(store.database, [{ rule: "9.1", after: english[0] }]);
  expect(await draft.problems()).toEqual([
    "drafts.twoDrafts",
    "drafts.alsoCirculated",
    "drafts.noChange",
  ]);
});

test("a label that the Rule in force already repeats is only a warning", async () => {
  const repeated = text(...english, "3 It is also sent by post.");
  const draft = await drafted(await staff(), { en: repeated });
  await draft.save({ markdown: `${repeated}\n2 A new one.\n`, reasons });
  const problems = (await checkStored(draft.context, "9.1")).filter(({ draftId }) => draftId);
  expect(problems.map(({ severity, provision }) => [severity, provision])).toEqual([
    ["warning", "3 (2)"],
    ["error", "2 (2)"],
  ]);
});

test("a Rule is checked against suppressed Rules and across its languages", async () => {
  await decided(store.database, { en: "" }, "9.2");
  await decided(store.database, { en: citing, fr: text(...french).replace("30", "31") });
  expect(await checkStored(await staff(), "9.1")).toMatchObject([
    { key: "checks.ruleSuppressed", provision: "4" },
    { key: "checks.figuresDiffer", language: "fr" },
    { key: "checks.translationMissing", language: "fr" },
  ]);
  expect(await refusalOf(checkStored(await staff(), "9.99"))).toBe("drafts.nothingToCheck");
});
