import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { listCorpus, readCorpus } from "../support/corpus";

const content = join(__dirname, "../../content");
const runLength = 10;

/** Formulas and figures follow the circular by design, so only words are compared. */
function wordRuns(text: string): string[] {
  const prose = text.replace(/\$\$[^$]*\$\$|\$[^$\n]*\$|<\/?[a-z][^<>\n]*>/g, " ");
  const words =
    prose
      .normalize("NFKC")
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [];
  return words
    .slice(runLength - 1)
    .map((_, start) => words.slice(start, start + runLength).join(" "));
}

describe("the sample's own wording", () => {
  const files = readdirSync(content, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.(md|json)$/.test(name),
  );
  let officialRuns: Set<string>;

  beforeAll(() => {
    const circulars = listCorpus("circulars", ".md").map((name) => readCorpus("circulars", name));
    const rules = listCorpus("rulebook", ".json").flatMap((name) =>
      Object.values<string>(JSON.parse(readCorpus("rulebook", name))),
    );
    officialRuns = new Set([...circulars, ...rules].flatMap(wordRuns));
  });

  test("the corpus gives enough text to compare with", () => {
    expect(officialRuns.size).toBeGreaterThan(50_000);
  });

  test.each(files)("%s shares no run of ten words with the real circular or rulebook", (name) => {
    const runs = wordRuns(readFileSync(join(content, name), "utf8"));
    expect(runs.filter((run) => officialRuns.has(run))).toEqual([]);
  });
});
