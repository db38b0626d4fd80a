import { covers, readProvision } from "@/lib/text/citations/covers";
import { findCitations } from "@/lib/text/citations/find";

function isCovered(text: string, typed: string) {
  return findCitations(text).some((citation) => covers(citation, typed));
}

test.each([
  ["numéros 11.44B à 11.44I", "11.44C"],
  ["numéros 11.44B à 11.44I", " no. 11.44c "],
  ["numéros 11.44B à 11.44I", "Article 11"],
  ["Nos. 9.7 to 9.19", "9.11A"],
  ["No. 11.44C", "11.44B-11.44I"],
  ["No. 11.31.1", "11.31"],
  ["the Rule concerning No. 9.36", "RR 9.36"],
  ["Appendix 4", "AP4"],
  ["item C.7.a", "appendix 4"],
  ["Appendix 30B", "ap30b"],
  ["Résolution 49", "Resolution 49"],
  ["Résolution 49", "RES49"],
  ["Tables 22-1A to 22-1E", "Table 22-1C"],
  ["Table 5-1 of Appendix 5", "Table 5-1"],
  ["§ 4.1.1 a) of Appendices 30 and 30A", "AP30A-4.1.1"],
  ["Recommendation ITU-R S.741-2", "ITU-R S.741"],
  ["Rule 9.27", "9.27"],
  ["Section B3", "B3"],
])("%s is touched by a change to %s", (text, typed) => expect(isCovered(text, typed)).toBe(true));

test.each([
  ["numéros 11.44B à 11.44I", "11.44"],
  ["numéros 11.44B à 11.44I", "11.44J"],
  ["Nos. 9.7 to 9.19", "9.2"],
  ["No. 9.11A", "9.1"],
  ["No. 9.11A", "9.11"],
  ["§ 9.1 above", "9.1"],
  ["Appendix 30A", "Appendix 30"],
  ["Article 4 of Appendix 30", "Article 4"],
  ["Article 4 of the Agreement", "Article 4"],
  ["Tables 22-1A to 22-1E", "Table 22-11E"],
  ["§ 4.1.1 of Appendix 30", "AP30A-4.1.1"],
])("%s is not touched by a change to %s", (text, typed) =>
  expect(isCovered(text, typed)).toBe(false),
);

test.each(["", "satellite", "__proto__", "99.1"])("“%s” is no provision", (typed) => {
  expect(readProvision(typed)).toBeUndefined();
});
