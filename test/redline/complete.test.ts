import fc from "fast-check";
import { readCircular } from "@/lib/import/circular-file";
import { completeFrom } from "@/lib/redline/complete";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";

/** Paragraphs are parted by ` / `. */
const source = (text: string) => text.replaceAll(" / ", "\n\n");
const canonical = (text: string) => writeMarkdown(parseMarkdown(source(text)));

function outcome(
  stored: string,
  former: string,
  proposed: string,
  replaced: readonly string[] = [],
) {
  const [base, before, after] = [stored, former, proposed].map((text) =>
    parseMarkdown(source(text)),
  );
  const { tree, disagreements } = completeFrom(base, { former: before, proposed: after, replaced });
  return [
    writeMarkdown(tree),
    disagreements.map(({ kind, provision }) => `${kind} ${provision}`).join("; "),
  ];
}

function imported(stored: string, printed: string) {
  const letter =
    "Circular Letter CCRR/99 / 1 March 2024 / Comments should reach the Bureau not later than 1 May 2024. / ANNEX 1 / MOD / 9.27";
  const [{ former, proposed, replaced }] = readCircular(
    source(`${letter} / ${printed} / Reasons: To clarify.`),
  ).revisions;
  return outcome(stored, former, proposed, replaced);
}

const amended = "<del>old</del><ins>new</ins>";

test.each([
  [
    "all the paragraphs that follow",
    "1 First old. / Second. / Third. / Fourth. / 2 Other.",
    `1 First ${amended}. / (…) / 2 Other.`,
  ],
  [
    "a list between two paragraphs",
    "1 First. / Second. / - one\n- two / Fourth old. / 2 Other.",
    `1 First. / (…) / Fourth ${amended}. / 2 Other.`,
  ],
  [
    "each of two stretches",
    "1 First. / Aa. / Bb. / Middle old. / Cc. / Dd.",
    `1 First. / (…) / Middle ${amended}. / (…)`,
  ],
  [
    "the text under an amended title",
    "## 1 The old title / Body. / ## 2 Other / More.",
    `## 1 The ${amended} title / (…) / ## 2 Other / More.`,
  ],
  [
    "the provisions under a title",
    "## 1 The old title / 1.1 Aa. / 1.2 Bb.",
    `## 1 The ${amended} title / (…)`,
  ],
  [
    "the items marked NOC",
    "1 Lead: / a) one; / b) old; / c) three.",
    `1 Lead: / NOC a) / b) ${amended}; / NOC c)`,
  ],
  [
    "a provision marked NOC",
    "1 The old. / 2 Two.[^1] / More. / 2.1 Under. / [^1]: Note.",
    `1 The ${amended}. / NOC § 2`,
  ],
  [
    "words inside a paragraph",
    "1 The old rule applies *in full* from today.",
    `1 The ${amended} rule [not reproduced] from today.`,
  ],
])("an omission stands for %s", (_, stored, printed) => {
  expect(imported(stored, printed)).toEqual([canonical(stored.replace("old", "new")), ""]);
});

test.each([
  [
    "items that are not printed stay",
    "1 Lead: / a) one; / b) old; / c) three.",
    `1 Lead: / b) ${amended};`,
    "1 Lead: / a) one; / b) new; / c) three.",
    "unmentioned 1 a); unmentioned 1 c)",
  ],
  [
    "a new item takes the place of its letter",
    "1 Lead: / a) one; / b) two. / After.",
    "1 Lead: / (…) / <ins>c) three.</ins> / (…)",
    "1 Lead: / a) one; / b) two. / c) three. / After.",
    "",
  ],
  [
    "a new provision takes the place of its number",
    "1 One. / 2 Two. / 3 Three. / 4 Four.",
    "1 One. / (…) / <ins>2bis New.</ins> / (…) / 4 Four.",
    "1 One. / 2 Two. / 2bis New. / 3 Three. / 4 Four.",
    "unmentioned 2; unmentioned 3",
  ],
  [
    "an omission at the start leaves no trace",
    "1 One. / 2 The old.",
    `(…) / 2 The ${amended}.`,
    "1 One. / 2 The new.",
    "unmentioned 1",
  ],
  [
    "a renumbered provision keeps its own text",
    "1 Scope of the Rule. / Aa. / 2 Dates of receipt. / Bb.",
    "<ins>1 Purpose.</ins> / <del>1</del><ins>2</ins> Scope of the Rule. / (…) / <del>2</del><ins>3</ins> Dates of receipt. / (…)",
    "1 Purpose. / 2 Scope of the Rule. / Aa. / 3 Dates of receipt. / Bb.",
    "",
  ],
  [
    "a struck paragraph goes alone",
    "1 One. / Aa. / Gone. / Bb.",
    "1 One. / (…) / <del>Gone.</del> / (…)",
    "1 One. / Aa. / Bb.",
    "",
  ],
  [
    "a suppressed provision goes whole",
    "1 The old. / 2 Two. / More. / 3 Three.",
    `1 The ${amended}. / SUP § 2 / NOC § 3`,
    "1 The new. / 3 Three.",
    "",
  ],
  [
    "a replaced provision goes whole",
    "1 One. / 2 Two. / More. / 2.1 Under.",
    "NOC § 1 / Replace § 2 by the following: / 2 Fresh.",
    "1 One. / 2 Fresh.",
    "",
  ],
  [
    "a new provision does not overwrite its namesake",
    "1 One. / 2 Two.",
    "1 One. / <ins>2 Fresh.</ins>",
    "1 One. / 2 Two. / 2 Fresh.",
    "unmentioned 2",
  ],
  [
    "an anchor that is not found is reported",
    "1 One. / Aa. / Bb.",
    `1 One. / (…) / Quite another ${amended} thing.`,
    "1 One. / Aa. / Bb. / Quite another new thing.",
    "differs 1",
  ],
  [
    "a new paragraph between two omissions has no sure place",
    "1 One. / Aa. / Bb.",
    "1 One. / (…) / <ins>Fresh.</ins> / (…)",
    "1 One. / Aa. / Bb. / Fresh.",
    "differs 1",
  ],
  [
    "of two equal paragraphs, the last follows an omission",
    "1 One. / The old. / Aa. / The old.",
    `1 One. / (…) / The ${amended}.`,
    "1 One. / The old. / Aa. / The new.",
    "",
  ],
  [
    "paragraphs cut elsewhere are no difference",
    "1 One old. / Two.",
    `1 One ${amended}. Two.`,
    "1 One new. Two.",
    "",
  ],
])("%s", (_, stored, printed, text, reported) => {
  expect(imported(stored, printed)).toEqual([canonical(text), reported]);
});

