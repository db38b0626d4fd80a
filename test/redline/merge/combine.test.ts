import fc from "fast-check";
import { compareTrees } from "@/lib/redline/compare";
import { combineOnText } from "@/lib/redline/merge/combine";
import { resolveBlock } from "@/lib/redline/resolve";
import {
  blocksOf,
  edited,
  entry,
  finding,
  notice,
  review,
  rule,
  sample,
  shown,
  steps,
  textOf,
  treeOfWords,
  wordsOf,
} from "./texts";

const nameOf = (ids: readonly string[]) => ids.join(", ");

function combine(base: string, texts: Record<string, string>) {
  const tree = { blocks: blocksOf(base) };
  const index = tree.blocks.length === 1 ? 0 : undefined;
  const proposals = Object.entries(texts).map(([id, text]) => ({
    id,
    index,
    blocks: blocksOf(text),
  }));
  const { groups, conflicts, blocks } = combineOnText(tree, proposals, { nameOf });
  const combined = { groups, conflicts, blocks };
  expect(combined.blocks.flatMap((block) => resolveBlock(block, "reject"))).toEqual(blocksOf(base));
  const accepted = combined.blocks.flatMap((block) => resolveBlock(block, "accept"));
  return { ...combined, view: shown(combined.blocks), text: shown(accepted) };
}

const six = notice.replace("five", "six");
const may = notice.replace("shall", "may");

test("identical proposals are one group, and changes to different words combine", () => {
  const { groups, conflicts, view } = combine(notice, { G: six, D: may, F: six });
  expect(groups).toEqual([["D"], ["F", "G"]]);
  expect(conflicts).toEqual([]);
  expect(view).toEqual([
    notice.replace("five", "{-five-}{+six+}").replace("shall", "{-shall-}{+may+}"),
  ]);
});

test("different changes to the same words are alternatives, and other changes still combine", () => {
  const { conflicts, text } = combine(notice, {
    F: six,
    G: notice.replace("five", "ten"),
    J: may.replace("five", "six"),
  });
  expect(conflicts).toEqual([
    {
      original: "five",
      alternatives: [
        { text: "six", proposals: ["F", "J"] },
        { text: "ten", proposals: ["G"] },
      ],
    },
  ]);
  expect(text).toEqual([may.replace("five", "[six (F, J)] [ten (G)]")]);
});

test("an edit against a deletion is a conflict, in which the edit keeps its marks", () => {
  const { conflicts, view } = combine(notice, { F: six, G: "" });
  const alternatives = [
    { text: six, proposals: ["F"] },
    { text: "", proposals: ["G"] },
  ];
  expect(conflicts).toEqual([{ original: notice, alternatives }]);
  expect(view).toEqual([
    `{+[+}${notice.replace("five", "{-five-}{+six+}")}{+ (F)]+}`,
    "{+[SUP (G)]+}",
  ]);
});

test("deleting a word conflicts with changing it", () => {
  const { text } = combine(notice, {
    F: notice.replace("complete ", ""),
    G: notice.replace("complete", "valid"),
  });
  expect(text).toEqual([notice.replace("complete", "[SUP (F)] [valid (G)]")]);
});

test("changes conflict with up to three words between them, wherever the spaces go", () => {
  const words = "alpha beta gamma delta epsilon zeta eta theta".split(" ");
  const changes = [(word: string) => [word.toUpperCase() + "S"], () => []];
  const changed = (...made: [number, (word: string) => string[]][]) =>
    `${words.flatMap((word, index) => new Map(made).get(index)?.(word) ?? word).join(" ")}.`;
  for (let at = 0; at < words.length; at += 1) {
    for (let other = at + 1; other < words.length; other += 1) {
      for (const [first, second] of changes.flatMap((one) => changes.map((two) => [one, two]))) {
        const texts = { F: changed([at, first]), G: changed([other, second]) };
        const { text, conflicts } = combine(changed(), texts);
        if (other - at <= 4) expect(conflicts).toHaveLength(1);
        else expect(text).toEqual([changed([at, first], [other, second])]);
      }
    }
  }
});

test("a word that two proposals add is not added twice", () => {
  const { text } = combine(notice, {
    F: notice.replace("days", "working days"),
    G: notice.replace("five", "ten working"),
  });
  expect(text[0]).not.toContain("working working");
});

test("two rewritings of a provision are alternatives", () => {
  const { conflicts } = combine("Nothing is published.", {
    F: "Every filing appears online.",
    G: "Ask first, by letter.",
  });
  expect(conflicts).toHaveLength(1);
});

test("added provisions conflict only when they take the same number", () => {
  const fees = `${notice}\n\n6.1bis Fees are due in advance.`;
  const appeal = `${six}\n\n6.1ter An appeal suspends the period.`;
  expect(combine(notice, { F: appeal, G: fees }).text).toEqual([
    six,
    "6.1bis Fees are due in advance.",
    "6.1ter An appeal suspends the period.",
  ]);
  expect(combine(notice, { F: appeal.replace("ter", "bis"), G: fees }).conflicts).toHaveLength(1);
});

