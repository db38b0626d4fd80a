import { readRule, text } from "./circular";

const omitted = (...labels: string[]) => labels.map((label) => `${label} [not reproduced]`.trim());

test.each([
  ["NOC §§ 1-3", ["1", "2", "3"]],
  ["noc §2.1", ["2.1"]],
  ["NOC § 2, 2.1 et 2.2", ["2", "2.1", "2.2"]],
  ["NOC párrafos 5.1 a 5.3 y 7", ["5.1", "5.2", "5.3", "7"]],
  ["3bis (No change)", ["3bis"]],
])("“%s” holds the place of each provision on both sides", (line, unchanged) => {
  const both = text(...omitted(...unchanged));
  expect(readRule(line)).toMatchObject({ unchanged, proposed: both, former: both, warnings: [] });
});

test("a range whose members cannot be told gives its ends and a warning", () => {
  expect(readRule("NOC § 1 to 2.4")).toMatchObject({
    unchanged: ["1", "2.4"],
    warnings: ["rangeUnclear 13"],
  });
});

test.each([
  [["NOC", "### 3 Stations"]],
  [["**3 Stations**", "NOC"]],
  [["**3 Stations**", "[Editor's note: no change is proposed.]"]],
])("the title in %j is not taken for the whole provision", (blocks) => {
  expect(readRule(...blocks)).toMatchObject({
    unchanged: ["3"],
    proposed: text("## 3 Stations", ...omitted("")),
  });
});

test("a title typed as plain text under NOC is not taken for the whole provision either", () => {
  expect(readRule("NOC", "3 Stations").proposed).toBe(text("3 Stations", ...omitted("")));
});

test("ADD and SUP govern one provision with all that is under it", () => {
  expect(
    readRule("ADD", "2 New.", "2.1 Newer.", "3 Kept.", "SUP § 4", "SUP", "5 Old.", "6 Kept."),
  ).toMatchObject({
    marker: "MOD",
    proposed: text("2 New.", "2.1 Newer.", "3 Kept.", "6 Kept."),
    former: text("3 Kept.", ...omitted("4"), "5 Old.", "6 Kept."),
  });
});

test("a SUP that announces a replacement does not suppress the Rule", () => {
  expect(
    readRule(
      "## 6 Links",
      "SUP",
      "Replace § 6 (that is, §§ 6.1 and 6.2) by the following:",
      "6.1 New.",
    ),
  ).toMatchObject({
    marker: "MOD",
    replaced: ["6"],
    proposed: text("## 6 Links", "6.1 New."),
    former: text("## 6 Links", ...omitted("6.1", "6.2")),
    warnings: ["replaced 17"],
  });
});

test("the exception to a NOC is kept as an instruction and is not carried out", () => {
  const words = "NOC, except that one reference is updated.";
  expect(readRule("1 Text.", words, "### ATTACHMENT 2")).toMatchObject({
    unchanged: ["Att2"],
    instructions: [{ provision: "Att2", text: words }],
    proposed: text("1 Text.", "# ATTACHMENT 2", ...omitted("")),
    warnings: ["nocException 15"],
  });
});

test("a sentence that opens with the word “Add” is text", () => {
  expect(readRule("Add the two margins.").proposed).toBe("Add the two margins.\n");
});
