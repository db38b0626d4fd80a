import type { CircularReading } from "@/lib/import/circular/reading";
import { readCircular } from "@/lib/import/circular-file";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { plainText } from "@/lib/text/plain";
import { provisionsOf } from "@/lib/text/provisions";
import { readCorpus } from "../support/corpus";

/** Letters and figures only, less tags and the signs of footnotes, with a space at each end. */
function wordsOf(markdown: string): string {
  const bare = markdown
    .replace(/<sup>[^<]*<\/sup>|\[\^[^\]]*\]|&gt;/g, " ")
    .replace(/<\/?\w+>|~~/g, "");
  return ` ${bare.match(/[\p{L}\d]+/gu)?.join(" ") ?? ""} `;
}

describe("reading CCRR/25", () => {
  let source: string;
  let reading: CircularReading;
  beforeAll(() => {
    source = readCorpus("circulars", "ccrr-25.fr.md");
    reading = readCircular(source);
  });

  const revision = (rule: string) => reading.revisions.find((one) => one.rule === rule)!;
  const addresses = (rule: string, side: "proposed" | "former" = "proposed") =>
    provisionsOf(parseMarkdown(revision(rule)[side])).map(({ address }) => address);
  const linesOf = (name: string) =>
    reading.warnings.filter(({ key }) => key === `importer.${name}`).map(({ line }) => line);

  test("the letter gives the timetable, and the annexes five revisions", () => {
    expect(reading).toMatchObject({
      number: "CCRR/25",
      language: "fr",
      date: "2004-09-24",
      deadline: "2004-11-15T16:00:00Z",
      meeting: { number: 35, start: "2004-12-06", end: "2004-12-10" },
      annexes: [{ number: 1 }, { number: 2 }, { number: 3 }, { number: 4 }],
    });
    expect(
      reading.revisions.map(({ annex, marker, rule }) => `${annex} ${marker} ${rule}`),
    ).toEqual(["1 MOD 9.27", "2 MOD 11.31", "3 MOD B3", "4 MOD 11.32", "4 SUP 5.392"]);
    expect(linesOf("markerMissing")).toEqual([56, 172]);
  });

  test("9.27 keeps § 3 unchanged and has two starred footnotes", () => {
    expect(revision("9.27").unchanged).toEqual(["3"]);
    expect(addresses("9.27").slice(-4)).toEqual(["3", "3 para 1", "note *", "note **"]);
    expect(revision("9.27").proposed.match(/\[\^\*+\](?!:)/g)).toEqual(["[^*]", "[^**]"]);
  });

  test("11.31 has its thirteen NOC, its table and its footnotes, and its reasons are whole", () => {
    const { unchanged, reasons } = revision("11.31");
    expect(unchanged.join(" ")).toBe("2 2.1 2.2 2.5 2.5.1 2.5.2 2.6 2.6.2 2.6.4 2.6.6 3 5 7");
    expect(addresses("11.31")).toEqual(expect.arrayContaining(["2.4 table 1", "note 6", "note 8"]));
    expect(reasons).toHaveLength(1);
    expect(parseMarkdown(reasons[0].markdown).blocks).toHaveLength(7);
  });

  test("B3 loses § 3.6 and a footnote, and has its tables, formulas and attachments", () => {
    const proposed = addresses("B3");
    expect(addresses("B3", "former").filter((one) => !proposed.includes(one))).toEqual([
      "3.6",
      "3.6 para 1",
      "note †",
    ]);
    expect(revision("B3").proposed).not.toContain("†");
    expect(proposed.filter((one) => one.includes("table"))).toEqual([
      "3.1 table 1",
      "3.2 table 1",
      "3.3 table 1",
    ]);
    expect(proposed.filter((one) => one.includes("formula"))).toHaveLength(
      source.match(/^\$\$/gm)!.length,
    );
    expect(proposed).toEqual(expect.arrayContaining(["Att1-1", "Att1-2.1.2", "Att1-3.1", "Att2"]));
    expect(revision("B3")).toMatchObject({
      unchanged: ["Att2"],
      instructions: [{ provision: "Att2" }],
    });
  });

  test("B3 has eleven blocks of reasons, and no text holds any", () => {
    expect(revision("B3").reasons.map(({ provision }) => provision)).toEqual([
      undefined,
      "2.2",
      "3",
      "3.1",
      "3.1",
      "3.2",
      "3.3",
      "3.4",
      "3.6",
      "Att1-1",
      "Att1-3.1",
    ]);
    for (const { proposed, former, reasons } of reading.revisions) {
      const texts = wordsOf(proposed + former);
      const paragraphs = reasons.flatMap(({ markdown }) =>
        parseMarkdown(markdown).blocks.map(plainText),
      );
      expect(paragraphs.filter((one) => texts.includes(wordsOf(one)))).toEqual([]);
    }
  });

  test("11.32 has § 6 replaced and two dates, and shares its reasons with 5.392, which has no text", () => {
    expect(revision("11.32")).toMatchObject({
      unchanged: ["1", "2", "3", "4", "5"],
      replaced: ["6"],
      effectiveDates: ["2004-12-11", "2005-01-01"],
      reasons: [{}],
    });
    expect(addresses("11.32", "former").join(" ")).toBe("1 2 3 4 5 6 6.1 6.2 6.2.1 6.2.2 6.3");
    expect(revision("5.392")).toMatchObject({
      proposed: "",
      former: "",
      reasons: revision("11.32").reasons,
    });
  });

  test("the scars are pointed out by their lines", () => {
    expect(new Set(linesOf("emptyBrackets"))).toEqual(new Set([62, 78, 117]));
    expect(linesOf("doubledWords")).toEqual([62, 78, 476]);
    expect(linesOf("duplicateTable")).toEqual([299]);
  });

  test("no word is lost: every line but the cues is in the reading, whole and in order", () => {
    const kept = wordsOf(
      [
        reading.letter,
        ...reading.annexes.map(({ title }) => title),
        ...reading.revisions.flatMap(({ proposed, reasons, instructions = [] }) => [
          proposed,
          ...reasons.map(({ markdown }) => markdown),
          ...instructions.map(({ text }) => text),
        ]),
      ].join("\n"),
    );
    const former = wordsOf(reading.revisions.map((one) => one.former).join("\n"));
    const struck = /~~.*?~~|<del>.*?<\/del>/g;
    const unaccounted = source.split("\n").flatMap((whole, index) => {
      const line = whole.replace(/^\**Motifs[^:]*:/, "");
      const isMarker = /^[#* ]*(?:ANNEXE \d|SECTION B3|MOD|SUP|NOC(?: §.*)?|\d+\.\d+)\**$/.test(
        line,
      );
      const isKept =
        wordsOf(line).trim() === "" || kept.includes(wordsOf(line.replace(struck, "")));
      const isStruck = line.search(struck) >= 0;
      const isDeleted =
        isStruck && !/\p{L}/u.test(line.replace(struck, "").replace(/<\/?sup>/g, ""));
      const isWhole = (isKept || isDeleted) && (!isStruck || former.includes(wordsOf(line)));
      return isMarker || isWhole ? [] : index + 1;
    });
    // These two were carried out, as `replaced` and `effectiveDates`.
    expect(unaccounted).toEqual([500, 529]);
  });
});
