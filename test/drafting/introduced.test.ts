import { introducedFindings } from "@/lib/drafting/introduced";
import { treeOf } from "@/lib/drafting/parsed";

const text = (...provisions: string[]) => treeOf(provisions.join("\n\n"));
const [filing, list, fees] = ["A filing lapses.", "The list is public.", "Fees are due yearly."];
const dead = "The exception in § 9 above applies.";

function introduced(final: string[], ...earlier: string[][]) {
  const trees = earlier.map((provisions) => text(...provisions));
  return introducedFindings(text(...final), trees).map(
    ({ key, provision }) => `${provision}: ${key}`,
  );
}

test("a repeated label and a dead reference that no earlier text had are found", () => {
  expect(
    introduced([`1 ${filing}`, `2 ${list}`, `2 ${dead}`], [`1 ${filing}`, `2 ${list}`]),
  ).toEqual(["2 (2): checks.labelRepeated", "2 (2): checks.paragraphMissing"]);
});

test("what any earlier text had is not found", () => {
  const faulty = [`1 ${filing}`, `1 ${dead}`];
  expect(introduced(faulty, [`1 ${filing}`], faulty)).toEqual([]);
});

test("an old fault stays old when its provision is renumbered", () => {
  expect(
    introduced([`1 ${fees}`, `2 ${filing}`, `2 ${dead}`], [`1 ${filing}`, `1 ${dead}`]),
  ).toEqual([]);
});

test("an old dead reference stays old when its provision is written anew", () => {
  expect(introduced([`1 ${filing}`, "2 See § 9 above."], [`1 ${dead}`, `2 ${filing}`])).toEqual([]);
});

test("an old fault does not excuse a second of its kind", () => {
  expect(
    introduced([`1 ${filing} See § 9 above.`, `2 ${dead}`], [`1 ${filing}`, `2 ${dead}`]),
  ).toEqual(["1: checks.paragraphMissing"]);
});

test("a dead reference that is changed to another dead one is new", () => {
  expect(introduced([`1 ${dead.replace("9", "8")}`], [`1 ${dead}`])).toEqual([
    "1: checks.paragraphMissing",
  ]);
});
