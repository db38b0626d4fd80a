import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { canonical } from "@/lib/drafting/parsed";
import { readCircularFile } from "@/lib/import/circular-file";
import { operator } from "@/lib/procedure/roles";
import { addCircular } from "@/lib/services/circulars/create";
import { againstStore, importCircular } from "@/lib/services/circulars/import";
import { transact } from "@/lib/services/context";
import { addDraft } from "@/lib/services/drafts/start";
import { exportDocument } from "@/lib/services/exports/export";
import { addVersion } from "@/lib/services/rules/versions";
import { type Language, languages } from "@/lib/text/language";
import { heading, text, timetable } from "../../import/circular/circular";
import { useDatabase } from "../../support/database";

const store = useDatabase();
const context = () => ({ database: store.database, actor: operator });
const meeting = { number: 9, start: "2031-04-01", end: "2031-04-05" };

async function exported(format: string, circular = "CCRR-1") {
  return (await exportDocument(context(), { kind: "circular", circular }, { format })).bytes;
}

/** One annex that holds them all. */
function prepare(
  rules: [rule: string, before: string, after: string][],
  language: Language = "en",
) {
  return transact(context(), async (work) => {
    const circularId = await addCircular(work, {
      number: "CCRR/1",
      date: "2031-01-01",
      deadline: new Date("2031-03-01T16:00:00Z"),
      meeting,
      texts: [{ language, subject: "Drafts", letter: "" }],
    });
    for (const [place, [rule, before, after]] of rules.entries()) {
      const inForce = { language, title: "", markdown: canonical(before) };
      const base = await addVersion(work, { rule, appliesFrom: "2001-01-01", texts: [inForce] });
      const texts = [{ ...inForce, markdown: canonical(after), reasons: [{ markdown: "Why.\n" }] }];
      const effectiveDates = place === 0 ? ["2032-01-01"] : [];
      await addDraft(work, {
        rule,
        baseId: base.id,
        texts,
        effectiveDates,
        circularId,
        annex: 1,
        place,
      });
    }
  });
}

async function importedFrom(bytes: Uint8Array) {
  return againstStore(store.database, readCircularFile(bytes).reading);
}

const numbered = (count: number) =>
  Array.from({ length: count }, (_, at) => `${at + 1} Its words.\n\n${at + 1}.1 More words.`).join(
    "\n\n",
  );

describe.each(["md", "docx"])("a circular exported as %s", (format) => {
  test.each([
    [
      "underlined and struck words",
      "1 <u>Under</u>, ~~struck~~, <u>~~both~~</u> and ~~`code`~~ stay for three days.\n\n2 <u>All is underlined for three days.</u>",
    ],
    ["a long NOC range", `${numbered(12)}\n\n13 It takes three days.\n\n13.1 Last.`],
    [
      "a change in an inner item",
      "1 It looks at:\n\n- networks\n  - within three days\n  - at once\n- stations",
    ],
    [
      "numbers that start again",
      "1 First.\n\n2 Second.\n\n### Other cases\n\n1 Third.\n\n2 Fourth.\n\n3 It takes three days.",
    ],
    ["a paragraph that opens with a dash", "1 It takes:\n\n– three days at most."],
    ["numbered items", "1. First.\n2. Second.\n3. It takes three days.\n4. Fourth."],
    [
      "headings and a date of its own",
      "1 One.\n\n### Article 5\n\nIt takes three days.\n\n### ANNEX 2\n\nEffective date: 1 May 2020",
    ],
  ])("imports with %s as it was, and nothing to settle", async (_, before) => {
    const after = canonical(before.replaceAll("three", "four"));
    await prepare([["9.27", before, after]]);
    const { revisions, warnings } = await importedFrom(await exported(format));
    expect(revisions).toMatchObject([{ proposed: after, effectiveDates: ["2032-01-01"] }]);
    expect(warnings.filter(({ key }) => key !== "importer.duplicateLabel")).toEqual([]);
  });

  test("keeps items without words, and takes no marker of theirs for a Rule's", async () => {
    const before = text(
      "Art. 1",
      "1.",
      "It acts.",
      "2.",
      "It waits.",
      "Annex 2:",
      "3.",
      "### Title",
    );
    const after = text("Art. 1", "1.", "It acts.", "2.", "It waits.", "Annex 2:", "Title", "4)");
    await prepare([["9.27", before, after]]);
    const bytes = await exported(format);
    expect((await importedFrom(bytes)).revisions).toMatchObject([{ proposed: canonical(after) }]);
  });

  test("keeps a Rule's own paragraph that opens with “Reasons:”", async () => {
    const after = text("1 It takes four days.", "Reasons: they shall be given.");
    await prepare([["9.27", after.replace("four", "three"), after]]);
    expect((await importedFrom(await exported(format))).revisions).toMatchObject([
      { proposed: after, reasons: [{ markdown: "Why.\n" }] },
    ]);
  });

  test.each([
    ["loses its call", "1 A[^1] b.\n\n2 C.\n\n[^1]: Note.\n", "1 A b.\n\n2 C.\n\n[^1]: Note.\n"],
    ["gets a call", "1 A b.\n\n2 C.\n\n[^1]: Note.\n", "1 A[^1] b.\n\n2 C.\n\n[^1]: Note.\n"],
    ["takes another sign", "1 A[^1] b.\n\n[^1]: Note.\n", "1 A[^2] b.\n\n[^2]: Note.\n"],
    [
      "only another calls",
      "1 A[^1].\n\n[^1]: See[^2].\n\n[^2]: One.\n\n    Two.\n",
      "1 B[^1].\n\n[^1]: See[^2].\n\n[^2]: One.\n\n    Two.\n",
    ],
  ])("keeps a footnote that %s in both texts", async (_, former, proposed) => {
    await prepare([["9.27", former, proposed]]);
    const wanted = { kind: "circular", circular: "CCRR-1" } as const;
    const { bytes } = await exportDocument(context(), wanted, { format, full: true });
    expect(readCircularFile(bytes).reading.revisions).toMatchObject([{ former, proposed }]);
  });

  test("keeps a formula that changes in a cell of a merged table", async () => {
    const tableOf = (...rows: string[]) => {
      const cells = rows.map(
        (latex) => `<tr><td>Case</td><td><div class="formula">$$${latex}$$</div></td></tr>`,
      );
      return canonical(`<table><tr><th colspan="2">Limits</th></tr>${cells.join("")}</table>`);
    };
    const after = tableOf("a + 2", "b", "c - 1");
    await prepare([["9.27", tableOf("a + 1", "b"), after]]);
    expect((await importedFrom(await exported(format))).revisions).toMatchObject([
      { proposed: after },
    ]);
  });

  test("keeps the provisions under a heading that is suppressed", async () => {
    const after = "1.1 It takes four days.\n\n1.2 So does this.\n";
    await prepare([["9.27", `## 1 Gone\n\n${after.replace("four", "three")}`, after]]);
    expect((await importedFrom(await exported(format))).revisions).toMatchObject([
      { proposed: after },
    ]);
  });

  test.each(languages)("in %s gives back its Rules, dates and meeting", async (language) => {
    const rules = ["9.27", "AP30-4.1.1", "RES49", "A10", "B3", "C", "Receivability"];
    const before = `${numbered(3)}\n\n4 It takes three days.\n`;
    const after = before.replace("three", "four");
    await prepare(
      rules.map((rule) => [rule, before, after]),
      language,
    );
    const { reading } = readCircularFile(await exported(format));
    expect([reading.meeting, reading.warnings]).toEqual([meeting, []]);
    expect(
      reading.revisions.map(({ rule, title, unchanged, effectiveDates }) => [
        rule,
        title,
        unchanged,
        effectiveDates,
      ]),
    ).toEqual(
      rules.map((rule, at) => [rule, undefined, ["1", "2", "3"], at === 0 ? ["2032-01-01"] : []]),
    );
  });
});

