import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { diffWords } from "diff";
import DiffMatchPatch from "diff-match-patch";
import { redlineMarkdown } from "@/lib/redline/markdown";

export interface Pair {
  readonly name: string;
  readonly beforePath: string;
  readonly afterPath: string;
  readonly before: string;
  readonly after: string;
}

/** Marks the changes with `<del>` and `<ins>`, or gives up after `limit` seconds. */
export type Comparer = (pair: Pair, limit: number) => string | undefined;

function marked(text: string, deleted: boolean, inserted: boolean): string {
  if (deleted) return `<del>${text}</del>`;
  return inserted ? `<ins>${text}</ins>` : text;
}

const runDiffWords: Comparer = ({ before, after }, limit) =>
  diffWords(before, after, { timeout: limit * 1000 })
    ?.map(({ value, removed, added }) => marked(value, removed, added))
    .join("");

const runDiffMatchPatch: Comparer = ({ before, after }, limit) => {
  const library = new DiffMatchPatch();
  // Zero turns its time-out off, and with it a short cut. The deadline only keeps the run bounded.
  library.Diff_Timeout = 0;
  const deadline = Date.now() + limit * 1000;
  const parts = library.diff_main(before, after, true, deadline);
  if (Date.now() > deadline) return undefined;
  library.diff_cleanupSemantic(parts);
  return parts.map(([operation, text]) => marked(text, operation < 0, operation > 0)).join("");
};

/** Compares two files, or two whole folders in one process. */
export function gitDiff(before: string, after: string, limit: number): SpawnSyncReturns<string> {
  return spawnSync(
    "git",
    ["diff", "--no-index", "--no-color", "--word-diff=porcelain", "--", before, after],
    { encoding: "utf8", maxBuffer: 2 ** 28, timeout: limit * 1000 },
  );
}

const runGit: Comparer = ({ beforePath, afterPath }, limit) => {
  const { stdout, error } = gitDiff(beforePath, afterPath, limit);
  if (error) return undefined;
  return stdout
    .slice(stdout.indexOf("\n@@") + 1)
    .split("\n")
    .map((line) => marked(line.slice(1), line.startsWith("-"), line.startsWith("+")))
    .join("\n");
};

export const tools: ReadonlyMap<string, Comparer> = new Map([
  ["rop", ({ before, after }: Pair) => redlineMarkdown(before, after)],
  ["git", runGit],
  ["diff-match-patch", runDiffMatchPatch],
  ["diffWords", runDiffWords],
]);
