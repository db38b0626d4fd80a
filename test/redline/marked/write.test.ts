import fc from "fast-check";
import { compareTrees } from "@/lib/redline/compare";
import { readMarked } from "@/lib/redline/marked/read";
import { writeMarked } from "@/lib/redline/marked/write";
import type { Redline } from "@/lib/redline/redline";
import { languages } from "@/lib/text/language";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { amendmentArbitrary } from "../../support/trees";

const redlineOf = (before: string, after: string) =>
  compareTrees(parseMarkdown(before), parseMarkdown(after));

/** The full form after the Rule's marker, once both forms have read back exactly. */
function marked(before: string, after: string) {
  const redline = redlineOf(before, after);
  const full = writeMarked({ language: "en", redline }, { full: true });
  const folded = writeMarked({ language: "en", redline });
  expect(readMarked(full).redline).toEqual(redline);
  expect(readMarked(folded, { base: parseMarkdown(before) }).redline).toEqual(redline);
  return full.split("\n\n").slice(2).join("\n\n").trimEnd();
}

test("any redline reads back exactly, in full and with its base", () => {
  const law = fc.property(
    amendmentArbitrary,
    fc.constantFrom(...languages),
    ({ before, after }, language) => {
      const redline = compareTrees(before, after);
      expect(readMarked(writeMarked({ language, redline }, { full: true })).redline).toEqual(
        redline,
      );
      expect(readMarked(writeMarked({ language, redline }), { base: before }).redline).toEqual(
        redline,
      );
    },
  );
  fc.assert(law, { seed: 1, numRuns: 300 });
});

test("a revision has front matter, markers, NOC lines and then its reasons", () => {
  const redline = redlineOf(
    "1 Un.\n\n2 Deux.\n\n3 Il peut agir.",
    "1 Un.\n\n2 Deux.\n\n3 Il doit agir.",
  );
  const reasons = [
    { markdown: "Clarté." },
    { provision: "2.3 b)", markdown: "Un.\n\nMotifs : deux.\n" },
  ];
  const revision = {
    rule: "9.10",
    language: "fr" as const,
    effectiveDates: ["2027-01-01"],
    reasons,
  };
  const markdown = writeMarked({ ...revision, redline });
  expect(markdown).toContain(
    "---\n\nMOD\n\nNOC § 1 et 2\n\nMOD\n\n3 Il <del>peut</del><ins>doit</ins> agir.\n\n**Motifs\u00a0:**\n\nClarté.\n",
  );
  expect(readMarked(markdown)).toMatchObject(revision);
});

const sentence = "The Bureau examines each notice that it receives.";
const other = "Administrations may comment within four weeks.";
const third = "A finding is published in the next circular.";
const table = (...rows: string[]) =>
  [rows[0], rows[0].replace(/\w+/g, "---"), ...rows.slice(1)].join("\n");

test.each([
  [
    "a word in bold text",
    "**It may act now**",
    "**It shall act now**",
    "MOD\n\n**It <del>may</del><ins>shall</ins> act now**",
  ],
  ["a new Rule, with one marker", "", "# A\n\nB", "# <ins>A</ins>\n\n<ins>B</ins>"],
  [
    "a nested item",
    "- a\n  - it may act",
    "- a\n  - it must act",
    "- a\n\n  MOD\n\n  - it <del>may</del><ins>must</ins> act",
  ],
  [
    "a new list number",
    `3. ${sentence}`,
    `4. ${sentence}`,
    `MOD\n\n<del>3.</del><ins>4.</ins> ${sentence}`,
  ],
  [
    "a formula",
    "$$\na+b\n$$",
    "$$\na+c\n$$",
    "MOD\n\n<del>\n\n$$\na+b\n$$\n\n</del>\n\n<ins>\n\n$$\na+c\n$$\n\n</ins>",
  ],
  [
    "code",
    "```\nif a < b go\n```",
    "```\nif a < c go\n```",
    "MOD\n\n<pre><code>if a &lt; <del>b</del><ins>c</ins> go</code></pre>",
  ],
  [
    "a row",
    table("| a | b |", "| c | d |"),
    table("| a | b |", "| c | d |", "| e | f |"),
    "MOD\n\n| a | b |\n| --- | --- |\n| c | d |\n| <ins>e</ins> | <ins>f</ins> |",
  ],
  [
    "a column",
    table("| a |", "| c |"),
    table("| a | b |", "| c | d |"),
    "MOD\n\n| a | <ins>b</ins> |\n| --- | --- |\n| c | <ins>d</ins> |",
  ],
])("%s is shown plainly", (_, before, after, expected) => {
  expect(marked(before, after)).toBe(expected);
});

test("both ends of a move carry its name", () => {
  const markdown = marked(
    [sentence, other, third].join("\n\n"),
    [third, sentence, other].join("\n\n"),
  );
  expect(markdown).toContain(`ADD*\n\n<ins data-move="1">${third}</ins>`);
  expect(markdown).toContain(`SUP*\n\n<del data-move="1">${third}</del>`);
});

test("stripping the marks of an edited move needs no parser", () => {
  const edited = third.replace("next", "first");
  const markdown = marked(
    [sentence, other, third].join("\n\n"),
    [edited, sentence, other].join("\n\n"),
  );
  const without = (name: string) =>
    markdown
      .replace(new RegExp(`<${name}.*?</${name}>`, "g"), "")
      .replace(/<.*?>|^[A-Z]{3}\*?$/gm, "")
      .trim()
      .split(/\n+/);
  expect(without("del")).toEqual([edited, sentence, other]);
  expect(without("ins")).toEqual([sentence, other, third]);
});

test("a split paragraph shows a pilcrow, and keeps its words unmarked", () => {
  expect(marked(`${sentence} ${other}`, `${sentence}\n\n${other}`)).toContain(
    `<ins>¶<br></ins>${other}`,
  );
});

test.each([
  "MOD",
  "mod",
  "**SUP**",
  "# ADD",
  "NOC § 2",
  "Reasons: none",
  "<ins>",
  "</del>",
  '<!-- {"a":1} -->',
])("a paragraph that is just %j stays text", (words) => {
  expect(marked(`${words}\n\n${sentence}`, `${words}\n\n${other}`).split("\n")[0]).not.toBe(words);
  marked(sentence, `${sentence}\n\n${words}`);
});

test("markers that a circular declared are kept, though no change is known", () => {
  const { entries } = redlineOf(sentence, sentence);
  const redline: Redline = { marker: "SUP", entries: [{ ...entries[0], marker: "MOD" }] };
  expect(readMarked(writeMarked({ language: "en", redline }, { full: true })).redline).toEqual(
    redline,
  );
});

test("a renumbered footnote and a heading's old level are carried in comments", () => {
  expect(
    marked(`${sentence}[^1]\n\n[^1]: ${other}`, `${sentence}[^2]\n\n[^2]: ${other}`),
  ).toContain("formerNames");
  expect(marked("## Scope", "### Scope")).toContain('<!-- {"formerLevel":2} -->');
});