describe("a table", () => {
  const table = "| Band | Limit |\n|-|-|\n| L band | 10 dB |\n| S band | 20 dB |";
  const withColumn =
    "| Band | Limit | Note |\n|-|-|-|\n| L band | 10 dB | x |\n| S band | 20 dB | y |";

  test("combines by cell, with new rows", () => {
    const { text } = combine(table, {
      F: table.replace("10", "11"),
      G: `${table.replace("L band", "C band")}\n| X band | 30 dB |`,
      J: table.replace("20", "21"),
      K: table.replace("20", "22"),
    });
    expect(text).toEqual([
      "Band | Limit / C band | 11 dB / S band | [21 (J)] [22 (K)] dB / X band | 30 dB",
    ]);
  });

  test("takes a new column and an edited cell together", () => {
    expect(combine(table, { F: withColumn, G: table.replace("10", "11") }).text).toEqual([
      "Band | Limit | Note / L band | 11 dB | x / S band | 20 dB | y",
    ]);
  });

  test("is never left with a row that lacks a new column", () => {
    expect(
      combine(table, { F: withColumn, G: `${table}\n| X band | 30 dB |` }).conflicts,
    ).toHaveLength(1);
  });

  test("shows an edit to a deleted row as a conflict", () => {
    const { conflicts } = combine(table, {
      F: table.replace(/\n.*$/, ""),
      G: table.replace("20", "21"),
    });
    expect(conflicts.map(({ original }) => original)).toEqual(["20 dB"]);
  });
});

test("194 different proposals each keep their alternative", () => {
  const texts = Array.from({ length: 194 }, (_, n) => [`A${n}`, notice.replace("five", `${n}`)]);
  const { conflicts } = combine(notice, Object.fromEntries(texts));
  expect(conflicts.map(({ alternatives }) => alternatives.length)).toEqual([194]);
});

test("a proposal on the whole Rule meets the others at their provisions", () => {
  const { groups, passages } = combineOnText(textOf(...rule), [
    { id: "F", blocks: blocksOf(six, finding, entry, review.replace("may", "must")) },
    { id: "G", index: 0, blocks: blocksOf(notice.replace("five", "ten")) },
    { id: "J", index: 2, blocks: [] },
    { id: "K", blocks: blocksOf(notice, finding, review) },
  ]);
  expect(groups).toEqual([["F"], ["G"], ["J", "K"]]);
  expect(
    passages.map(({ address, proposals, conflicts }) => [address, proposals, conflicts.length]),
  ).toEqual([
    ["6.1", ["F", "G"], 1],
    ["6.3", ["J", "K"], 0],
    ["6.4", ["F"], 0],
  ]);
});

describe("for any proposals", () => {
  const base = treeOfWords(sample);
  const settings = { seed: 6, numRuns: 100 };
  const proposals = fc
    .array(steps, { minLength: 2, maxLength: 4 })
    .map((scripts) => scripts.map((script, n) => ({ id: `p${n}`, ...edited(`p${n}x`, script) })));

  test("the order of arrival does not matter", () => {
    const shuffled = proposals.chain((all) =>
      fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
    );
    const property = fc.property(shuffled, ([first, second]) => {
      expect(combineOnText(base, second, { nameOf })).toEqual(
        combineOnText(base, first, { nameOf }),
      );
    });
    fc.assert(property, settings);
  });

  test("rejecting gives the base, and every proposed word shows", () => {
    const property = fc.property(proposals, (all) => {
      const { blocks } = combineOnText(base, all);
      expect(blocks.flatMap((block) => resolveBlock(block, "reject"))).toEqual(base.blocks);
      const words = wordsOf({ blocks: blocks.flatMap((block) => resolveBlock(block, "accept")) });
      const typed = all.flatMap(wordsOf).filter((word) => word.startsWith("p"));
      expect(words).toEqual(expect.arrayContaining(typed));
    });
    fc.assert(property, settings);
  });

  test("one looks the same alone as beside a proposal on other words", () => {
    const closing = "9.9 Closing words that only the other proposal touches.";
    const ending = blocksOf("## Last part", closing);
    const property = fc.property(steps, (script) => {
      const text = { blocks: [...base.blocks, ...ending] };
      const blocks = [...edited("p", script).blocks, ...ending];
      const other = {
        id: "G",
        index: text.blocks.length - 1,
        blocks: blocksOf(closing.replace("only", "just")),
      };
      const alone = compareTrees(text, { blocks }).entries.map(({ block }) => block);
      expect(combineOnText(text, [{ id: "F", blocks }]).blocks).toEqual(alone);
      const combined = combineOnText(text, [{ id: "F", blocks }, other]).blocks;
      expect(shown(combined).slice(0, -1)).toEqual(shown(alone).slice(0, -1));
    });
    fc.assert(property, settings);
  });
});

test("rewriting several provisions as one conflicts with the edits of each", () => {
  const table = "| Band | Limit |\n|-|-|\n| L band | 10 dB |";
  const { conflicts } = combineOnText(textOf(table, notice), [
    { id: "F", blocks: blocksOf("Nothing applies.") },
    { id: "G", index: 0, blocks: blocksOf(table.replace("10", "11")) },
    { id: "J", index: 1, blocks: blocksOf(six) },
  ]);
  expect(conflicts.map(({ alternatives }) => alternatives.length)).toEqual([3]);
});
