import fc from "fast-check";
import { chooseMerge, type MergeChoice, mergeTrees } from "@/lib/redline/merge/three-way";
import {
  edited,
  entry,
  finding,
  linesOf,
  notice,
  review,
  rule,
  sample,
  steps,
  textOf,
  treeOfWords,
  wordsOf,
} from "./texts";

type Level = "provision" | "word";

function merge(level: Level, ours: string[], theirs: string[], base = rule) {
  const result = mergeTrees(textOf(...base), textOf(...ours), textOf(...theirs), { level });
  return {
    addresses: result.conflicts.map(({ address }) => address),
    choosing: (...choices: MergeChoice[]) => linesOf(chooseMerge(result, choices)),
  };
}

const six = notice.replace("five", "six");
const may = notice.replace("shall", "may");
const must = review.replace("may", "must");
const fees = "6.2bis Fees are due in advance.";

describe.each(["provision", "word"] as const)("at %s level", (level) => {
  function expectMerged(ours: string[], theirs: string[], expected: string[], base = rule) {
    for (const result of [merge(level, ours, theirs, base), merge(level, theirs, ours, base)]) {
      expect(result.addresses).toEqual([]);
      expect(result.choosing()).toEqual(expected);
    }
  }

  test("edits, insertions and deletions of different provisions merge", () => {
    expectMerged(
      [six, finding, fees, entry, review],
      [notice, entry, must],
      [six, fees, entry, must],
    );
  });

  test("different edits of the same word are shown to choose from", () => {
    const ten = notice.replace("five", "ten");
    const { addresses, choosing } = merge(level, rule.with(0, six), [ten, finding, entry, must]);
    expect(addresses).toEqual(["6.1"]);
    expect(choosing("ours")).toEqual([six, finding, entry, must]);
    expect(choosing("theirs")).toEqual([ten, finding, entry, must]);
  });

  test("an edit conflicts with a deletion", () => {
    expect(merge(level, rule.slice(1), rule.with(0, six)).addresses).toEqual(["6.1"]);
  });

  test("an edit, a rewriting or a deletion follows a renumbered provision", () => {
    const renumbered = [notice, finding, review.replace("6.4", "6.3")];
    expectMerged(renumbered, rule.with(3, must), [notice, finding, must.replace("6.4", "6.3")]);
    expectMerged(renumbered, rule.with(3, "6.4 New words."), [notice, finding, "6.3 New words."]);
    expectMerged(renumbered, rule.slice(0, 3), [notice, finding]);
  });

  test("an edit follows a moved provision", () => {
    expectMerged([finding, entry, review, notice], rule.with(0, six), [
      finding,
      entry,
      review,
      six,
    ]);
  });

  test("moving a provision conflicts with deleting it, or moving it elsewhere", () => {
    const moved = [finding, entry, review, notice];
    expect(merge(level, moved, rule.slice(1)).addresses).toEqual(["6.1"]);
    const { choosing } = merge(level, moved, [finding, entry, notice, review]);
    expect(choosing("ours", "ours")).toEqual(moved);
  });

  test("provisions added at one place both stay, unless they take the same number", () => {
    const appeal = "6.2ter An appeal suspends the period.";
    const adding = (...added: string[]) => rule.toSpliced(2, 0, ...added);
    expectMerged(adding(appeal), adding(fees), adding(fees, appeal));
    expectMerged(adding(fees), adding(fees, appeal), adding(fees, appeal));
    expect(merge(level, adding(fees), adding(appeal.replace("ter", "bis"))).addresses).toEqual([
      "6.2bis",
    ]);
  });

  test("an edit merges with the renumbering of its footnote", () => {
    const base = [`${notice}[^1]`, "[^1]: Calendar days are meant here."];
    const renumbered = base.map((line) => line.replace("^1", "^2"));
    const reworded = (lines: string[]) => lines.map((line) => line.replace("days", "weeks"));
    expectMerged(renumbered, reworded(base), reworded(renumbered), base);
  });

  describe("for any edits", () => {
    const base = treeOfWords(sample);
    const settings = { seed: 4, numRuns: 100 };

    test("merging with the base, or with the same text, gives the edited text", () => {
      const property = fc.property(steps, (script) => {
        const text = edited("our", script);
        for (const [ours, theirs] of [
          [text, base],
          [base, text],
          [text, text],
        ]) {
          expect(chooseMerge(mergeTrees(base, ours, theirs, { level }), [])).toEqual(text);
        }
      });
      fc.assert(property, settings);
    });

    test("no typed word is lost, and a clean merge neither repeats nor revives one", () => {
      const property = fc.property(steps, steps, (ourScript, theirScript) => {
        const sides = { ours: edited("our", ourScript), theirs: edited("their", theirScript) };
        const result = mergeTrees(base, sides.ours, sides.theirs, { level });
        const [ours, theirs] = [wordsOf(sides.ours), wordsOf(sides.theirs)];
        for (const side of ["ours", "theirs"] as const) {
          const kept = wordsOf(
            chooseMerge(
              result,
              result.conflicts.map(() => side),
            ),
          );
          const typed = wordsOf(sides[side]).filter((word) => /^(our|their)/.test(word));
          expect(kept).toEqual(expect.arrayContaining(typed));
        }
        if (result.conflicts.length > 0) return;
        const isKept = (word: string) =>
          /^(our|their)/.test(word) || (ours.includes(word) && theirs.includes(word));
        const expected = [...new Set([...ours, ...theirs])].filter(isKept);
        expect(wordsOf(chooseMerge(result, [])).sort()).toEqual(expected.sort());
      });
      fc.assert(property, settings);
    });
  });
});

