import { checkRuleId, compareRuleIds, partOf } from "@/lib/text/rule-id";

test("Rules sort as the Regulations do", () => {
  const ids = [
    "5.43A",
    "5.392",
    "9.2",
    "9.11",
    "9.11A",
    "9.27",
    "11.31",
    "AP30-4.1.1",
    "RES49",
    "B3",
  ];
  expect(ids.toReversed().sort(compareRuleIds)).toEqual(ids);
});

test("an id tells its Part", () => {
  expect(["9.27", "AP30B-6.5", "A10", "B3", "Receivability"].map(partOf)).toEqual([
    "articles",
    "appendices",
    "agreements",
    "methods",
    "other",
  ]);
});

test("an id is tidied, and one that could name no Rule is refused", () => {
  expect(checkRuleId(" 9.28,\u00a09.29  and 9.31 ")).toBe("9.28, 9.29 and 9.31");
  for (const typed of ["", "../9.27", "<b>", "9".repeat(81)]) {
    expect(() => checkRuleId(typed)).toThrow(expect.objectContaining({ key: "refusals.ruleId" }));
  }
});
