import { isDeepStrictEqual } from "node:util";
import { compareTrees } from "@/lib/redline/compare";
import { readMarked } from "@/lib/redline/marked/read";
import { writeMarked } from "@/lib/redline/marked/write";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { listCorpus, readCorpus } from "../support/corpus";
import { treeByRemark } from "../support/remark-tree";

const pairs = ["pairs", "pairs-large"].flatMap((folder) =>
  listCorpus(`${folder}/before`).map((name) => [
    `${folder}/before/${name}`,
    `${folder}/after/${name}`,
  ]),
);
const files = [...pairs.flat(), ...listCorpus("circulars").map((name) => `circulars/${name}`)];

/** Tags, labels of link references and addresses given twice are markup, which may be spelt otherwise. */
function wordsOf(markdown: string): string[] {
  const prose = markdown
    .normalize("NFC")
    .replace(/\[(http[^\]]+)\]\(\1\)/g, "$1")
    .replace(/<br\s*\/?>|&\w+;|\]\[[^\]]*\]|^\[[^\]^]*\]:/gim, " ");
  return prose.match(/[\p{L}\p{N}]+/gu) ?? [];
}

test.each(files)("%s is written without losing a word, and reads back the same", (file) => {
  const source = readCorpus(file);
  const tree = parseMarkdown(source);
  const written = writeMarkdown(tree);
  const counts = new Map<string, number>();
  for (const word of wordsOf(written)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const lost = wordsOf(source).filter(
    (word) => counts.set(word, (counts.get(word) ?? 0) - 1).get(word)! < 0,
  );
  expect(lost).toEqual([]);
  expect(isDeepStrictEqual(parseMarkdown(written), tree)).toBe(true);
});

test.each(files)(
  "%s is parsed as remark parses it",
  (file) => {
    // remark leaves the dialect's tags unread, and hides link definitions that nothing uses.
    const source = readCorpus(file)
      .replace(/<\/?(?:br|sup|sub|u)\s*\/?>/gi, "")
      .replace(/^\$\$([^$\n]+)\$\$ *$/gm, (_, latex: string) => `$$\n${latex.trim()}\n$$`);
    const isDefinition = (block: object) =>
      /^\{"type":"paragraph","runs":\[\{"type":"text","text":"\[[^\]]*\]: /.test(
        JSON.stringify(block),
      );
    const [ours, reference] = [parseMarkdown(source), treeByRemark(source)].map(({ blocks }) =>
      blocks.filter((block) => !isDefinition(block)),
    );
    const at = reference.findIndex((block, index) => !isDeepStrictEqual(block, ours[index]));
    expect(ours[at]).toEqual(reference[at]);
    expect(ours).toHaveLength(reference.length);
  },
  120_000,
);

test.each(pairs)("the redline of %s reads back exactly from both forms", (former, proposed) => {
  const base = parseMarkdown(readCorpus(former));
  const redline = compareTrees(base, parseMarkdown(readCorpus(proposed)));
  const full = readMarked(writeMarked({ language: "en", redline }, { full: true }));
  const folded = readMarked(writeMarked({ language: "en", redline }), { base });
  expect(isDeepStrictEqual(full.redline, redline)).toBe(true);
  expect(isDeepStrictEqual(folded.redline, redline)).toBe(true);
});
