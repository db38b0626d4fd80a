import { anyone, operator } from "@/lib/procedure/roles";
import { namedIn } from "@/lib/records/administration";
import { renameAdministration } from "@/lib/services/administrations/rename";
import { decide } from "@/lib/services/board/decide";
import { recordErratum } from "@/lib/services/errata/record";
import { announce } from "@/lib/services/meetings/announce";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { readRule } from "@/lib/services/rules/read";
import { namedBy } from "@/lib/services/search/named";
import { search } from "@/lib/services/search/search";
import { cosign, returnSubmission } from "@/lib/services/submissions/acts";
import { returnRuleComment } from "@/lib/services/submissions/return-rule-comment";
import { commentOnRule } from "@/lib/services/submissions/rule-comments";
import { restoreBackup } from "@/lib/store/backup/restore";
import { submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { rule, sceneIn } from "../board/scene";

const store = useDatabase();
const everyone = () => ({ database: store.database, actor: anyone });
const focalPoint = (symbol: string) => actingAs(store.database, "focal-point", symbol);
const hits = async (q: string, kind?: string) => (await search(everyone(), { q, kind })).items;
const approval = { rule, outcome: "approved", reasons: "The lantern suffices." };

test("a response is found only as the public reads it, and goes with a returned submission", async () => {
  const { bureau, id, ...scene } = await sceneIn(store.database);
  const found = async () => [(await hits("apple")).length, (await hits("banana")).length];
  const { receipt } = await scene.amend("F", "seven", "six");
  await scene.answer("F", "noted", "apple");
  await scene.close();
  expect((await search(bureau, { q: "apple" })).total).toBe(0);
  await issueDocument(bureau, "1");
  await scene.answer("F", "noted", "banana");
  expect(await found()).toEqual([1, 0]);
  await decide(bureau, id, approval);
  expect(await found()).toEqual([0, 1]);
  expect(await hits("banana")).toMatchObject([
    { kind: "response", title: receipt, administration: { symbol: "F" } },
  ]);
  await returnSubmission(bureau, id, receipt, { reason: "Marked restricted" });
  expect(await found()).toEqual([0, 0]);
});

test("an erratum corrects the Board's reasons, and hides the responses of a draft that is open again", async () => {
  const { bureau, id, ...scene } = await sceneIn(store.database);
  await scene.amend("F", "seven", "six");
  await scene.answer("F", "noted", "apple");
  await scene.close();
  await decide(bureau, id, approval);
  expect(await hits("lantern")).toMatchObject([{ kind: "decision", rule, meeting: 1 }]);
  expect(await hits("apple")).toHaveLength(1);
  const corrected = { outcome: "deferred", reasons: "The torch needs study." };
  await recordErratum(bureau, {
    kind: "decision",
    circular: id,
    rule,
    reason: "Minutes",
    ...corrected,
  });
  expect([await hits("lantern"), await hits("apple")]).toEqual([[], []]);
  expect(await hits("torch")).toHaveLength(1);
});

test("a text that does not apply yet has its date, and its announcement is found by number", async () => {
  const { bureau, id, close } = await sceneIn(store.database);
  await close();
  await decide(bureau, id, { ...approval, effectiveDate: "2099-01-01" });
  expect(await hits("seven", "rule")).toMatchObject([{ appliesFrom: "2099-01-01" }]);
  expect(await hits("five", "rule")).toMatchObject([{ appliesFrom: null }]);
  expect((await readRule(everyone(), rule, { version: 2 })).on).toBe("2099-01-01");
  expect(await hits("CR/479")).toEqual([]);
  await announce(bureau, "1", { number: 479 });
  for (const q of ["CR/479", "cr 479", "CR٤٧٩"]) {
    expect(await hits(q)).toMatchObject([{ kind: "circular", meeting: 1, number: 479 }]);
    expect(await namedBy(everyone(), q)).toEqual({
      announcement: { meetingNumber: 1, number: 479 },
    });
  }
  expect(await hits("CCRR/1", "circular")).toMatchObject([{ circularId: id, rule: null }]);
});

test("a comment is found by the present names of those who sign it", async () => {
  const { id, bureau } = await sceneIn(store.database);
  const { receipt } = await submitted(store.database, id, "F", [{ rule, text: "apple" }]);
  const germany = await focalPoint("D");
  expect(await hits("apple D")).toEqual([]);
  await cosign(germany, id, receipt, true);
  await renameAdministration({ ...bureau, actor: operator }, "D", {
    en: "Germany",
    ru: "Германия",
  });
  expect(await hits("apple Германии")).toMatchObject([{ title: receipt }]);
  await cosign(germany, id, receipt, false);
  expect(await hits("Германия")).toEqual([]);
});

test("a comment on a Rule in force is found until it is returned", async () => {
  const { bureau } = await sceneIn(store.database);
  const france = await focalPoint("F");
  for (const text of ["apple", "banana"])
    await commentOnRule(france, rule, { language: "en", text });
  await returnRuleComment(bureau, rule, 2, { reason: "Restricted" });
  expect(await hits("apple")).toMatchObject([
    { kind: "comment", rule, number: 1, circularId: null, administration: { symbol: "F" } },
  ]);
  await returnRuleComment(bureau, rule, 1, { reason: "Restricted" });
  for (const q of ["apple", "banana"]) expect((await search(bureau, { q })).total).toBe(0);
});

test("a store that release 0.1.0 indexed is indexed again by searches made at once", async () => {
  await restoreBackup(store.url, "test/fixtures/stores/0.1.0.backup");
  const { administration } = await store.database.submission.findFirstOrThrow({
    include: { administration: true },
  });
  const sender = namedIn("en", administration);
  const [phrase, announcement, comments] = await Promise.all([
    hits('"the Bureau"', "rule"),
    hits("CR/901"),
    hits(sender.name, "comment"),
  ]);
  expect(phrase.length).toBeGreaterThan(0);
  expect(announcement).toContainEqual(expect.objectContaining({ number: 901 }));
  expect(comments.map((hit) => hit.administration)).toContainEqual(sender);
  expect(await store.database.searchEntry.count({ where: { folded: "" } })).toBe(0);
  expect((await hits("the", "decision")).length).toBeGreaterThan(0);
});
