import { decide } from "@/lib/services/board/decide";
import { saveFinal } from "@/lib/services/board/save-final";
import { createMeeting } from "@/lib/services/meetings/create";
import { readMeeting } from "@/lib/services/meetings/read";
import { readRule } from "@/lib/services/rules/read";
import { storyOf } from "@/lib/services/rules/story";
import { circulated, refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { closeComments } from "../../support/time";
import { inForce, proposed, rule, sceneIn } from "./scene";

const store = useDatabase();
const approval = { rule, outcome: "approved", reasons: "Agreed." };

async function closedScene(given = {}) {
  const scene = await sceneIn(store.database, given);
  await scene.close();
  return {
    ...scene,
    decide: (decision = {}) => decide(scene.bureau, scene.id, { ...approval, ...decision }),
    on: (on: string, lang?: string) => readRule(scene.everyone, rule, { on, lang }),
  };
}

test.each(["2003-05-01", "2099-01-01"])(
  "an approved text applies from its date, %s, and not the day before",
  async (effectiveDate) => {
    const scene = await closedScene();
    await scene.decide({ effectiveDate });
    const dayBefore = new Date(Date.parse(effectiveDate) - 1).toISOString().slice(0, 10);
    expect((await scene.on(dayBefore)).markdown).toBe(inForce);
    expect((await scene.on(effectiveDate)).markdown).toBe(proposed);
  },
);

test("an approved suppression leaves the Rule its history", async () => {
  const scene = await closedScene({ after: "" });
  await scene.decide({ effectiveDate: "2010-01-01" });
  expect(await scene.on("2010-01-01")).toMatchObject({ status: "suppressed", markdown: "" });
  expect(await scene.on("2009-12-31")).toMatchObject({ status: "in-force", markdown: inForce });
});

test("nothing is decided while comments are open, or by anyone but BR staff", async () => {
  const scene = await sceneIn(store.database);
  expect(await refusalOf(decide(scene.bureau, scene.id, approval))).toBe("board.stillOpen");
  await scene.close();
  expect(await refusalOf(decide(await actingAs(store.database, "board"), scene.id, approval))).toBe(
    "refusals.forbidden.decide",
  );
});

test.each([
  [{}, "board.chooseDate"],
  [{ effectiveDate: "2030-01-01", votes: 7 }, "board.tooFewVotes"],
  [{ effectiveDate: "2030-01-01", outcome: "approved-with-changes" }, "board.noChanges"],
  [{ effectiveDate: "2030-01-01", considered: ["CCRR-1-X-1"] }, "board.notConsidered"],
  [{ effectiveDate: "2030-01-01", finalSave: 3 }, "board.finalChanged"],
  [{ effectiveDate: "2030-02-30" }, "refusals.input.format"],
  [{ effectiveDate: "0027-01-01" }, "adoption.impossibleDate"],
  [{ effectiveDate: "1927-01-01" }, "adoption.impossibleDate"],
  [{ effectiveDate: "2207-01-01" }, "adoption.impossibleDate"],
])("the decision %j is refused and leaves no trace", async (decision, key) => {
  const scene = await closedScene({ effectiveDates: ["2030-01-01", "2031-01-01"] });
  expect(await refusalOf(scene.decide(decision))).toBe(key);
  expect(await store.database.decision.count()).toBe(0);
});

test.each(["approved", "deferred"])(
  "two people recording “%s” at once make one decision",
  async (outcome) => {
    const scene = await closedScene();
    const results = await Promise.allSettled([
      scene.decide({ outcome }),
      scene.decide({ outcome }),
    ]);
    expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    expect(await store.database.decision.count()).toBe(1);
  },
);

test("a draft whose base another decision has changed is not decided", async () => {
  const scene = await closedScene();
  const other = await circulated(
    store.database,
    [{ rule, after: inForce.replace("public", "online") }],
    { number: 2 },
  );
  await closeComments(store.database, other);
  await scene.decide();
  expect(await refusalOf(decide(scene.bureau, other, approval))).toBe("board.baseChanged");
});

test("approval adopts the final draft, which can then no longer change", async () => {
  const scene = await closedScene();
  const final = { language: "en", markdown: proposed.replace("seven", "six") };
  await saveFinal(scene.bureau, scene.id, rule, final);
  expect(await refusalOf(scene.decide())).toBe("board.hasChanges");
  await scene.decide({ outcome: "approved-with-changes", effectiveDate: "2030-01-01", votes: 8 });
  expect((await scene.on("2030-01-01")).markdown).toBe(final.markdown);
  expect(await refusalOf(saveFinal(scene.bureau, scene.id, rule, final))).toBe(
    "board.alreadyDecided",
  );
});

test.each([
  [[], ["en"]],
  [["fr"], ["en", "fr"]],
])(
  "a language without the Board's changes is kept only if confirmed: %j",
  async (stillRight, languages) => {
    const scene = await closedScene({
      before: { en: inForce, fr: "1.1 Cinq ans." },
      after: { en: proposed, fr: "1.1 Sept ans." },
    });
    const texts = { en: proposed.replace("told", "notified") };
    await scene.decide({
      outcome: "approved-with-changes",
      effectiveDate: "2030-01-01",
      texts,
      stillRight,
    });
    expect((await scene.on("2030-01-01")).languages).toEqual(languages);
  },
);

test.each([[[]], [["fr"]]])(
  "a provision that did not change has no new entry in its story in French (confirmed: %j)",
  async (stillRight) => {
    const french = "1.1 Un dépôt devient caduc.\n\n1.2 La liste est publique.\n";
    const scene = await closedScene({
      before: { en: inForce, fr: french },
      after: { en: proposed, fr: french },
    });
    const { provisionIds } = await readRule(scene.everyone, rule);
    const texts = { en: proposed.replace("told", "notified") };
    await scene.decide({ outcome: "approved-with-changes", texts, stillRight });
    const story = async (address: string) =>
      (await storyOf(scene.everyone, rule, provisionIds[address], "fr")).wordings.map(
        ({ language, marker }) => [language, marker],
      );
    const first = ["fr", undefined];
    expect(await story("1.2")).toEqual([first]);
    expect(await story("1.1")).toEqual(stillRight.length > 0 ? [first] : [first, ["en", "MOD"]]);
  },
);

test("a deferred draft carries over to the next meeting with its comments", async () => {
  const scene = await sceneIn(store.database);
  const { receipt } = await scene.amend("F", "seven", "six");
  await scene.close();
  await decide(scene.bureau, scene.id, { ...approval, outcome: "deferred" });
  await createMeeting(scene.bureau, { number: 2, start: "2090-03-01", end: "2090-03-05" });
  await createMeeting(scene.bureau, { number: 3, start: "2090-07-01", end: "2090-07-05" });
  const agenda = async (number: string) =>
    (await readMeeting(scene.bureau, number)).review!.dossiers;
  expect(await agenda("2")).toMatchObject([{ comments: [{ receipt }] }]);
  expect(await agenda("3")).toEqual([]);

  expect(await refusalOf(decide(scene.bureau, scene.id, approval))).toBe("board.alreadyDeferred");
  expect(await decide(scene.bureau, scene.id, { ...approval, meeting: 2 })).toMatchObject({
    meetingNumber: 2,
    considered: [receipt],
  });
  expect((await readRule(scene.everyone, rule)).markdown).toBe(proposed);
});
