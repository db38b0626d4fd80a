import fc from "fast-check";
import type { CircularReading } from "@/lib/import/circular/reading";
import { readCircular } from "@/lib/import/circular-file";
import { Refusal } from "@/lib/messages/refusal";
import { translatorFor } from "@/lib/messages/translate";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { checkRuleId } from "@/lib/text/rule-id";
import { fixture, heading, text, timetable } from "./circular";

const settings = { seed: 25, numRuns: Number(process.env.ROP_FUZZ_RUNS ?? 150) };

function readOrRefuse(source: string): CircularReading | undefined {
  try {
    return readCircular(source);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function expectSound(source: string, { revisions, warnings }: CircularReading): void {
  for (const { rule, proposed, former } of revisions) {
    expect(checkRuleId(rule)).toBe(rule);
    for (const one of [proposed, former]) expect(writeMarkdown(parseMarkdown(one))).toBe(one);
  }
  for (const { line, key, values } of warnings) {
    expect(source.split("\n")[line - 1]).toBeDefined();
    expect(translatorFor("fr")(key, values)).not.toContain("undefined");
  }
}

const debris = [
  "",
  "~~",
  "<del>",
  "</del>",
  "<ins>",
  "<u>",
  "**",
  "$",
  "$$",
  "\t",
  "\n",
  "\n\n",
  "|",
  "[^1]",
  "<sup>1</sup>",
  "<table>",
  "<td>",
  "```",
  "# ",
  "- ",
  "> ",
  "§ ",
  "NOC ",
  "SUP",
  "\u2e00",
  "¶<br>",
  "__proto__",
  "\ud800",
];

test("a damaged circular gives a sound reading or a refusal", () => {
  const names = ["early.en", "typed.en", "recent.en", "typed.fr", "converted.es", "brief.zh"];
  let read = 0;
  const edit = fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(60), fc.constantFrom(...debris));
  fc.assert(
    fc.property(fc.constantFrom(...names), fc.array(edit, { maxLength: 12 }), (name, edits) => {
      const source = edits.reduce((whole, [where, cut, added]) => {
        const at = Math.floor((whole.length * where) / 10_000);
        return whole.slice(0, at) + added + whole.slice(at + cut);
      }, fixture(name));
      const reading = readOrRefuse(source);
      if (!reading) return;
      read++;
      expectSound(source, reading);
    }),
    settings,
  );
  expect(read).toBeGreaterThan(settings.numRuns / 2);
});

/** Each @ becomes a word found nowhere else. */
const blocks = [
  "MOD",
  "ADD",
  "SUP",
  "NOC",
  "MOD 9.27",
  "ADD 9.52",
  "SUP 11.44",
  "NOC 11.31",
  "**9.36**",
  "MOD B3 Title @",
  "SUP 5.40 Text @.",
  "NOC § 1-2",
  "NOC § 2 b)",
  "NOC, except @.",
  "ADD § 2.1 Text @.",
  "SUP § 2",
  "MOD § 2",
  "(…)",
  "---",
  "# ANNEX 2",
  "## ANNEX 3 Title @",
  "# Attachment 1",
  "NOC Attachment 1 @",
  "Rules concerning @",
  "Rules concerning APPENDIX 30",
  "## Title @",
  "## 2 Title @",
  "## Title ~~@~~",
  "1 Text @.",
  "2.1 Text <del>@</del><ins>@</ins>.",
  "Text @ and",
  "more @.",
  "~~Text @.~~",
  "2 ~~Text @.~~",
  "<u>Text @.</u>",
  "- b) item @;",
  "Text @<sup>1</sup>.",
  "<sup>1</sup> Note @.",
  "Text @[^2].",
  "[^2]: Note @.",
  "[^2]: ~~Note @.~~",
  "\tHead @\n@\t@",
  "$$@$$",
  "Reasons: @.",
  "Reasons:",
  "*Italic @.*",
  "Reasons for @: text.",
  "Effective date: 1 May 2027",
  "Effective date: @",
  "Effective date of @: 1 May 2027",
  "Replace § 2 of @ by the following:",
  "[Editor's note: @]",
];

test("whatever the order of a circular's parts, each word is in the reading or quoted by a warning", () => {
  let revisions = 0;
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...blocks), { maxLength: 14, size: "max" }), (chosen) => {
      let count = 0;
      const source = text(...heading, timetable, "# ANNEX 1", ...chosen).replace(
        /@/g,
        () => `word${count++}x`,
      );
      const reading = readOrRefuse(source);
      if (!reading) return;
      revisions += reading.revisions.length;
      expectSound(source, reading);
      const read = JSON.stringify(reading);
      expect(source.match(/word\d+x/g)?.filter((word) => !read.includes(word)) ?? []).toEqual([]);
    }),
    settings,
  );
  // A refusal loses no word either, so the property holds of a reader that refuses everything.
  expect(revisions).toBeGreaterThan(settings.numRuns);
});
