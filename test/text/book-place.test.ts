import { translatorFor } from "@/lib/messages/translate";
import { compareInBook, defaultChapterHeading, placeInBook } from "@/lib/text/book-place";
import { languages } from "@/lib/text/language";
import { ruleCovering, ruleNaming } from "@/lib/text/rule-covering";

const book = [
  ["5.43A", "A1 AR5"],
  ["6.7", "A1 AR6"],
  ["Receivability", "A1 Receivability"],
  ["Effective date", "A1 Effective date"],
  ["Notifying Administration", "A1 Notifying Administration"],
  ["Late payment", "A1 AR9"],
  ["9.11A", "A1 AR9"],
  ["9.28, 9.29 and 9.31", "A1 AR9"],
  ["9.41-9.44", "A1 AR9"],
  ["11.31", "A1 AR11"],
  ["AR13", "A1 AR13"],
  ["Table 21-2", "A1 AR21"],
  ["21.11", "A1 AR21"],
  ["AP4-An1-ITEM 3A1", "A1 AP4"],
  ["AP4-A.18 a)", "A1 AP4"],
  ["AP5-1", "A1 AP5"],
  ["AP5-Table 5-1", "A1 AP5"],
  ["AP27-27/15", "A1 AP27"],
  ["AP30-4.1.1 a) and 4.1.1 b)", "A1 AP30"],
  ["AP30-An1-1", "A1 AP30"],
  ["AP30A-6.5", "A1 AP30A"],
  ["AP30B-6.25 to 6.29", "A1 AP30B"],
  ["RES49", "A1 RES49"],
  ["RES170", "A1 RES170"],
  ["Steerable beams", "A1 Steerable beams"],
  ["A2", "A2 A2"],
  ["A2-1.3", "A2 A2"],
  ["A10-4.1.1", "A10 A10"],
  ["B3", "B B3"],
  ["C", "C C"],
];
const ids = book.map(([id]) => id);

test.each([
  ...book,
  ["27/15", "A1 AP27"],
  ["Table 5-1", "A1 AP5"],
  ["ARTICLE 13 of the RR ,", "A1 AR13"],
  ["Late payment of cost recovery fees and cancellation of", "A1 AR9"],
  ["Coordination", "A1 Coordination"],
])("%s stands in %s", (id, place) => {
  const { part, chapter } = placeInBook(id);
  expect(`${part} ${chapter}`).toBe(place);
  expect(placeInBook(chapter)).toEqual({ part, chapter });
});

test("ids sort in the order of the book", () => {
  expect(ids.toReversed().sort(compareInBook)).toEqual(ids);
});

test.each(languages)("every chapter has a heading of its own in %s", (language) => {
  const chapters = [...new Set(ids.map((id) => placeInBook(id).chapter))];
  const headings = chapters.map((key) => defaultChapterHeading(key, translatorFor(language)));
  expect(new Set(headings).size).toBe(chapters.length);
  expect(headings[chapters.indexOf("AP30B")]).toContain("30B");
});

test.each([
  ["9.29", "9.28, 9.29 and 9.31"],
  ["9.28 and 9.31", "9.28, 9.29 and 9.31"],
  ["9.42", "9.41-9.44"],
  ["9.11a", "9.11A"],
  ["Table 9.11A-1", "9.11A"],
  ["Table 5-1", "AP5-Table 5-1"],
  ["27/15", "AP27-27/15"],
  ["AP30-4.1.1 b)", "AP30-4.1.1 a) and 4.1.1 b)"],
  ["AP30B-6.27", "AP30B-6.25 to 6.29"],
  ["Late payment of fees", "Late payment"],
  ["9.30", undefined],
  ["9.11", undefined],
  ["6.5", undefined],
  ["AP30-6.5", undefined],
  ["AP30-1", undefined],
])("%s is named by the Rule %s", (id, rule) => {
  expect([ruleNaming(id, ids), ruleCovering(id, ids)]).toEqual([rule, rule]);
});

test.each([
  ["11.31.1", "11.31"],
  ["13.12A", "AR13"],
])("%s is covered by the Rule %s, which does not name it", (id, rule) => {
  expect([ruleNaming(id, ids), ruleCovering(id, ids)]).toEqual([undefined, rule]);
});
