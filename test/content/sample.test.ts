import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readAdministrations } from "@/lib/formats/administrations-csv";
import { readMarked } from "@/lib/redline/marked/read";
import { resolveRedline } from "@/lib/redline/resolve";
import type { CommentInput } from "@/lib/services/submissions/comment";
import { splitFrontMatter } from "@/lib/text/front-matter";
import { labelOf } from "@/lib/text/label";
import { languages } from "@/lib/text/language";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { plainText } from "@/lib/text/plain";
import { provisionsOf } from "@/lib/text/provisions";
import type { Tree } from "@/lib/text/tree";

interface Plan {
  annexes: string[][];
  submissions: { administration: string; comments: CommentInput[] }[];
}

const content = join(__dirname, "../../content");
const read = (...names: string[]) => readFileSync(join(content, ...names), "utf8");
const ruleFile = (rule: string, language: string) => splitFrontMatter(read("rules", rule, `2001-01-01.${language}.md`));
const addressesOf = (tree: Tree) => provisionsOf(tree).map(({ address }) => address);
const sampleLanguages = ["en", "fr"];
const administrations = readAdministrations(read("administrations.csv"));

function figuresIn(text: string) {
  return (text.replaceAll("{,}", ".").match(/\d+(?:[.,]\d+)*/g) ?? []).map((figure) => figure.replaceAll(",", ".")).sort();
}

function figuresByAddress(tree: Tree) {
  return provisionsOf(tree).map(({ address, index }) => [address, figuresIn(plainText(tree.blocks[index]))]);
}

function revision(circular: string, rule: string, language: string) {
  const { redline, reasons = [] } = readMarked(read("circulars", circular, `${rule}.${language}.md`));
  return { reasons, former: resolveRedline(redline, "reject"), proposed: resolveRedline(redline, "accept") };
}

test("every administration has a name in each of the six languages", () => {
  expect(administrations).toHaveLength(6);
  for (const { names } of administrations) expect(Object.keys(names).sort()).toEqual([...languages].sort());
});

describe.each(readdirSync(join(content, "rules")))("Rule %s", (rule) => {
  test.each(sampleLanguages)("is canonical in %s, and says that it is an illustration", (language) => {
    const { fields, body } = ruleFile(rule, language);
    expect(writeMarkdown(parseMarkdown(body))).toBe(body);
    expect(fields).toEqual({ rule, title: expect.any(String), notice: expect.stringMatching(/illustration/i) });
  });

  test("has the same provisions and figures in English and French", () => {
    const [english, french] = sampleLanguages.map((language) => parseMarkdown(ruleFile(rule, language).body));
    expect(figuresByAddress(french)).toEqual(figuresByAddress(english));
  });
});

describe.each(readdirSync(join(content, "circulars")))("circular %s", (circular) => {
  const plan = JSON.parse(read("circulars", circular, "circular.json")) as Plan;

  test("has a letter with the same figures in English and French, and no year", () => {
    const [english, french] = sampleLanguages.map((language) => read("circulars", circular, `letter.${language}.md`));
    expect(figuresIn(french)).toEqual(figuresIn(english));
    expect(english).not.toMatch(/\b\d{4}\b/);
  });

  describe.each(plan.annexes.flat())("the revision of %s", (rule) => {
    test.each(sampleLanguages)("gives back the Rule in %s when its changes are rejected", (language) => {
      const { former, proposed } = revision(circular, rule, language);
      expect(writeMarkdown(former)).toBe(ruleFile(rule, language).body);
      expect(writeMarkdown(proposed)).not.toBe(writeMarkdown(former));
    });

    test("proposes the same provisions and figures in English and French", () => {
      const [english, french] = sampleLanguages.map((language) => revision(circular, rule, language).proposed);
      expect(figuresByAddress(french)).toEqual(figuresByAddress(english));
    });

    test("gives reasons for the Rule, and for the same existing provisions in both languages", () => {
      const [english, french] = sampleLanguages.map((language) => revision(circular, rule, language));
      const [whole, ...explained] = english.reasons.map(({ provision }) => provision);
      expect(english.reasons).not.toEqual([]);
      expect(whole).toBeUndefined();
      expect(addressesOf(english.proposed)).toEqual(expect.arrayContaining(explained));
      expect(french.reasons.map(({ provision }) => provision)).toEqual([whole, ...explained]);
    });
  });

  test("has comments only from known administrations, on provisions that it proposes", () => {
    for (const { administration, comments } of plan.submissions) {
      expect(administrations.map(({ symbol }) => symbol)).toContain(administration);
      for (const { rule, provision, proposedText } of comments) {
        expect(plan.annexes.flat()).toContain(rule);
        if (provision) expect(addressesOf(revision(circular, rule, "en").proposed)).toContain(provision);
        if (proposedText) expect(labelOf(parseMarkdown(proposedText).blocks[0])?.value).toBe(provision);
      }
    }
  });
});