test("footnotes of two Rules have a label each in Markdown, and come back under their own signs", async () => {
  const textOf = (rule: string, days: string) =>
    text(`1 Within ${days} days[^1] or less[^\\*].`, `[^1]: On ${rule}.`, "[^\\*]: Or so.");
  const rules = ["9.27", "11.31"];
  await prepare(rules.map((rule) => [rule, textOf(rule, "three"), textOf(rule, "four")]));
  const query = { format: "md", full: true };
  const { bytes } = await exportDocument(
    context(),
    { kind: "circular", circular: "CCRR-1" },
    query,
  );
  expect(new Set(strFromU8(bytes).match(/^\[\^.*?\]:/gm)).size).toBe(4);
  expect((await importedFrom(bytes)).revisions.map(({ proposed }) => proposed)).toEqual(
    rules.map((rule) => canonical(textOf(rule, "four"))),
  );
});

test("words struck through by hand in an exported circular are deleted, beside its own underlining", async () => {
  await prepare([
    ["9.27", "1 <u>Kept</u> for three *long* days.", "1 <u>Kept</u> for four *long* days."],
  ]);
  const parts = unzipSync(await exported("docx"));
  const body = strFromU8(parts["word/document.xml"]).replace(
    /(?=<\/w:rPr><w:t [^>]*>long)/,
    "<w:strike/>",
  );
  const { revisions } = await importedFrom(
    zipSync({ ...parts, "word/document.xml": strToU8(body) }),
  );
  expect(revisions).toMatchObject([{ proposed: "1 <u>Kept</u> for four days.\n" }]);
});

test("an imported circular prints each of its headings once, above the Rule that it announces", async () => {
  const rule = (id: string) => [
    `MOD ${id}`,
    "1 It takes <ins>four</ins> days.",
    "Reasons: Why.",
    "Effective date: 1 May 2027",
  ];
  const [ofNine, ofThirty] = [
    "Rules concerning ARTICLE 9 of the RR",
    "Rules concerning APPENDIX 30",
  ];
  const source = text(
    ...heading,
    timetable,
    "# ANNEX 1",
    ofNine,
    "Coordination",
    ...rule("9.27"),
    ofThirty,
    ...rule("4.1.1"),
    "# ANNEX 2",
    ...rule("B3"),
  );
  await importCircular(context(), readCircularFile(Buffer.from(source)));
  const markdown = strFromU8(await exported("md", "CCRR-900"));
  expect(
    markdown
      .slice(markdown.indexOf("# ANNEX 1"))
      .match(/(?<=^\*\*|^## )\w[^*\n]*/gm)
      ?.filter((line) => !/Reasons/.test(line)),
  ).toEqual([
    ...[ofNine, "Coordination", "9.27", ofThirty, "AP30-4.1.1"],
    ...["Rules concerning Part B, Section B3", "B3"],
  ]);
});
