import { readRuleId } from "@/lib/import/rule-ids";

test.each(["5.509E", "5.509Y", "5.509A"])("the last letter of %s is not taken for a word", (id) => {
  expect(readRuleId(id)).toEqual({ id, certain: false, rest: "" });
});

test.each([
  ["5.509D et 5.509E", "5.509D and 5.509E"],
  ["5.509E y 5.509F", "5.509E and 5.509F"],
  ["5.509A à 5.509E", "5.509A to 5.509E"],
])("%s has the id %s", (printed, id) => {
  expect(readRuleId(printed)?.id).toBe(id);
});
