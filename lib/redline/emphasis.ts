import { normalizeRuns } from "../text/markdown/normalize-runs";
import { runsOf } from "../text/plain";
import type { Block, Inline, Style, TextRun, Tree } from "../text/tree";
import { mapRuns, runLists } from "../text/walk";
import { compareTrees } from "./compare";
import { compareRuns } from "./words";

const isEmphasis = (style: Style): boolean => style === "strong" || style === "emphasis";

function emphasisOf({ styles = [] }: Inline): Style[] {
  return styles.filter(isEmphasis);
}

function withEmphasis(run: Inline, emphasis: readonly Style[]): Inline {
  const styles = [...emphasis, ...(run.styles ?? []).filter((style) => !isEmphasis(style))];
  return { ...run, styles: styles.length > 0 ? styles : undefined };
}

function unemphasised({ blocks }: Tree): Tree {
  const plain = (runs: readonly Inline[]): Inline[] =>
    normalizeRuns(runs.map((run) => withEmphasis(run, [])));
  return { blocks: blocks.map((block) => mapRuns(block, plain)) };
}

/** One run for each character, and a last one that keeps paragraphs and cells apart. */
function signsOf(runs: readonly Inline[]): Inline[] {
  const signs = runs.flatMap((run): Inline[] =>
    run.type === "text" ? run.text.split("").map((text) => ({ ...run, text })) : [run],
  );
  return [...signs, { type: "lineBreak" }];
}

function asText(signs: readonly Inline[]): TextRun[] {
  const text = signs.map((run) => (run.type === "text" ? run.text.replace(/\s/, " ") : " "));
  return [{ type: "text", text: text.join("") }];
}

/** The same blocks, in which each word that stays has the emphasis that it had. */
function carried(before: readonly Block[], after: readonly Block[]): Block[] {
  const [former, signs] = [before, after].map((side) => side.flatMap(runLists).flatMap(signsOf));
  let [from, to] = [0, 0];
  for (const run of compareRuns(asText(former), asText(signs))) {
    const length = run.type === "text" ? run.text.length : 0;
    for (let step = 0; step < length && !run.change; step++) {
      signs[to + step] = withEmphasis(signs[to + step], emphasisOf(former[from + step]));
    }
    if (run.change?.kind !== "insert") from += length;
    if (run.change?.kind !== "delete") to += length;
  }
  let end = 0;
  return after.map((block) =>
    mapRuns(block, (runs) => {
      const start = end;
      end += signsOf(runs).length;
      return normalizeRuns(signs.slice(start, end - 1));
    }),
  );
}

function hasEmphasis(blocks: readonly Block[]): boolean {
  return blocks.flatMap(runsOf).some((run) => emphasisOf(run).length > 0);
}

/** The new text with the bold and italics of the old one, on all the words that they share. */
export function withEmphasisOf(before: Tree, after: Tree): Tree {
  if (!hasEmphasis([...before.blocks, ...after.blocks])) return after;
  const { entries } = compareTrees(unemphasised(before), unemphasised(after));
  const departures = entries.filter(({ marker }) => marker === "SUP*");
  const blocks = [...after.blocks];
  for (const entry of entries) {
    const move = entry.marker === "ADD*" ? entry.block.change?.move : undefined;
    const origin = move ? departures.find(({ block }) => block.change?.move === move) : entry;
    const old = origin?.before.map((index) => before.blocks[index]) ?? [];
    const own = entry.after.map((index) => after.blocks[index]);
    if (old.length === 0 || own.length === 0 || !hasEmphasis([...old, ...own])) continue;
    carried(old, own).forEach((block, at) => (blocks[entry.after[at]] = block));
  }
  return { blocks };
}
