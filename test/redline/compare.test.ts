import { compareTrees } from "@/lib/redline/compare";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { expectLaws, expectRedline } from "../support/redline";

const examine = "The Bureau examines each notice on receipt.";
const publish = "Findings are published in the weekly circular.";
const object = "An administration may object within four months.";

function text(...paragraphs: string[]) {
  return paragraphs.join("\n\n");
}

function lines(...each: string[]) {
  return each.join("\n");
}

function entries(before: string, after: string) {
  const redline = compareTrees(parseMarkdown(before), parseMarkdown(after));
  return redline.entries.map(({ marker, before, after }) => `${marker} ${before}>${after}`);
}

describe("paragraphs", () => {
  test("either side may be empty", () => {
    expectRedline("", examine, `ADD\n<ins>${examine}</ins>`);
    expectRedline(examine, "", `SUP\n<del>${examine}</del>`);
    expectRedline("", "", "NOC");
  });

  test("a paragraph added after the last is ADD", () => {
    expectRedline(
      examine,
      text(examine, publish),
      lines("MOD", examine, "ADD", `<ins>${publish}</ins>`),
    );
  });

  test("ten paragraphs inserted before an edited one leave it paired", () => {
    const added = Array.from({ length: 10 }, (_, at) => `The Bureau keeps list ${at} up to date.`);
    expectRedline(
      examine,
      text(...added, examine.replace("each", "every")),
      lines(
        "MOD",
        ...added.map((each) => `ADD\n<ins>${each}</ins>`),
        "MOD",
        examine.replace("each", "<del>each</del><ins>every</ins>"),
      ),
    );
  });

  test("among many identical paragraphs only the edited one is marked", () => {
    const same = new Array(300).fill("No stipulation applies.");
    const changed = (after: string[]) =>
      entries(text(...same), text(...after)).filter((entry) => !entry.startsWith("NOC"));
    expect(changed(same.with(170, "No condition applies."))).toEqual(["MOD 170>170"]);
    expect(changed(same.with(20, "No condition applies.").with(170, "No limit applies."))).toEqual([
      "MOD 20>20",
      "MOD 170>170",
    ]);
    expect(changed(same.slice(1))).toEqual(["SUP 299>"]);
    expectLaws(text(...same), text(...same.toSpliced(100, 0, examine)));
  });

  test("a renumbered provision changes only its label", () => {
    expectRedline(
      text(`2.1 ${examine}`, `2.2 ${publish}`),
      text(`2.1 ${object}`, `2.2 ${examine}`, `2.3 ${publish}`),
      lines(
        "MOD",
        "ADD",
        `<ins>2.1 ${object}</ins>`,
        "MOD",
        `<del>2.1</del><ins>2.2</ins> ${examine}`,
        "MOD",
        `<del>2.2</del><ins>2.3</ins> ${publish}`,
      ),
    );
  });

  test.each(["2.1", "b)", "II.", "3°", "第五条", "ب-"])(
    "provision %s, wholly rewritten, keeps its label",
    (label) => {
      expect(entries(text(`${label} ${examine}`), text(`${label} ${object}`, publish))).toEqual([
        "MOD 0>0",
        "ADD >1",
      ]);
    },
  );

  test("unrelated provisions with different labels are not paired", () => {
    expect(entries(`2.1 ${examine}`, `2.2 ${object}`)).toEqual(["SUP 0>", "ADD >0"]);
  });

  test("a heading's level is an editorial change that marks no word", () => {
    expectRedline("## Scope", "### Scope", "(MOD)\n(MOD)\n### Scope");
    expectRedline("Scope", "# Scope", "(MOD)\n(MOD)\n# Scope");
  });

  test("a changed formula keeps the one that it replaces", () => {
    const { entries } = compareTrees(
      parseMarkdown("$$\na + b\n$$"),
      parseMarkdown("$$\na + c\n$$"),
    );
    expect(entries).toMatchObject([
      { marker: "MOD", block: { latex: "a + c", formerLatex: "a + b" } },
    ]);
  });
});