test("different words of one provision conflict at provision level alone", () => {
  expect(merge("provision", rule.with(0, six), rule.with(0, may)).addresses).toEqual(["6.1"]);
  expect(merge("word", rule.with(0, six), rule.with(0, may)).choosing()).toEqual(
    rule.with(0, may.replace("five", "six")),
  );
});

test("an edit follows its words into a paragraph that was split or joined", () => {
  const base = [
    "The Bureau publishes every complete notice. Then the Board reviews it within five days.",
  ];
  const split = base[0].split(/(?<=\.) /);
  const reworded = (lines: string[]) => lines.map((line) => line.replace("five", "six"));
  expect(merge("word", split, reworded(base), base).choosing()).toEqual(reworded(split));
  expect(merge("word", base, reworded(split), split).choosing()).toEqual(reworded(base));
});

describe("a choice bears on the disputed words alone", () => {
  const choosing = (ours: string, theirs: string, choice: MergeChoice) =>
    merge("word", [ours], [theirs], [notice]).choosing(choice);

  test("and keeps the other side's edits elsewhere in the paragraph", () => {
    const theirs = may.replace("five", "ten");
    expect(choosing(six, theirs, "ours")).toEqual([may.replace("five", "six")]);
    expect(choosing(six, theirs, "theirs")).toEqual([theirs]);
  });

  test.each([
    [six, notice.replace("five", "ten"), notice.replace("five", "[six] [ten]")],
    [six, notice.replace("days", "weeks"), six.replace("days", "weeks")],
    [`${notice} It is free.`, `${notice} Fees apply.`, `${notice} It is free. Fees apply.`],
  ])("so keeping both gives one paragraph: %s", (ours, theirs, both) => {
    expect(choosing(ours, theirs, "both")).toEqual([both]);
  });

  test("in a table too", () => {
    const table = (first: string, second: string) => [
      `| A | B |\n|-|-|\n| ${first} | x |\n| ${second} | y |`,
    ];
    const { choosing } = merge(
      "word",
      table("11 dB", "20 dB"),
      table("12 dB", "21 dB"),
      table("10 dB", "20 dB"),
    );
    expect(choosing("ours")).toEqual(linesOf(textOf(...table("11 dB", "21 dB"))));
  });
});

test("changes that clash from afar are each chosen on their own", () => {
  const citing = `${review} See § 6.2 above.`;
  const { addresses, choosing } = merge("word", rule.with(3, citing), [six, entry, review]);
  expect(addresses).toEqual(["6.2", "6.4"]);
  expect(choosing("ours", "ours")).toEqual([six, finding, entry, citing]);
  expect(choosing("theirs", "theirs")).toEqual([six, entry, review]);
});
