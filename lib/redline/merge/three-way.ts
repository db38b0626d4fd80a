import { provisionsOf } from "../../text/provisions";
import type { Block, Tree } from "../../text/tree";
import { type Cluster, type Version, versionsOf } from "./clusters";
import { isSame } from "./content";
import { type ContestedMove, contestedMoves, isOneSided } from "./contested-moves";
import { accepted, clustersOfHunks, comparedBlocks, type Hunk, hunksOf } from "./hunks";
import { arrangeInsertions } from "./insertions";
import { reopened } from "./nesting";
import { overlayEdits } from "./overlay";
import { isRenumbering, underNewNumber } from "./renumbering";

export interface MergeOptions {
  /** At either level, renumbering a provision merges with an edit of its words. */
  readonly level: "provision" | "word";
}

export interface MergedPiece {
  readonly kind: "merged";
  readonly blocks: readonly Block[];
}

export interface MergeConflict {
  readonly kind: "conflict";
  /** Empty where text is added. A side is empty where it deletes. */
  readonly base: readonly Block[];
  readonly ours: readonly Block[];
  readonly theirs: readonly Block[];
  /** Of its first provision in the merged text. */
  readonly address: string;
}

export type MergePiece = MergedPiece | MergeConflict;

export interface MergeResult {
  readonly pieces: readonly MergePiece[];
  /** Those of the pieces, in order. */
  readonly conflicts: readonly MergeConflict[];
}

/** "both" keeps ours, then theirs. */
export type MergeChoice = "ours" | "theirs" | "both";

type Blocks = readonly Block[];
type Level = MergeOptions["level"];

const ourSide = ["ours"];
const theirSide = ["theirs"];

function merged(blocks: Blocks): MergePiece {
  return { kind: "merged", blocks };
}

function conflict(base: Blocks, ours: Blocks, theirs: Blocks): MergePiece {
  return { kind: "conflict", base, ours, theirs, address: "" };
}

function commonLength(ours: Blocks, theirs: Blocks): number {
  const differs = ours.findIndex((block, index) => !isSame(block, theirs[index]));
  return differs < 0 ? ours.length : differs;
}

function mergeInsertions(ours: Blocks, theirs: Blocks): MergePiece[] {
  const head = commonLength(ours, theirs);
  const tail = commonLength(ours.slice(head).reverse(), theirs.slice(head).reverse());
  const sides = [ours, theirs].map((blocks) => ({
    items: blocks.slice(head, blocks.length - tail),
  }));
  const middle = arrangeInsertions(sides.filter(({ items }) => items.length > 0)).map((rivals) =>
    rivals.length === 1 ? merged(rivals[0].items) : conflict([], sides[0].items, sides[1].items),
  );
  return [merged(ours.slice(0, head)), ...middle, merged(ours.slice(ours.length - tail))];
}

function mergeEdits(base: Blocks, versions: readonly Version<Block>[], level: Level): MergePiece {
  const [ours, theirs] = versions;
  const original = base.slice(ours.start, ours.end);
  const renumbered = versions.find(({ items }) => isRenumbering(original, items));
  if (level === "word" || renumbered) {
    const overlay = overlayEdits(base, versions, () => "");
    if (overlay?.conflicts.length === 0) return merged(accepted([overlay.marked]));
  }
  const other = renumbered === ours ? theirs : ours;
  const blocks = renumbered && underNewNumber(original[0], renumbered.items[0], other.items);
  return blocks ? merged(blocks) : conflict(original, ours.items, theirs.items);
}

function mergeArrival(base: Blocks, hunk: Hunk, move: ContestedMove, level: Level): MergePiece[] {
  const replaced = base.slice(hunk.start, hunk.end);
  const other = move.follower?.items ?? replaced;
  const [ours, theirs] = hunk.authors === ourSide ? [hunk.items, other] : [other, hunk.items];
  if (!move.follower) return [conflict(replaced, ours, theirs)];
  const original = base.slice(move.departure.start, move.departure.end);
  if (other.length === 0) return [conflict(original, ours, theirs)];
  return mergeBlocks(original, ours, theirs, level);
}

function mergeBlocks(base: Blocks, ours: Blocks, theirs: Blocks, level: Level): MergePiece[] {
  if (isSame(base, theirs) || isSame(ours, theirs)) return [merged(ours)];
  if (isSame(base, ours)) return [merged(theirs)];
  const clusters = clustersOfHunks([
    ...hunksOf(comparedBlocks(base, ours), ourSide),
    ...hunksOf(comparedBlocks(base, theirs), theirSide),
  ]);
  const moves = contestedMoves(clusters);
  const vacated = new Set([...moves.values()].map((move) => move.follower && move.departure));

  const piecesOf = (cluster: Cluster<Block>): MergePiece[] => {
    if (vacated.has(cluster)) return [];
    if (isOneSided(cluster)) {
      return cluster.edits.flatMap((hunk) => {
        const move = moves.get(hunk);
        return move ? mergeArrival(base, hunk, move, level) : [merged(hunk.items)];
      });
    }
    const versions = versionsOf(cluster, (start, end) => base.slice(start, end));
    if (versions.length === 1) return [merged(versions[0].items)];
    const [added, rival] = versions.map(({ items }) => items);
    const isContested = cluster.edits.some((hunk) => moves.has(hunk));
    if (isContested) return [conflict(base.slice(cluster.start, cluster.end), added, rival)];
    if (cluster.start < cluster.end) return [mergeEdits(base, versions, level)];
    return mergeInsertions(added, rival);
  };
  const pieces = clusters.flatMap((cluster, index) => [
    merged(base.slice(clusters[index - 1]?.end ?? 0, cluster.start)),
    ...piecesOf(cluster),
  ]);
  return [...pieces, merged(base.slice(clusters.at(-1)?.end ?? 0))];
}

/** Joins neighbouring merged pieces, and gives each conflict its address. */
function tidied(pieces: readonly MergePiece[]): MergePiece[] {
  const shown = pieces.map((piece) => {
    if (piece.kind === "merged") return piece.blocks;
    return piece.ours.length > 0 ? piece.ours : piece.theirs;
  });
  const blocks = shown.flat();
  const provisions = provisionsOf({ blocks });
  const tidy: MergePiece[] = [];
  let start = 0;
  let offset = 0;
  const flush = (): void => {
    if (start < offset) tidy.push(merged(blocks.slice(start, offset)));
  };
  pieces.forEach((piece, index) => {
    if (piece.kind === "conflict") {
      flush();
      tidy.push({ ...piece, address: provisions[offset].address });
      start = offset + shown[index].length;
    }
    offset += shown[index].length;
  });
  flush();
  return tidy;
}

/** Merges two texts that were both edited from `base`. What cannot be merged is kept whole, as a conflict. */
export function mergeTrees(
  base: Tree,
  ours: Tree,
  theirs: Tree,
  options: MergeOptions,
): MergeResult {
  const pieces = tidied(mergeBlocks(base.blocks, ours.blocks, theirs.blocks, options.level));
  return { pieces, conflicts: pieces.filter((piece) => piece.kind === "conflict") };
}

/** The merged text, given one choice for each conflict. A conflict without a choice keeps both. */
export function chooseMerge({ pieces }: MergeResult, choices: readonly MergeChoice[]): Tree {
  let next = 0;
  const blocks = pieces.flatMap((piece) => {
    if (piece.kind === "merged") return piece.blocks;
    const choice = choices.at(next++) ?? "both";
    return choice === "both" ? [...piece.ours, ...piece.theirs] : piece[choice];
  });
  return { blocks: reopened(blocks) };
}
