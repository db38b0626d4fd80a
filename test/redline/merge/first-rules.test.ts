import recorded from "../../fixtures/first-merges.json";
import { seededMerge } from "./seeded-merges";

test("the first rules combine proposals exactly as the first release did", () => {
  expect(recorded).toHaveLength(600);
  expect(recorded.filter((fingerprint, seed) => seededMerge(seed) !== fingerprint)).toEqual([]);
});
