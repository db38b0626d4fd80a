import fc from "fast-check";
import { compareTrees } from "@/lib/redline/compare";
import { resolveRedline } from "@/lib/redline/resolve";
import { tokenize } from "@/lib/redline/words";
import { writeMarkdown } from "@/lib/text/markdown/write";
import type { Tree } from "@/lib/text/tree";
import { expectLaws } from "../support/redline";
import { amendmentArbitrary, textArbitrary, treeArbitrary } from "../support/trees";

const settings = { seed: 927, numRuns: Number(process.env.ROP_PROPERTY_RUNS ?? 100) };

/** A long stream of few words, cut into provisions at other places and with a few words changed. */
const recut = fc
  .array(
    fc.record({
      word: fc.constantFrom(
        "the ",
        "Bureau ",
        "shall ",
        "notice. ",
        "9.27 ",
        "频率",
        "指配，",
        "**may** ",
        "it[^1] ",
      ),
      changes: fc.nat(12),
      cuts: fc.tuple(fc.nat(60), fc.nat(60)),
    }),
    { maxLength: 150, size: "max" },
  )
  .map((pieces) => {
    const openings = [
      "\n\n",
      "\n\n",
      "\n\n- ",
      "\n\n  - ",
      "\n\n2.1 ",
      "\n\n1. ",
      "\n\n[^1]: ",
      "\n\n# ",
    ];
    return [0, 1].map((side) =>
      pieces
        .map(
          ({ word, changes, cuts }) =>
            (openings[cuts[cuts[1] % 2 ? side : 0]] ?? "") + (changes === side ? "" : word),
        )
        .join(""),
    );
  });

function expectTreeLaws(before: Tree, after: Tree) {
  const redline = compareTrees(before, after);
  expect(resolveRedline(redline, "accept")).toEqual(after);
  expect(resolveRedline(redline, "reject")).toEqual(before);
  expect(redline.entries.flatMap((entry) => entry.before)).toEqual([...before.blocks.keys()]);
  expect(redline.entries.flatMap((entry) => entry.after)).toEqual([...after.blocks.keys()]);
}

test("both laws hold for any amendment", () => {
  fc.assert(
    fc.property(amendmentArbitrary, ({ before, after }) => expectTreeLaws(before, after)),
    settings,
  );
});

test("both laws hold for any two texts", () => {
  fc.assert(fc.property(treeArbitrary, treeArbitrary, expectTreeLaws), settings);
});

test("both laws hold from Markdown to Markdown", () => {
  fc.assert(
    fc.property(amendmentArbitrary, ({ before, after }) =>
      expectLaws(writeMarkdown(before), writeMarkdown(after)),
    ),
    settings,
  );
});

test("both laws hold when paragraphs are split and joined at will", () => {
  fc.assert(
    fc.property(recut, ([before, after]) => expectLaws(before, after)),
    settings,
  );
});

test("a text compared with itself is NOC", () => {
  fc.assert(
    fc.property(
      treeArbitrary,
      (tree) => compareTrees(tree, structuredClone(tree)).marker === "NOC",
    ),
    settings,
  );
});

test("cutting a text into tokens loses nothing", () => {
  const text = fc.oneof(textArbitrary, fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(text, (each) => tokenize(each).join("") === each),
    settings,
  );
});

test("both laws hold where there are too many edits to search for the fewest", () => {
  const digits = (factor: number) =>
    Array.from({ length: 3000 }, (_, at) => ((at * at * factor) % 101) % 3).join(" ");
  expectLaws(digits(7), digits(11));
});