describe("moves", () => {
  test("a paragraph moved up past two others is one move", () => {
    expectRedline(
      text(examine, publish, object),
      text(object, examine, publish),
      lines(
        "MOD",
        "ADD*",
        `<ins data-move="1">${object}</ins>`,
        examine,
        publish,
        "SUP*",
        `<del data-move="1">${object}</del>`,
      ),
    );
  });

  test("so is a paragraph of one word", () => {
    expect(entries(text("One.", "Two.", "Three."), text("Three.", "One.", "Two."))).toEqual([
      "ADD* >0",
      "NOC 0>1",
      "NOC 1>2",
      "SUP* 2>",
    ]);
  });

  test("edits show where a move arrives", () => {
    const edited = object.replace("four", '<del>four</del></ins><ins>six</ins><ins data-move="1">');
    expectRedline(
      text(examine, publish, object),
      text(object.replace("four", "six"), examine, publish),
      lines(
        "MOD",
        "ADD*",
        `<ins data-move="1">${edited}</ins>`,
        examine,
        publish,
        "SUP*",
        `<del data-move="1">${object}</del>`,
      ),
    );
  });

  test("a provision that moves and is renumbered is still a move", () => {
    const numbered = (...each: string[]) =>
      text(...each.map((words, at) => `1.${at + 1} ${words}`));
    expect(entries(numbered(examine, publish, object), numbered(object, examine, publish))).toEqual(
      ["ADD* >0", "MOD 0>1", "MOD 1>2", "SUP* 2>"],
    );
  });
});

describe("splits and joins", () => {
  test("a split or joined paragraph keeps its words unmarked", () => {
    const whole = `${examine} ${publish} ${object}`;
    const parts = text(examine, publish, object);
    expect(entries(whole, parts)).toEqual(["(MOD) 0>0,1,2"]);
    const marked = (gap: string) => `(MOD)\n(MOD)\n${[examine, publish, object].join(gap)}`;
    expectRedline(whole, parts, marked("<del> </del><ins>¶<br></ins>"));
    expectRedline(parts, whole, marked("<del>¶<br></del><ins> </ins>"));
  });

  test("a sentence may be split into a list", () => {
    const before =
      "The notice gives: the name of the station; its assigned frequency; the class of emission.";
    const after =
      "The notice gives:\n\n- the name of the station;\n- its assigned frequency;\n- the class of emission.";
    expect(entries(before, after)).toEqual(["(MOD) 0>0,1,2,3"]);
    expectLaws(before, after);
    expectLaws(after, before);
  });

  test("a split with a new paragraph in the middle keeps its words unmarked", () => {
    expect(entries(`${examine} ${publish}`, text(examine, object, publish))).toEqual([
      "MOD 0>0,1,2",
    ]);
  });

  test("a new paragraph is not taken for a piece of its neighbour", () => {
    expect(entries(`${examine} ${publish}`, text(examine, object))).toEqual(["MOD 0>0", "ADD >1"]);
  });
});

