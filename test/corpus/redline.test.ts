import { countMarks } from "@/bench/redline/marks";
import { redlineMarkdown } from "@/lib/redline/markdown";
import { splitFrontMatter } from "@/lib/text/front-matter";
import { listCorpus, readCorpus } from "../support/corpus";
import { expectLaws } from "../support/redline";

/** What `diffWords` marks on corpus/pairs, as `npm run bench:redline` prints it. */
const diffWords = { characters: 287_438, fragments: 14_202 };

function pair(folder: string, name: string) {
  return [readCorpus(folder, "before", name), readCorpus(folder, "after", name)] as const;
}

describe.each(["pairs", "pairs-large"])("%s", (folder) => {
  test.each(listCorpus(`${folder}/before`, ".md"))(
    "both laws hold on %s, in full and in NOC form",
    (name) => {
      expectLaws(...pair(folder, name));
    },
  );
});

describe("over all pairs", () => {
  const names = listCorpus("pairs/before", ".md");
  let redlines: string[];
  beforeAll(() => {
    redlines = names.map((name) => redlineMarkdown(...pair("pairs", name)));
  });

  test("the language of each is guessed", () => {
    const guessed = redlines.map((marked) => splitFrontMatter(marked).fields.language);
    expect(guessed).toEqual(names.map((name) => name.slice(0, 2)));
  });

  test("the marks are nearly as tight as those of diffWords, in about half the fragments", () => {
    const { characters, fragments } = countMarks(redlines.join("\n"));
    expect(characters / diffWords.characters).toBeLessThan(1.1);
    expect(fragments / diffWords.fragments).toBeLessThan(0.55);
  });
});
