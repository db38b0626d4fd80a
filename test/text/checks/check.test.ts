import { checkRevision, checkText, type TextOptions } from "@/lib/text/checks/check";
import type { Finding } from "@/lib/text/checks/finding";
import { parseMarkdown } from "@/lib/text/markdown/parse";

/** Paragraphs are parted by bars. */
function treeOf(text: string) {
  return parseMarkdown(text.replaceAll(" | ", "\n\n").replaceAll("…", "[not reproduced]"));
}

function summary(findings: Finding[]) {
  return findings
    .map(({ key, provision }) => `${key.slice(7)} ${provision ?? ""}`.trim())
    .join("; ");
}

function check(text: string, options?: TextOptions) {
  return summary(checkText(treeOf(text), options));
}

function revise(
  text: string,
  reasons: [string | undefined, string][],
  changed = ["1"],
  former?: string,
) {
  return summary(
    checkRevision({
      tree: treeOf(text),
      former: former === undefined ? undefined : treeOf(former),
      changed,
      reasons: reasons.map(([provision, words]) => ({ provision, tree: treeOf(words) })),
    }),
  );
}

test.each([
  "1 A | 1.1 B | 1.1bis C | 1.2 D | 1.2.1 E | 2.1 F | 3 G",
  "1 A | 2 B | ## Attachment 1 | 1 C | 2 See § 1 above.",
  "## One | 1 A | 2 B | ## Two | 1 C",
  "1 A | a) B | i) C | ii) D | b) E | Then: | a) F | b) G",
  "1 A | g) B | h) C | i) D | j) E",
  "1 A | а) Б | б) В | в) Г",
  "1 نص | 1.1 نص | 2.1 نص | 3.1 انظر الفقرة 2.1 أعلاه | 2 نص",
  "1 نص | 1.1 نص | 1.2 نص | 1.3 انظر الفقرة 1.2 أعلاه | 2 نص",
  "1.1 A | 1.2 See § 1 above and § 9 of Appendix 5.",
  "1 See § 4.6 of the Agreement. | 2 Under § 4.6, nothing happens.",
  "1 A | a) B | b) C | 2 See § 1 b) and § a) above.",
  "1 A[^a] | [^a]: B",
  "1 A | 2 Under § 1, 30 administrations agree.",
  "1 See § 2.4 and 3 a) below. | 2 … | 3 …",
  "1 See § 3 below. | … | 5 B",
  "1 … | 2 B | [^a]: C",
])("there is nothing to report in %s", (text) => expect(check(text)).toBe(""));

test.each([
  ["1 A | 2 B | 2 C | 3 D", "labelRepeated 2 (2)"],
  ["1 A | 2 B | 2 C | 4 D", "labelRepeated 2 (2)"],
  ["1 A | 1.1 B | 1.3 C | 1.4 D", "labelSkipped 1.3"],
  ["1 A | 7 B | 3 C | 4 D", "labelSkipped 7"],
  ["1 A | 1.2 B", "labelSkipped 1.2"],
  ["1 A | a) B | c) C | d) D", "labelSkipped 1 c)"],
  ["1 A | a) B | a) C", "labelRepeated 1 a) (2)"],
  ["1 A | ## Attachment 1 | ## Attachment 1", "labelRepeated Att1 (2)"],
  ["1 See § 2.1. | 2 B", "paragraphMissing 1"],
  ["1 See § 1 to 4 below. | 2 B", "paragraphMissing 1"],
  ["1 See § 2 c). | 2 B | a) C", "paragraphMissing 1"],
  ["1 See § 1 of Attachment 2.", "paragraphMissing 1"],
  ["1 See § 3.4 below. | 2 … | 3 B", "paragraphMissing 1"],
  ["1 A[^7]", "footnoteMissing 1"],
  ["1 A | [^a]: B", "footnoteUncalled note a"],
])("%s gives %s", (text, expected) => expect(check(text)).toBe(expected));

test("a reference to nothing is an error only when it is surely to this Rule", () => {
  const severities = checkText(treeOf("1 See § 5 below. | 2 See § 6.")).map((one) => one.severity);
  expect(severities).toEqual(["error", "warning"]);
  expect(check("1 Apply § 4.1.3.", { rule: "AP30-4.1.1" })).toBe("");
});

test("citing a suppressed Rule is an error, but citing its provision is not", () => {
  const options = { suppressedRules: ["9.28, 9.29 and 9.31"], suppressedByCircular: ["5.392"] };
  expect(check("1 See the Rule on No. 9.29. | 2 See the Rule on No. 5.392.", options)).toBe(
    "ruleSuppressed 1; ruleBeingSuppressed 2",
  );
  expect(check("1 No. 5.392 applies.", options)).toBe("");
});

test("a change needs reasons of its own, of a provision above it, or of the Rule", () => {
  const text = "1 A | 1.1 B | 2 C | D";
  expect(revise(text, [[undefined, " "]])).toBe("noReasons 1");
  expect(revise(text, [], [])).toBe("");
  expect(revise(text, [[undefined, "Clearer."]], ["1", "2"])).toBe("");
  expect(revise(text, [["1", "Clearer."]], ["1.1", "2", "2 para 2"])).toBe("unexplained 2");
});

test("reasons may name a paragraph of the new text or of the old, and no other", () => {
  expect(revise("1 A", [[undefined, "§ 2 goes."]], ["2"], "1 A | 2 B")).toBe("");
  expect(revise("1 A", [[undefined, "§ 3 goes."]], ["2"], "1 A | 2 B")).toBe("reasonsParagraph");
  expect(revise("", [[undefined, "§ 3 is spent."]])).toBe("");
});

test("reasons may name only tables that the text holds or cites", () => {
  const text = "1 See Tables 22-1A to 22-1E. | TABLE 2";
  const naming = (words: string) => revise(text, [[undefined, words]]);
  expect(naming("Table 22-1C, Table 2 and Table 9 of Appendix 7 are new.")).toBe("");
  expect(naming("Table 22-11E is new.")).toBe("reasonsTable");
});

test("in a text with omissions, a table is missed only where the reasons place it", () => {
  const naming = (words: string) => revise("1 See Table 21-4. | 2 …", [[undefined, words]]);
  expect(naming("Table 21-5 is new.")).toBe("");
  expect(naming("In § 2, Table 21-5 is new.")).toBe("");
  expect(naming("In § 1, Table 21-5 is new.")).toBe("reasonsTable 1");
});

test("reasons may go on about the paragraphs of another Rule that they have named", () => {
  expect(revise("1 A", [[undefined, "See § 6 of Rule 11.32, whose § 6.2 is new."]])).toBe("");
});
