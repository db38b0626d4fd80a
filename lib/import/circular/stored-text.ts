import { completeFrom, type Disagreement, type Excerpt } from "../../redline/complete";
import { withEmphasisOf } from "../../redline/emphasis";
import { writeMarkdown } from "../../text/markdown/write";
import { isNote, isOmitted, plainText } from "../../text/plain";
import { compareRuleIds } from "../../text/rule-id";
import type { Block, Tree } from "../../text/tree";
import { withoutTypedTags } from "../typed-tags";
import { captionOf } from "./table-excerpts";

type Completed = ReturnType<typeof completeFrom>;

function isGap(block: Block | undefined): boolean {
  return block !== undefined && isOmitted(block) && plainText(block).trim() === "[…]";
}

/** Each text cut before the captions that all of them have, in the same order. */
function cutAtCaptions(trees: readonly Tree[]): Block[][][] {
  const captions = trees.map(({ blocks }) => blocks.map(captionOf));
  const cuts = [trees.map(() => 0)];
  for (const caption of new Set(captions[0].filter(Boolean))) {
    const places = captions.map((own) => own.indexOf(caption));
    const isLater = places.every((place, side) => place >= cuts.at(-1)![side]);
    if (isLater) cuts.push(places);
  }
  return cuts.map((starts, at) =>
    trees.map(({ blocks }, side) => blocks.slice(starts[side], cuts.at(at + 1)?.[side])),
  );
}

/** A new table that is printed alone goes before those with a later number, or else last. */
function withNewTable({ blocks }: Tree, { former, proposed }: Excerpt): Completed | undefined {
  const [first, ...added] = proposed.blocks;
  const caption = added[0] && captionOf(added[0]);
  if (!caption || !isGap(first) || former.blocks.length !== 1 || !isGap(former.blocks[0])) {
    return undefined;
  }
  const later = blocks.findIndex(
    (block) => compareRuleIds(captionOf(block) ?? caption, caption) > 0,
  );
  const at = later < 0 ? blocks.findLastIndex((block) => !isNote(block)) + 1 : later;
  const table = added.filter((block) => !isNote(block));
  const tree = { blocks: [...blocks.toSpliced(at, 0, ...table), ...added.filter(isNote)] };
  return { tree, disagreements: [] };
}

/** A circular prints a table without the provision that it stands under, so its caption must find it. */
function completeByTables(base: Tree, excerpt: Excerpt): Completed {
  const { replaced } = excerpt;
  const stretches = cutAtCaptions([base, excerpt.former, excerpt.proposed]);
  if (stretches.length === 1) return withNewTable(base, excerpt) ?? completeFrom(base, excerpt);
  const results = stretches.map(([held, before, after]): Completed => {
    if ([...before, ...after].every(isGap)) return { tree: { blocks: held }, disagreements: [] };
    const ends = [before, after].map((side) => side.findLast((block) => !isNote(block)));
    const leavesRest = ends.every(isGap);
    // The gap after a table may stand for nothing.
    const [former, proposed] = [before, after].map((side, at) => ({
      blocks: side.filter((block) => !(leavesRest && captionOf(side[0]) && block === ends[at])),
    }));
    const { tree, disagreements } = completeFrom({ blocks: held }, { former, proposed, replaced });
    const isExpected = ({ kind, provision }: Disagreement): boolean =>
      leavesRest && kind === "unmentioned" && !provision.includes("table");
    return { tree, disagreements: disagreements.filter((each) => !isExpected(each)) };
  });
  return {
    tree: { blocks: results.flatMap(({ tree }) => tree.blocks) },
    disagreements: results.flatMap(({ disagreements }) => disagreements),
  };
}

function untagged({ blocks }: Tree): Tree {
  return { blocks: blocks.flatMap((block) => withoutTypedTags(block).block ?? []) };
}

/** The whole text that a circular proposes. It changes only what it marks, in the stored text's form. */
export function proposedText(base: Tree, printed: Excerpt): Completed {
  // A circular copies the book's change tags with the text.
  const holdsTags = base.blocks.some((block) => withoutTypedTags(block).tags.length > 0);
  const [former, proposed] = [printed.former, printed.proposed].map((tree) =>
    holdsTags ? tree : untagged(tree),
  );
  const { tree, disagreements } = completeByTables(base, { ...printed, former, proposed });
  const marksEmphasis = writeMarkdown(withEmphasisOf(former, proposed)) !== writeMarkdown(proposed);
  return { tree: marksEmphasis ? tree : withEmphasisOf(base, tree), disagreements };
}
