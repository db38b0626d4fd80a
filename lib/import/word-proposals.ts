import type { WordComment, WordReading } from "../formats/docx/read/read";
import { compareTrees } from "../redline/compare";
import { isSame } from "../redline/merge/content";
import { standingAlone } from "../redline/merge/fit";
import type { Redline } from "../redline/redline";
import { placed } from "../text/markdown/normalize";
import { writeMarkdown } from "../text/markdown/write";
import { namesCalledIn } from "../text/notes";
import { noteOf, plainText } from "../text/plain";
import type { Block, Tree } from "../text/tree";

/** For each block of the new text, the old one that it is or follows. */
function originsIn({ entries }: Redline): number[] {
  const origins: number[] = [];
  let last = 0;
  for (const { before, after } of entries) {
    last = before.at(0) ?? last;
    for (const index of after) origins[index] = last;
  }
  return origins;
}

/** Out of the containers that earlier provisions opened, which `fitInPlace` puts back. */
function alone(blocks: readonly Block[], provision: Block): Block[] {
  const depth = provision.within?.filter(({ opens }) => !opens).length ?? 0;
  return blocks.map((block, index) => {
    const within = block.within ?? [];
    if (index === 0) return standingAlone(block);
    const firstOpened = within.findIndex(({ opens }) => opens);
    const isOtherNote = noteOf(block) !== undefined && noteOf(block) !== noteOf(provision);
    return isOtherNote
      ? block
      : placed(block, within.slice(firstOpened < 0 ? depth : Math.min(depth, firstOpened)));
  });
}

/** The text proposed for each provision that was edited, by its index. What was added goes with the one before. */
export function proposalsBetween(circulated: Tree, edited: Tree): Map<number, string> {
  const redline = compareTrees(circulated, edited);
  const origins = originsIn(redline);
  const added = new Set(
    redline.entries.flatMap(({ before, after }) => (before.length === 0 ? after : [])),
  );
  const callers = new Map<string | undefined, number>();
  const replacements = circulated.blocks.map((): Block[] => []);
  const newNotes = new Set<string | undefined>();
  edited.blocks.forEach((block, index) => {
    const note = noteOf(block);
    if (note && added.has(index) && block.within?.[0].opens) newNotes.add(note);
    // A new footnote goes with the provision that calls it, so that the two are taken or left together.
    const origin = (newNotes.has(note) ? callers.get(note) : undefined) ?? origins[index];
    for (const name of namesCalledIn([block])) callers.set(name, origin);
    replacements[origin].push(block);
  });
  // A proposal keeps its provision's bullet, so text without one follows the provision before instead.
  circulated.blocks.forEach((provision, index) => {
    const [first] = replacements[index];
    if (!first || first.within || provision.within?.[0].type !== "item") return;
    const previous = replacements.findLast((blocks, at) => at < index && blocks.length > 0);
    if (previous && !previous[0].within) previous.push(...replacements[index].splice(0));
  });
  const proposals = new Map<number, string>();
  replacements.forEach((blocks, index) => {
    const provision = circulated.blocks[index];
    if (!isSame(blocks, [provision]))
      proposals.set(index, writeMarkdown({ blocks: alone(blocks, provision) }));
  });
  return proposals;
}

/** Gives the index of the circulated provision that a comment of this file is on. */
export function commentPlacer(
  circulated: Tree,
  { accepted, rejected }: WordReading,
): (comment: WordComment) => number {
  const [kept, former] = [accepted, rejected].map((tree) =>
    originsIn(compareTrees(circulated, tree)),
  );
  const holds = (block: Block | undefined, words: string): boolean =>
    block !== undefined && plainText(block).replace(/\s/g, "").includes(words);
  return ({ block, rejectedBlock, quoted }) => {
    const words = quoted.replace(/\s/g, "");
    const isOnDeleted =
      !holds(accepted.blocks[block], words) && holds(rejected.blocks[rejectedBlock], words);
    return (
      (isOnDeleted ? former[rejectedBlock] : kept[block]) ??
      former[rejectedBlock] ??
      circulated.blocks.length - 1
    );
  };
}
