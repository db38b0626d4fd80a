import { readFileSync } from "node:fs";
import { readCircularFile } from "@/lib/import/circular-file";
import { anyone } from "@/lib/procedure/roles";
import { decide } from "@/lib/services/board/decide";
import { importCircular } from "@/lib/services/circulars/import";
import { namedBy } from "@/lib/services/search/named";
import { search } from "@/lib/services/search/search";
import { circulated, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { closeComments } from "../../support/time";

const store = useDatabase("all");
const everyone = () => ({ database: store.database, actor: anyone });
const found = (hit) => hit.extract.pieces.filter((piece) => piece.found).map(({ text }) => text);

const before = {
  en: "1 Scope\n\n2.1 Each assignment under No. 11.44B is examined.",
  fr: "1 Objet\n\n2.1 L’Éclairage de chaque fréquence est au cœur de l’examen.",
  es: "1 Objeto\n\n2.1 La coordinación es obligatoria.",
  ru: "1 Цель\n\n2.1 Каждое Присвоение учтено.",
  zh: "1 范围\n\n2.1 无线电通信局审查每个频率指配。",
  ar: "1 النطاق\n\n2.1 يفحص المَكتب كل إشعار.",
};

beforeAll(async () => {
  const id = await circulated(store.database, [
    { rule: "B3", before, after: "1 Scope\n\n2.1 Each beacon is examined." },
  ]);
  await submitted(store.database, id, "F", [
    { rule: "B3", provision: "2.1", text: "A beacon is <b>not</b> a station." },
  ]);
});

test.each([
  ["ASSIGNMENTS", "en", "assignment"],
  ["11.44b", "en", "11.44B"],
  ["eclairage", "fr", "Éclairage"],
  ["coeur", "fr", "cœur"],
  ["fréquences", "fr", "fréquence"],
  ["COORDINACION", "es", "coordinación"],
  ["присвоения", "ru", "Присвоение"],
  ["频率指配", "zh", "频率指配"],
  ["局", "zh", "局"],
  ["مكتب", "ar", "المَكتب"],
  ["اشعار", "ar", "إشعار"],
])("“%s” finds its paragraph in %s, with the word picked out", async (q, lang, word) => {
  const { items } = await search(everyone(), { q, lang });
  expect(items).toMatchObject([
    { kind: "rule", rule: "B3", language: lang, extract: { address: "2.1" } },
  ]);
  expect(found(items[0])).toEqual([word]);
});

test.each(["率频", "11.44", "' & !(:*", "\\", "%", "assignment beacon"])(
  "“%s” finds nothing",
  async (q) => {
    expect((await search(everyone(), { q })).total).toBe(0);
  },
);

test("circulars and comments are found too, and each kind alone", async () => {
  expect((await search(everyone(), { q: "beacon" })).items.map(({ kind }) => kind)).toEqual([
    "circular",
    "comment",
  ]);
  expect((await search(everyone(), { q: "beacon", kind: "comment" })).items).toMatchObject([
    { title: "CCRR-1-F-1", administration: { symbol: "F" } },
  ]);
});

test("a name leads straight to its Rule or circular", async () => {
  expect(await namedBy(everyone(), " Rule b3")).toEqual({ rule: "B3" });
  expect(await namedBy(everyone(), "ccrr/1")).toEqual({ circular: "CCRR-1" });
  expect(await namedBy(everyone(), "9.99")).toEqual({ rule: undefined });
});

test("a Rule reconstructed from an unpublished circular is found by BR staff alone", async () => {
  const bureau = await actingAs(store.database, "bureau");
  const { reading } = await importCircular(
    bureau,
    readCircularFile(readFileSync("test/fixtures/circulars/typed.en.md")),
  );
  const q = reading.revisions.find(({ marker }) => marker === "MOD")!.rule;
  expect((await search(bureau, { q })).total).toBeGreaterThan(0);
  expect((await search(everyone(), { q })).total).toBe(0);
  expect(await namedBy(everyone(), q)).toEqual({ rule: undefined });
});

test("a text that has been replaced is no longer found as a Rule", async () => {
  const id = await circulated(
    store.database,
    [{ rule: "9.2", before: "1 Old lanterns.", after: "1 New torches." }],
    { number: 2 },
  );
  await closeComments(store.database, id);
  await decide(await actingAs(store.database, "bureau"), id, {
    rule: "9.2",
    outcome: "approved",
    reasons: "Agreed.",
  });
  expect((await search(everyone(), { q: "lanterns", kind: "rule" })).total).toBe(0);
  expect((await search(everyone(), { q: "torches", kind: "rule" })).total).toBe(1);
});
