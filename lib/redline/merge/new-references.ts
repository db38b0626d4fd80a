import type { Span } from "../../text/citations/citation";
import { runLength } from "../../text/citations/runs";
import { plainText, runsOf, runText } from "../../text/plain";
import type { Labelled } from "../../text/renumber/labelled";
import { References } from "../../text/renumber/references";
import { type LabelPart, printSteps } from "../../text/renumber/steps";
import type { Block, Inline } from "../../text/tree";
import { resolveBlock } from "../resolve";
import type { Clash } from "./clashes";
import { spliced } from "./clusters";
import { textOf } from "./content";
import type { Fate, Fates } from "./fates";
import { accepted, type Hunk, moveOf } from "./hunks";
import { type AdjustedSide, type Adjustment, revised, type MergeSide, textOfSide } from "./sides";

/** Whether a stretch of a marked paragraph has inserted words. A new paragraph marks none. */
function isInserted(paragraph: Block, { start, end }: Span, former: string): boolean {
  if (!("runs" in paragraph)) return false;
  if (!paragraph.runs.some(({ change }) => change)) return !former.includes(plainText(paragraph));
  let offset = 0;
  return paragraph.runs.some((run) => {
    const from = offset;
    offset += runLength(run);
    return run.change?.kind === "insert" && from < end && start < offset;
  });
}

/** Whether a side adds a number, a letter or a footnote. Most add none, and need no fitting. */
export function mayRefer({ hunks }: MergeSide): boolean {
  const refers = (run: Inline): boolean =>
    run.type === "footnoteCall" || /[\p{Nd})）]|^\s?\p{L}$/u.test(runText(run));
  return hunks
    .flatMap(({ marked }) => marked)
    .some(
      (block) =>
        block.change?.kind === "insert" ||
        block.type === "table" ||
        runsOf(block).some((run) => run.change?.kind === "insert" && refers(run)),
    );
}

/** Makes the references that a side adds follow the others' renumbering, or says that they cannot. */
export function followRenumbering(
  base: readonly Block[],
  side: AdjustedSide,
  fates: Fates,
): { side: AdjustedSide; broken: Clash[] } {
  const text = textOfSide(base, side);
  const consulted = new Set<Fate>();
  const stepsOf = ({ index, steps }: Labelled): readonly LabelPart[] | undefined => {
    const met = fates
      .unknownTo(side, text.blocks[index].origin)
      .filter((fate) => fate.isGone ?? fate.steps);
    for (const fate of met) consulted.add(fate);
    const numbers = new Set(met.map((fate) => fate.steps && printSteps(fate.steps)));
    if (numbers.size === 0) return steps;
    return numbers.size === 1 ? met[0].steps : undefined;
  };
  const tree = { blocks: text.blocks.map(({ block }) => block) };
  const references = new References(tree, text, { stepsOf, unprinted: (_, number) => number });

  const broken: Clash[] = [];
  const adjustments: Adjustment[] = [];
  const places = new Map(text.blocks.map(({ block }, index) => [block, index]));
  const followed = (hunk: Hunk): readonly Block[] => {
    const known = references.touched.length;
    let next = places.get(hunk.items[0]) ?? 0;
    const former = hunk.marked.flatMap((block) => resolveBlock(block, "reject"));
    const moved = moveOf(hunk) ? base[text.blocks[next]?.origin ?? -1] : undefined;
    const formerWords = textOf(moved ? [moved] : former);
    consulted.clear();
    const marked = hunk.marked.map((block) =>
      block.change?.kind === "delete"
        ? block
        : references.update(block, next++, (paragraph, citation) =>
            isInserted(paragraph, citation, formerWords),
          ),
    );
    const touched = references.touched.slice(known);
    if (touched.some(({ doubt }) => doubt)) {
      const causes = [...consulted].flatMap(({ hunks }) => hunks);
      broken.push({ cause: "broken-reference", hunks: [...causes, hunk] });
      return hunk.items;
    }
    for (const { before, after } of touched) {
      adjustments.push({ kind: "reference", before, after, start: hunk.start });
    }
    return accepted(marked);
  };
  const blocks = spliced(
    (from, to) => base.slice(from, to),
    side.replacement,
    side.hunks,
    followed,
  );
  if (adjustments.length === 0) return { side, broken };
  return {
    side: { ...revised(base, side, blocks), adjustments: [...side.adjustments, ...adjustments] },
    broken,
  };
}
