import { anyone } from "@/lib/procedure/roles";
import { search } from "@/lib/services/search/search";
import { circulated } from "../../support/circulated";
import { useDatabase } from "../../support/database";

const store = useDatabase("all");

const before = {
  en: [
    "1 The receipt of a date is noted, as is the date.",
    "2 Of receipt nothing is said.",
    "3 The *date* of receipt counts.",
    "4 The band 2\u00a0025-2\u00a0110 MHz and the channel 156.762 5 MHz.",
    "5 In Region 3 470 MHz is shared, as are 1980MHz and 14\u202f500 kHz (see No. 5.388 2 times).",
    "| Region | Limit |\n| - | - |\n| 7 | 650 |",
    "6 A later date of receipt is given.",
  ].join("\n\n"),
  fr: "1 Réception de la date.\n\n2 La date de réception, à 2 025 MHz.",
  es: "1 Recepción de la fecha.\n\n2 La fecha de recepción.",
  ru: "1 Получения дата.\n\n2 Дата получения, 7 025МГц.",
  zh: "1 日期收到，到日。\n\n2 收到日期为准，8 025MHz频段。",
  ar: "1 استلام التاريخ.\n\n2 تاريخ الاستلام في النطاق ٩٬٠٢٥ MHz.",
};

beforeAll(() => circulated(store.database, [{ rule: "B3", before, after: "1 Other." }]));

async function extracts(q: string, lang = "en") {
  const reader = { database: store.database, actor: anyone };
  const { items } = await search(reader, { q, lang, kind: "rule" });
  return items.map(({ extract: { address, alsoAt, pieces } }) => ({
    at: [address, ...alsoAt],
    marked: pieces.filter(({ found }) => found).map(({ text }) => text),
  }));
}

test.each([
  ['"Date of Receipt"', "en", ["3", "6"], "date of receipt"],
  ["« date de reception »", "fr", ["2"], "date de réception"],
  ["“fecha de recepción”", "es", ["2"], "fecha de recepción"],
  ["„дата получения“", "ru", ["2"], "Дата получения"],
  ["「收到日期」", "zh", ["2"], "收到日期"],
  ['"تاريخ الاستلام"', "ar", ["2"], "تاريخ الاستلام"],
  ['"2025-2110 MHz"', "en", ["4"], "2\u00a0025-2\u00a0110 MHz"],
  ['"470 MHz"', "en", ["5"], "470 MHz"],
])("the phrase %s is found at the provisions that hold it", async (q, lang, at, marked) => {
  expect(await extracts(q, lang)).toEqual([{ at, marked: [marked] }]);
});

test.each([
  ["2025", "en", "2\u00a0025"],
  ["2 025", "en", "2\u00a0025"],
  ["2\u202f025", "fr", "2 025"],
  ["٢٠٢٥", "en", "2\u00a0025"],
  ["۲ ۰۲۵", "en", "2\u00a0025"],
  ["２０２５", "en", "2\u00a0025"],
  ["156,7625", "en", "156.762 5"],
  ["1 980", "en", "1980"],
  ["14500kHz", "en", "14\u202f500"],
  ["3470", "en", "3 470"],
  ["5.388", "en", "5.388"],
  ["650", "en", "650"],
  ["7025 МГц", "ru", "7 025МГц"],
  ["8025", "zh", "8 025"],
  ["9 025", "ar", "٩٬٠٢٥"],
])("the figure “%s” is found however it is spaced", async (q, lang, marked) => {
  expect((await extracts(q, lang))[0].marked[0]).toBe(marked);
});

test.each([
  '"receipt date"',
  '"dates of receipt"',
  '"the date 2 of receipt"',
  '"date of receipt" lantern',
  '""',
  "025",
  "500",
  "7650",
])("“%s” finds nothing", async (q) => {
  expect(await extracts(q)).toEqual([]);
});

test("a quotation mark left open is ignored", async () => {
  expect(await extracts('"receipt date')).toHaveLength(1);
});
