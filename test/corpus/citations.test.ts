import { labelledSets, score } from "@/bench/citations/score";
import { readCircular } from "@/lib/import/circular-file";
import { checkRevision } from "@/lib/text/checks/check";
import { covers } from "@/lib/text/citations/covers";
import { citationsOf } from "@/lib/text/citations/in-tree";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { readCorpus } from "../support/corpus";

function revisions() {
  return readCircular(readCorpus("circulars", "ccrr-25.fr.md")).revisions;
}

test.each(Object.entries(labelledSets))(
  "the %s citations are found with 98%% precision and 95%% recall",
  (_, passages) => {
    const { labelled, precision, recall } = score(passages);
    expect(labelled).toBeGreaterThan(100);
    expect(precision).toBeGreaterThanOrEqual(0.98);
    expect(recall).toBeGreaterThanOrEqual(0.95);
  },
);

test("a change to No. 11.44C touches § 1.1 of Rule 9.27 alone", () => {
  const touched = revisions().flatMap(({ rule, former }) =>
    citationsOf(parseMarkdown(former), rule)
      .filter((citation) => covers(citation, "11.44C"))
      .map(({ provision }) => [rule, provision]),
  );
  expect(touched).toEqual([["9.27", "1.1"]]);
});

test("the one fault found in CCRR/25 is Table 22-11E in the reasons for 11.31", () => {
  const findings = revisions().flatMap(({ rule, proposed, former, reasons }) =>
    checkRevision({
      rule,
      tree: parseMarkdown(proposed),
      former: parseMarkdown(former),
      changed: ["1"],
      reasons: reasons.map(({ provision, markdown }) => ({
        provision,
        tree: parseMarkdown(markdown),
      })),
      suppressedByCircular: ["5.392"],
    }).map(({ key, values, provision }) => [rule, provision, key, values]),
  );
  expect(findings).toEqual([["11.31", "2.6.3", "checks.reasonsTable", { table: "22-11E" }]]);
});