describe("lists", () => {
  test("an item emptied is SUP", () => {
    expectRedline(
      "- one\n- two\n- three",
      "- one\n-\n- three",
      "MOD\n- one\nSUP\n- <del>two</del>\n- three",
    );
    expectRedline("a) one\n\nb) two", "a) one\n\nb)", "MOD\na) one\nSUP\nb)<del> two</del>");
  });

  test("a change three levels deep marks one word", () => {
    const list = (word: string) => `- one\n  - two\n    - three ${word} deep\n    - four`;
    expectRedline(
      list("is"),
      list("was"),
      "MOD\n- one\n  - two\n    MOD\n    - three <del>is</del><ins>was</ins> deep\n    - four",
    );
  });

  test("an item inserted in a numbered list changes only the numbers after it", () => {
    expectRedline(
      `1. ${examine}\n2. ${publish}`,
      `1. ${examine}\n2. ${object}\n3. ${publish}`,
      lines(
        "MOD",
        `1. ${examine}`,
        "ADD",
        `2. <ins>${object}</ins>`,
        "MOD",
        `<del>2.</del><ins>3.</ins> ${publish}`,
      ),
    );
  });

  test("an item that is indented keeps its words unmarked", () => {
    expectRedline("- one\n- two", "- one\n  - two", "MOD\n- one\n  MOD\n  - two");
  });

  test("item c) alone is shown as c), under its lead-in", () => {
    const rule = (word: string) =>
      text(`1 ${examine}`, "2 It checks:", "a) the name;", "b) the band;", `c) the ${word}.`);
    expectRedline(
      rule("power"),
      rule("gain"),
      lines(
        "MOD",
        "NOC § 1",
        "2 It checks:",
        "NOC § 2 a) and b)",
        "MOD",
        "c) the <del>power</del><ins>gain</ins>.",
      ),
      { full: false },
    );
  });
});

describe("footnotes", () => {
  test("a footnote changes in place", () => {
    const rule = (word: string) => text("A rule.[^1]", `[^1]: It applies ${word}.`);
    expectRedline(
      rule("now"),
      rule("later"),
      "MOD\nA rule.[^1]\nMOD\n[^1]: It applies <del>now</del><ins>later</ins>.",
    );
  });

  test("renumbering footnotes is no change", () => {
    const rule = (one: number, two: number) =>
      text(`First[^${one}] and second[^${two}].`, `[^${one}]: ${examine}`, `[^${two}]: ${publish}`);
    expectRedline(
      rule(1, 2),
      rule(2, 3),
      lines("NOC", "First[^2] and second[^3].", `[^2]: ${examine}`, `[^3]: ${publish}`),
    );
  });

  test("a footnote inserted before another is the only change", () => {
    expectRedline(
      text("First.", "Second.[^1]", `[^1]: ${examine}`),
      text("First.[^1]", "Second.[^2]", `[^1]: ${object}`, `[^2]: ${examine}`),
      lines(
        "MOD",
        "MOD",
        "First.<ins>[^1]</ins>",
        "Second.[^2]",
        "ADD",
        `[^1]: <ins>${object}</ins>`,
        `[^2]: ${examine}`,
      ),
    );
  });

  test("a call that now leads to another footnote is a change", () => {
    const notes = text(`[^1]: ${examine}`, `[^2]: ${publish}`);
    expect(entries(text("A rule.[^1]", notes), text("A rule.[^2]", notes))[0]).toBe("MOD 0>0");
  });
});

describe("text that looks like something else", () => {
  test("constructor and __proto__ are ordinary words", () => {
    expect(
      entries(
        text("constructor", "\\_\\_proto\\_\\_ a"),
        text("constructor", "\\_\\_proto\\_\\_ b"),
      ),
    ).toEqual(["NOC 0>0", "MOD 1>1"]);
    expectLaws(
      "constructor[^__proto__]\n\n[^__proto__]: a",
      "constructor[^constructor]\n\n[^constructor]: a",
    );
  });

  test.each(["<ins>", "<del>a</del>", "~~", "|", "$"])("a literal %s stays text", (literal) => {
    expectLaws(`Type ${literal} here.`, `Type ${literal} there.`);
    expectLaws("Type here.", `Type ${literal} here.`);
    expect(entries(`Type ${literal} here.`, `Type ${literal} here.`)).toEqual(["NOC 0>0"]);
  });

  test("a paragraph that is just the word MOD is text", () => {
    expectRedline(
      text("MOD", examine),
      text("MOD", examine, "NOC"),
      lines("MOD", "&#77;OD", examine, "ADD", "<ins>NOC</ins>"),
    );
  });
});