test("words that a provision has twice, between two omissions, are reported", () => {
  const stored = "1 One. / Aa. / The old. / Bb. / The old. / Cc.";
  expect(imported(stored, `1 One. / (…) / The ${amended}. / (…)`)[1]).toBe("differs 1");
});

test("a provision renumbered without its text is filled, and reported", () => {
  expect(outcome("1 One. / More.", "1 [not reproduced]", "2 [not reproduced]")).toEqual([
    canonical("2 One. / More."),
    "differs 1",
  ]);
});

test("an Arabic excerpt is numbered as the stored text is", () => {
  const stored = "1 واحد / 1.1 ألف / 2.1 باء / 2 اثنان / 1.2 جيم";
  expect(outcome(stored, "2.1 باء", "2.1 دال")[0]).toBe(canonical(stored.replace("باء", "دال")));
});

describe("in a table", () => {
  const table = (...rows: string[]) =>
    `1 Limits: / | Band | Limit |\n|-|-|\n${rows.map((row) => `| ${row.replaceAll("…", "[not reproduced]")} |`).join("\n")}`;
  const stored = table("L | 10", "S | 20", "C | 30");

  test.each([
    ["a cell", ["L | …", "S | 20", "C | …"], ""],
    ["a first cell", ["… | 10", "S | 20", "… | 30"], ""],
    ["a row", ["… | …", "S | 20", "… | "], ""],
    ["a row passed over in silence", ["S | 20", "C | 30"], "unmentioned 1 table 1"],
  ])("%s that is not reproduced keeps its stored words", (_, rows, reported) => {
    const former = table(...rows);
    expect(outcome(stored, former, former.replace("20", "25"))).toEqual([
      canonical(stored.replace("20", "25")),
      reported,
    ]);
  });

  test("a cell that cannot be filled is reported", () => {
    expect(
      outcome(
        stored,
        table("L | 10", "S | 20", "C | 30"),
        table("L | 10", "S | 20", "C | 30", "X | …"),
      )[1],
    ).toBe("differs 1");
  });
});

test("whatever a circular leaves out, the result is the stored text with its amendments", () => {
  const block = fc.record({
    kind: fc.constantFrom("number", "plain", "plain", "dash"),
    printed: fc.constantFrom("kept", "amended", "struck", "gap", "gap", "silent"),
  });
  fc.assert(
    fc.property(fc.array(block, { maxLength: 14 }), (blocks) => {
      const [stored, former, proposed, wanted] = [0, 1, 2, 3].map(() => ["1 Start."]);
      blocks.forEach(({ kind, printed: drawn }, at) => {
        const printed = kind === "number" && drawn !== "amended" ? "kept" : drawn;
        const lead = { number: `${at + 2} `, plain: "", dash: "- " }[kind];
        const text = `${lead}Text w${at} of the Rule x${at} old.`;
        const next = { amended: [text.replace("old", "new")], struck: [] }[printed as string] ?? [
          text,
        ];
        stored.push(text);
        wanted.push(...next);
        if (printed === "gap") for (const side of [former, proposed]) side.push("[not reproduced]");
        else if (printed !== "silent") {
          former.push(text);
          proposed.push(...next);
        }
      });
      const [text, reported] = outcome(
        stored.join(" / "),
        former.join(" / "),
        proposed.join(" / "),
      );
      expect(text).toBe(canonical(wanted.join(" / ")));
      expect(reported).not.toMatch(/differs|missing/);
    }),
    { seed: 7, numRuns: 500 },
  );
});

test.each(["down", "up"])("a provision that moves %s past a NOC leaves that one whole", (way) => {
  const moved = "A change that only withdraws assignments never alters a date in any case.";
  const kept = "The result is published. / It opens a period for comments.";
  const texts = (middle: string) => [
    `1 First. / 1.1 ${moved} / 2 ${middle} / 3 Last.`,
    `1 First. / 2 ${middle} / 2.1 ${moved} / 3 Last.`,
  ];
  const [whole, printed] = [kept, "[not reproduced]"].map((middle) =>
    way === "down" ? texts(middle) : texts(middle).reverse(),
  );
  expect(outcome(whole[0], printed[0], printed[1])).toEqual([canonical(whole[1]), ""]);
});
