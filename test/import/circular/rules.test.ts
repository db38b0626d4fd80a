import { readCircular } from "@/lib/import/circular-file";
import { heading, markersOf, readAnnex, text, timetable, warningsOf } from "./circular";

test.each([
  [["MOD 11.31"], "11.31"],
  [["**Mod**", "**11.31**"], "11.31"],
  [["11.31", "MOD"], "11.31"],
  [["| MOD |\n|---|", "<table><tr><td>11.31</td></tr></table>"], "11.31"],
  [["Rule on No. 11.31", "MOD"], "11.31"],
  [["MOD 9.28, 9.29 et 9.31"], "9.28, 9.29 and 9.31"],
  [["MOD", "Table 21-2"], "Table 21-2"],
  [["Rules concerning APPENDIX 30A", "Art. 4", "MOD", "4.1.1 a)"], "AP30A-4.1.1 a)"],
  [["Rules concerning APPENDIX 30A", "An. 3", "MOD", "1.7"], "AP30A-An3-1.7"],
  [["Reglas relativas a la RESOLUCIÓN 49 (Rev.CMR-19)", "MOD"], "RES49"],
  [["PART A10", "Rules concerning the Regional Agreement", "MOD 4.1.1"], "A10-4.1.1"],
])("the head %j opens Rule %s", (head, rule) => {
  const reading = readAnnex(...head, "The <ins>new </ins>text.", "Reasons: Needed.");
  expect(reading).toMatchObject({
    revisions: [{ rule, marker: "MOD", proposed: "The new text.\n" }],
    warnings: [],
  });
});

test("a marker and a number are a provision where they continue the numbering, and else a Rule", () => {
  const reading = readAnnex(
    "MOD 9.2",
    "2.3 Kept.",
    "ADD 2.4",
    "2.4 New.",
    "MOD 9.3",
    "1 Text.",
    "SUP 11.44",
  );
  expect(markersOf(reading)).toEqual(["MOD 9.2", "MOD 9.3", "SUP 11.44"]);
  expect(reading.revisions[0]).toMatchObject({
    proposed: text("2.3 Kept.", "2.4 New."),
    former: "2.3 Kept.\n",
  });
});

test("a number that could be either is reported with its line", () => {
  const reading = readAnnex("ADD 1.23", "1 Text.", "Reasons: Needed.", "MOD 4.4", "1 Text.");
  expect(markersOf(reading)).toEqual(["ADD 1.23", "MOD 4.4"]);
  expect(warningsOf(reading)).toContain("readAsRule 17");
});

test.each([
  ["Suppression of the Rule on No. 5.392", "Reasons: Spent.", "SUP"],
  ["New Rule on No. 5.392", "The Board decided.", "ADD"],
  ["**5.392**", "The Board ~~noted~~ decided.", "MOD"],
])("with no marker, “%s” and “%s” are read as %s, with a warning", (title, body, marker) => {
  const reading = readAnnex(title, body);
  expect(markersOf(reading)).toEqual([`${marker} 5.392`]);
  expect(warningsOf(reading)).toContain("markerMissing 11");
});

test("reasons that close several Rules are for each, and a date for “this Rule” is not", () => {
  const { revisions } = readAnnex(
    "ADD 9.52",
    "Text.",
    "SUP 9.60",
    "Reasons: Both.",
    "Effective date of application of this Rule: 1 May 2027",
  );
  expect(revisions.map(({ reasons, effectiveDates }) => [reasons, effectiveDates])).toEqual([
    [[{ markdown: "Both.\n" }], []],
    [[{ markdown: "Both.\n" }], ["2027-05-01"]],
  ]);
});

test("a Rule marked SUP that has new text is read as MOD, with a warning", () => {
  const reading = readAnnex("SUP 11.32", "Replace § 6 by the following:", "6 New.");
  expect(reading.revisions).toMatchObject([{ marker: "MOD", proposed: "6 New.\n" }]);
  expect(warningsOf(reading)).toContain("supWithNewText 11");
});

test("an annex beyond the letter's count stays in the Rule that it belongs to", () => {
  const annex = ["ANNEX 1", "ADD 9.52", "Text.", "ANNEX 2", "A form."];
  const reading = readCircular(text(...heading, timetable, "Annexes: 1", ...annex));
  expect(reading.revisions).toMatchObject([{ proposed: text("Text.", "ANNEX 2", "A form.") }]);
  expect(warningsOf(reading)).toContain("annexInText 17");
});

test("the title of a division is the annex's and not the Rule's", () => {
  const { annexes, revisions } = readAnnex("Rules concerning", "ARTICLE 9 of the RR", "SUP 9.27");
  expect(annexes).toEqual([{ number: 1, title: "Rules concerning ARTICLE 9 of the RR" }]);
  expect(revisions[0].title).toBeUndefined();
});
