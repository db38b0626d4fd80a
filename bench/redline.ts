// Usage: npm run bench:redline -- [pairs] [large] [growth] [--quick]. `--quick` leaves out the slow tools.
import { corpusFolder, corpusPath, hasCorpus, listCorpus, readCorpus } from "@/test/support/corpus";
import { gitDiff, type Pair, tools } from "./redline/baselines";
import { measureGrowth } from "./redline/growth";
import { type Marks, countMarks } from "./redline/marks";

interface Result extends Marks {
  readonly tool: string;
  readonly pair: string;
  readonly milliseconds: number;
  /** Milliseconds of processor time in this process, which leaves out that of git. */
  readonly processor: number;
  readonly finished: boolean;
}

/** Seconds after which another tool is stopped on one pair. The ratios need every small pair to finish. */
const limits = new Map([
  ["pairs", 300],
  ["pairs-large", 60],
]);

const options = process.argv.slice(2);
const chosenTools = [...tools].filter(
  ([name]) => !options.includes("--quick") || !name.startsWith("diff"),
);

function isChosen(part: string): boolean {
  return options.includes(part) || options.every((option) => option.startsWith("--"));
}

function pairsIn(folder: string): Pair[] {
  return listCorpus(`${folder}/before`, ".md").map((name) => ({
    name,
    beforePath: corpusPath(folder, "before", name),
    afterPath: corpusPath(folder, "after", name),
    before: readCorpus(folder, "before", name),
    after: readCorpus(folder, "after", name),
  }));
}

/** Each tool sees each pair once, with no warm-up. */
function measure(folder: string, chosen: typeof chosenTools): Result[] {
  const pairs = pairsIn(folder);
  return chosen.flatMap(([tool, run]) =>
    pairs.map((pair) => {
      const usage = process.cpuUsage();
      const start = performance.now();
      const marked = run(pair, limits.get(folder) ?? 0);
      const milliseconds = performance.now() - start;
      const { user, system } = process.cpuUsage(usage);
      const processor = (user + system) / 1000;
      const finished = marked !== undefined;
      return {
        tool,
        pair: pair.name,
        milliseconds,
        processor,
        finished,
        ...countMarks(marked ?? ""),
      };
    }),
  );
}

function total(
  results: readonly Result[],
  field: keyof Marks | "milliseconds" | "processor",
): number {
  return Math.round(results.reduce((sum, result) => sum + result[field], 0));
}

function printTable(results: readonly Result[], groupOf: (pair: string) => string): void {
  const groups = [...new Set(results.map(({ pair }) => groupOf(pair)))].sort();
  const rows = groups.flatMap((group) =>
    chosenTools.map(([tool]) => {
      const own = results.filter(
        (result) => result.tool === tool && groupOf(result.pair) === group,
      );
      const stopped = own.filter(({ finished }) => !finished).length;
      const row = {
        ms: total(own, "milliseconds"),
        ...(tool !== "git" && { "processor ms": total(own, "processor") }),
        characters: total(own, "characters"),
        fragments: total(own, "fragments"),
        passages: total(own, "passages"),
      };
      return [`${group} ${tool}`, stopped > 0 ? { ...row, stopped } : row] as const;
    }),
  );
  console.table(Object.fromEntries(rows));
}

function printRatios(results: readonly Result[]): void {
  const of = (name: string): Result[] => results.filter(({ tool }) => tool === name);
  const rows = chosenTools.slice(1).map(([tool]) => {
    const ratios = (["milliseconds", "characters", "fragments", "passages"] as const).map(
      (field) => [
        field === "milliseconds" ? "time" : field,
        Number((total(of("rop"), field) / total(of(tool), field)).toPrecision(3)),
      ],
    );
    return [`rop / ${tool}`, Object.fromEntries(ratios)];
  });
  console.table(Object.fromEntries(rows));
}

/** Most of git's time above goes to starting a process for each pair. */
function printGitAsOneProcess(folder: string, own: readonly Result[]): void {
  const start = performance.now();
  const { error } = gitDiff(corpusPath(folder, "before"), corpusPath(folder, "after"), 60);
  if (error) throw error;
  const milliseconds = Math.round(performance.now() - start);
  const ratio = (total(own, "milliseconds") / milliseconds).toPrecision(3);
  console.log(`git as one process: ${milliseconds} ms. rop / git: ${ratio}`);
}

function printPeakMemory(): void {
  console.log(`Peak memory so far: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
}

if (!hasCorpus && (isChosen("pairs") || isChosen("large"))) {
  console.error(`No corpus in ${corpusFolder}. Set ROP_CORPUS, or run the part "growth" alone.`);
  process.exit(1);
}

// The product runs first, so that the peak is its own.
const folders = [
  ...(isChosen("pairs") ? ["pairs"] : []),
  ...(isChosen("large") ? ["pairs-large"] : []),
];
const own = folders.map((folder) => measure(folder, chosenTools.slice(0, 1)));
if (folders.length > 0) printPeakMemory();
if (isChosen("growth")) {
  console.table(measureGrowth());
  printPeakMemory();
}
folders.forEach((folder, index) => {
  const results = [...own[index], ...measure(folder, chosenTools.slice(1))];
  console.log(`\n${folder}`);
  if (folder === "pairs-large") return printTable(results, (pair) => pair);
  printTable(results, (pair) => pair.slice(0, 2));
  printTable(results, () => "all");
  printRatios(results);
  printGitAsOneProcess(folder, own[index]);
});
